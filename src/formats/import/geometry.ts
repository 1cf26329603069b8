/** GeoJSON's geometries, which most libraries give too, as features. */
import { membersOf } from '../geojson';
import { emptyFeature, type Feature, type XY } from './layer';

const listOf =
  <Item>(item: (value: unknown) => Item) =>
  (value: unknown): Item[] =>
    (value as unknown[]).map(item);
const position = (value: unknown): XY => {
  const [x, y] = value as unknown[];
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw new Error('a coordinate is not a number');
  return [x, y] as XY;
};
const line = listOf(position);
const polygon = listOf(line);

/** Adds a GeoJSON geometry of any type to a feature. */
export function withGeometry(feature: Feature, geometry: unknown): Feature {
  const { type, coordinates, geometries } = membersOf(geometry);
  if (type === undefined) return feature;
  if (type === 'GeometryCollection')
    return (geometries as unknown[]).reduce<Feature>((all, part) => withGeometry(all, part), feature);
  const kind = (type as string).replace('Multi', '');
  for (const part of kind === type ? [coordinates] : (coordinates as unknown[])) {
    if (kind === 'Polygon') feature.polygons.push(polygon(part));
    else if (kind === 'LineString') feature.lines.push(line(part));
    else if (kind === 'Point' && (part as unknown[]).length === 0) continue;
    else if (kind === 'Point') feature.points.push(position(part));
    else throw new Error('a geometry is of an unknown type');
  }
  return feature;
}

export const featureFrom = (value: unknown): Feature =>
  withGeometry(emptyFeature(membersOf(membersOf(value).properties)), membersOf(value).geometry);
