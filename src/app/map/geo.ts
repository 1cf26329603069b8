import { area, booleanPointInPolygon, multiPolygon } from '@turf/turf';
import type { LatLngTuple } from 'leaflet';
import type { LonLat } from '../../geometry/plane';
import type { Shape } from '../../planner/job';

export const toLatLng = ([lon, lat]: LonLat): LatLngTuple => [lat, lon];
export const featureOf = ({ polygons }: Shape) =>
  multiPolygon(
    polygons.map((rings) =>
      rings.map((ring) => (String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]])),
    ),
  );
export const areaOf = (shape: Shape): number => area(featureOf(shape));
export const holds = (shape: Shape, position: LonLat): boolean =>
  booleanPointInPolygon(position, featureOf(shape));

export const polygonsOf = (geometry: GeoJSON.Polygon | GeoJSON.MultiPolygon): Shape['polygons'] =>
  (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates) as Shape['polygons'];
