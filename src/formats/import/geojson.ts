import { checkVersion, featuresIn, membersOf, parseJson } from '../geojson';
import { decoded, textDoubt } from '../text';
import { planFence } from './fences';
import { emptyFeature, NotAMap, WGS84, type Feature, type Reader, type XY } from './layer';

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

const GEOJSON_TYPE = /^(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/;

export const read: Reader = async (file, beside) => {
  const text = decoded(file);
  const isMeantAsMap = /geojson|\.plan$/i.test(file.name) || /"(coordinates|features|arcs)"/.test(text);
  const notAMap = new NotAMap(`${file.name} is not GeoJSON: choose a file of map features.`);
  if (!isMeantAsMap && !text.includes('"geoFence"')) throw notAMap;
  const root = parseJson(text, file.name);
  if (root.fileType === 'Plan') return planFence(root, file.name);
  if (root.type === 'Topology' || root.geometryType || root.spatialReference)
    return (await import('./gdal-vector')).read(file, beside);
  if (typeof root.type !== 'string' || !GEOJSON_TYPE.test(root.type)) throw notAMap;
  checkVersion(root, file.name);
  const features = featuresIn(root) as unknown[];
  const { name, code } = membersOf(membersOf(root.crs).properties);
  const stated = typeof name === 'string' ? name : typeof code === 'number' ? `EPSG:${code}` : undefined;
  return [
    {
      name: file.name,
      crs: stated?.replace(/.*CRS:?84$/, WGS84).replace(/^[^[]*(EPSG|ESRI)[^[]*\D(\d+)$/i, '$1:$2'),
      features: features.map(featureFrom),
      ...textDoubt(file),
    },
  ];
};
