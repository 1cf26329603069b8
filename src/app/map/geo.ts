/** Shapes in degrees, as Leaflet and Turf want them. */
import { booleanPointInPolygon, multiPolygon } from '@turf/turf';
import type { LatLngTuple } from 'leaflet';
import { wrapDegrees, type LonLat } from '../../geometry/plane';
import type { Shape } from '../../model/job';
import type { Layer } from '../../picture/looks';
import { shapesOf, type ShapeRef } from '../state/document';

export const toLatLng = ([lon, lat]: LonLat): LatLngTuple => [lat, lon];

/** Positions on both sides of longitude 180 are taken to be neighbours. */
export const boundsOf = (positions: LonLat[]): LatLngTuple[] =>
  positions.map(([lon, lat]) => [lat, positions[0][0] + wrapDegrees(lon - positions[0][0])]);

export const isClosed = (ring: LonLat[]): boolean =>
  ring[0].every((value, i) => value === ring[ring.length - 1][i]);

export const featureOf = ({ polygons }: Shape) =>
  multiPolygon(polygons.map((rings) => rings.map((ring) => (isClosed(ring) ? ring : [...ring, ring[0]]))));

/** The topmost shape at a position. */
export function shapeAt(position: LonLat, hidden: Layer[] = []): ShapeRef | undefined {
  for (const role of (['obstacle', 'patch', 'field'] as const).filter((name) => !hidden.includes(name))) {
    const index = shapesOf(role).findLastIndex((shape) => booleanPointInPolygon(position, featureOf(shape)));
    if (index >= 0) return { role, index };
  }
}

export const polygonsOf = (geometry: GeoJSON.Polygon | GeoJSON.MultiPolygon): Shape['polygons'] =>
  (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates) as Shape['polygons'];

/** A typed latitude and longitude, with decimal points or commas, and signs or compass letters. */
export function positionIn(text: string): LonLat | undefined {
  const degrees = String.raw`([-+]?\d+(?:[.,]\d+)?)\s*°?\s*`;
  const [, north, side, east, half] =
    new RegExp(String.raw`^${degrees}([NS]?)[\s,;]+${degrees}([EW]?)$`, 'i').exec(
      text.trim().replaceAll('−', '-'),
    ) ?? [];
  const signed = (value = 'none', letter = ''): number =>
    Number(value.replace(',', '.')) * (/[SW]/i.test(letter) ? -1 : 1);
  const lon = signed(east, half);
  const lat = signed(north, side);
  return Math.abs(lat) < 85 && Math.abs(lon) <= 180 ? [lon, lat] : undefined;
}

export const positionText = ([lon, lat]: LonLat, decimals = 7): string =>
  `${lat.toFixed(decimals)}, ${lon.toFixed(decimals)}`;

export const shapeThrough = (corners: LonLat[]): Shape => ({ polygons: [[[...corners, corners[0]]]] });

/** A position from the map, which repeats beyond longitude 180, to a tenth of a millimetre. */
export const wrapped = ([lon, lat]: LonLat): LonLat => [
  Number(wrapDegrees(lon).toFixed(9)),
  Number(lat.toFixed(9)),
];
