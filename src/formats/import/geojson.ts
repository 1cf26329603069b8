import { checkVersion, featuresIn, membersOf, parseJson } from '../geojson';
import { checkCount, countOf } from '../limits';
import { decoded, textDoubt } from '../text';
import { planFence } from './fences';
import { featureFrom } from './geometry';
import { NotAMap, WGS84, type Reader } from './layer';

const GEOJSON_TYPE = /^(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/;

export const read: Reader = async (file, beside) => {
  const text = decoded(file);
  const isMeantAsMap = /geojson|\.plan$/i.test(file.name) || /"(coordinates|features|arcs)"/.test(text);
  const notAMap = new NotAMap(`${file.name} is not GeoJSON: choose a file of map features.`);
  if (!isMeantAsMap && !text.includes('"geoFence"')) throw notAMap;
  checkCount(file.name, countOf('"coordinates"', text), 'features');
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
