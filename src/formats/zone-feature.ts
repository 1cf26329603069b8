/** A no-spray zone as one GeoJSON feature. Whatever is unclear is refused, since a zone left out gets sprayed. */
import { NO_SPRAY, type Zone } from '../model/job';
import { LIMITS } from '../model/limits';
import type { CoordinateReader } from './coordinates';
import { membersOf, type Members } from './geojson';
import { propertyOf } from './properties';

export const isZoneRole = (role: string): boolean => /^no[-_ ]?spray$/.test(role);

function distanceM(properties: Members, key: string, read: CoordinateReader): number {
  const value = propertyOf(properties, key) ?? 0;
  if (typeof value === 'number' && value >= 0 && value <= LIMITS.bufferM) return value;
  return read.refuse(
    `has a no-spray zone with a bad ${key}: give a number of metres from 0 to ${LIMITS.bufferM}`,
  );
}

function addGeometry(zone: Zone, geometry: unknown, read: CoordinateReader): void {
  const { type, coordinates, geometries } = membersOf(geometry);
  const isMulti = typeof type === 'string' && type.startsWith('Multi');
  const parts = isMulti ? read.list(coordinates) : [coordinates];
  switch (isMulti ? type.slice('Multi'.length) : type) {
    case 'Polygon':
      zone.polygons = zone.polygons.concat(parts.map(read.polygon).filter((rings) => rings.length > 0));
      return;
    case 'LineString':
      zone.lines = zone.lines.concat(parts.map(read.line));
      return;
    case 'Point':
      zone.points = zone.points.concat(parts.map(read.position));
      return;
    case 'GeometryCollection':
      return read.list(geometries).forEach((part) => addGeometry(zone, part, read));
    default:
      read.refuse(NO_PLACE);
  }
}

const NO_PLACE = 'has a no-spray zone with no place: give it an area, a line or a point';

export function zoneFrom({ properties, geometry }: Members, read: CoordinateReader): Zone {
  const zone: Zone = {
    polygons: [],
    lines: [],
    points: [],
    bufferM: distanceM(membersOf(properties), 'buffer_m', read),
    downwindM: distanceM(membersOf(properties), 'downwind_m', read),
  };
  addGeometry(zone, geometry, read);
  if (zone.polygons.length + zone.lines.length + zone.points.length === 0) read.refuse(NO_PLACE);
  return zone;
}

export function zoneFeature({ name, polygons, lines, points, bufferM, downwindM }: Zone): object {
  const geometries = [
    { type: 'MultiPolygon', coordinates: polygons },
    { type: 'MultiLineString', coordinates: lines },
    { type: 'MultiPoint', coordinates: points },
  ].filter(({ coordinates }) => coordinates.length > 0);
  return {
    type: 'Feature',
    properties: { role: NO_SPRAY, name, buffer_m: bufferM, downwind_m: downwindM },
    geometry: geometries.length === 1 ? geometries[0] : { type: 'GeometryCollection', geometries },
  };
}
