/** From files, loose or zipped, to layers. Each reader is loaded only when a file needs it. */
import { unzipSync } from 'fflate';
import { groupedBy } from '../../geometry/groups';
import { sum } from '../../geometry/math';
import { InputError } from '../../model/errors';
import type { Role } from '../../model/job';
import { checkCount, FILE_LIMITS } from '../limits';
import { type NamedBytes } from '../text';
import { positionsOf, textOf, type Feature, type Layer, type Reader } from './layer';

const READERS: [RegExp, () => Promise<{ read: Reader }>][] = [
  [/\.(geo)?json$/i, () => import('./geojson')],
  [/\.kml$/i, () => import('./kml')],
  [/\.xml$/i, () => import('./isoxml')],
  [/\.shp$/i, () => import('./shapefile')],
  [/\.gpkg$/i, () => import('./geopackage')],
  [/\.tiff?$/i, () => import('./geotiff')],
  [/\.(csv|tsv|txt)$/i, () => import('./csv')],
  [/\.wkt$/i, () => import('./wkt')],
];
export const SIDE_FILE =
  /\.(dbf|shx|prj|cpg|tfw|tifw|wld|sbn|sbx|qix|qmd|ovr)$|\.(aux|shp)\.xml$|(^|\/)(?!TASKDATA)[A-Z]{3}\d{5}\.(XML|BIN)$/i;
const LITTER = /(^|\/)(__MACOSX|\.)|\/$/;

/** Turns whatever a parser throws into a sentence about the file. */
export async function reading<Result>(name: string, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause =
      error instanceof Error && error.name === 'Error'
        ? ` (${error.message.split('\n')[0].slice(0, 90)})`
        : '';
    throw new InputError(`${name} is damaged or cut off${cause}: export it again.`);
  }
}

function unzipped(file: NamedBytes): NamedBytes[] {
  let total = 0;
  unzipSync(file.bytes, { filter: ({ originalSize }) => ((total += originalSize), false) });
  if (total > FILE_LIMITS.unzippedBytes)
    throw new InputError(
      `${file.name} unpacks to over ${FILE_LIMITS.unzippedBytes / 1e6} MB: zip one field's files only.`,
    );
  return Object.entries(unzipSync(file.bytes, { filter: ({ name }) => !LITTER.test(name) })).map(
    ([name, bytes]) => ({ name: `${file.name}/${name}`, bytes }),
  );
}

function statedRole({ properties }: Feature): Role | undefined {
  const role = textOf(properties.role).toLowerCase();
  if (role === 'field' || role === 'obstacle' || role === 'patch') return role;
  return /^(true|1|yes)$/i.test(textOf(properties.obstacle)) ? 'obstacle' : undefined;
}

/** Checks a layer's numbers, and splits it where its features state their roles. */
function tidied(layer: Layer): Layer[] {
  if (layer.raster) return [layer];
  checkCount(
    layer.name,
    sum(layer.features, (feature) => positionsOf(feature).length),
    'vertices',
  );
  checkCount(layer.name, layer.features.length, 'features');
  if (layer.features.some((feature) => positionsOf(feature).some(([x, y]) => !Number.isFinite(x + y))))
    throw new Error('a coordinate is not a number');
  if (layer.features.some(({ polygons }) => polygons.flat().some((ring) => ring.length < 3)))
    throw new Error('an outline has fewer than three points');
  const features = layer.features
    .map((feature) => ({ ...feature, polygons: feature.polygons.filter((rings) => rings.length > 0) }))
    .filter((feature) => positionsOf(feature).length > 0);
  const empty = layer.features.length - features.length;
  const notes = [
    ...(layer.notes ?? []),
    ...(empty > 0 ? [`${empty} features of ${layer.name} have no geometry, and were left out.`] : []),
  ];
  return groupedBy(features, statedRole).map(([role, group], i) => ({
    ...layer,
    features: group,
    notes: i === 0 ? notes : [],
    ...(role && { role, name: `${layer.name} / ${role}` }),
  }));
}

export function checkSize(name: string, bytes: number): void {
  if (bytes === 0) throw new InputError(`${name} is empty: export it again.`);
  if (bytes > FILE_LIMITS.fileBytes)
    throw new InputError(
      `${name} is over the limit of ${FILE_LIMITS.fileBytes / 1e6} MB: compress it, or crop it to the field.`,
    );
}

export async function openLayers(given: NamedBytes[]): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const source of given.filter(({ name }) => !SIDE_FILE.test(name))) {
    checkSize(source.name, source.bytes.length);
    const isZip = /\.(zip|kmz)$/i.test(source.name);
    const files = isZip ? await reading(source.name, () => unzipped(source)) : given;
    const found: Layer[] = [];
    const skipped: string[] = [];
    for (const file of isZip ? files.filter(({ name }) => !SIDE_FILE.test(name)) : [source]) {
      const load =
        isZip && /(read_?me|licen[cs]e)[^/]*$/i.test(file.name)
          ? undefined
          : READERS.find(([pattern]) => pattern.test(file.name))?.[1];
      // An ending that starts with a slash is a whole name in the same folder.
      const beside = (ending: string): NamedBytes | undefined => {
        const wanted =
          ending[0] === '/'
            ? file.name.replace(/[^/]*$/, ending.slice(1))
            : file.name.replace(/\.[^.]*$/, ending);
        return files.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
      };
      if (!load) skipped.push(`${file.name} is not a map, and was left out.`);
      else {
        const { read } = await load();
        found.push(...(await reading(file.name, async () => (await read(file, beside)).flatMap(tidied))));
      }
    }
    if (found.length === 0)
      throw new InputError(
        `${source.name} holds no map features: choose GeoJSON, KML, KMZ, a shapefile, GeoPackage, GeoTIFF, CSV, WKT or ISOXML.`,
      );
    found[0].notes = [...(found[0].notes ?? []), ...skipped];
    layers.push(...found);
  }
  if (layers.length === 0)
    throw new InputError(
      `${given[0].name} is a side file: add the .shp, .tif or TASKDATA.XML that it belongs to.`,
    );
  return layers;
}
