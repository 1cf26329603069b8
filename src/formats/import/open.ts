/** From files, loose or zipped, to layers. Each reader is loaded only when a file needs it. */
import { InputError } from '../../model/errors';
import type { Words } from '../../model/message';
import { FILE_LIMITS } from '../limits';
import { type NamedBytes } from '../text';
import { GdalMissing } from './gdal';
import { endingOf, NotAMap, reading, type Beside, type Layer, type Reader } from './layer';
import { tidied } from './tidy';
import { unzipped, ZIP } from './zip';

const READERS: [RegExp, () => Promise<{ read: Reader }>][] = [
  [/\.((geo|nd|topo)?json[ls]?|geojsonseq|plan)$/i, () => import('./geojson')],
  [/\.(kml|gpx|gml|xml)$/i, () => import('./xml-maps')],
  [/\.shp$/i, () => import('./shapefile')],
  [/\.gpkg$/i, () => import('./geopackage')],
  [/\.(geo)?tiff?$/i, () => import('./geotiff')],
  [/\.(csv|tsv|txt)$/i, () => import('./csv')],
  [/\.wkt$/i, () => import('./wkt')],
  [/\.poly$/i, () => import('./fences')],
  [/\.(fgb|tab|mif)$/i, () => import('./gdal-vector')],
  [/\.(xlsx|xlsm|ods)$/i, async () => ({ read: (await import('./gdal-vector')).readSheets })],
  [/\.(png|jpe?g|asc|img)$/i, () => import('./gdal-raster')],
];
export const SIDE_FILE =
  /\.(dbf|shx|prj|cpg|wld|(tf|tif|tiff|pg|png|jg|jpg|jpeg)w|msk|xsd|gfs|dat|map|id|ind|mid|sbn|sbx|qix|qmd|ovr)$|\.(aux|shp|tif)\.xml$|(^|\/)(CCG|CCT|CLD|CPC|CTP|CTR|DVC|FRM|GRD|OTQ|PDT|PFD|PGP|TLG|TSK|VPN|WKR|BSN)\d{5}\.(XML|BIN)$/i;
const READ_ME = /(read_?me|licen[cs]e)[^/]*$/i;

/** What to do about formats that users are likely to try. */
const ADVICE: [RegExp, string][] = [
  [/\.(xls|xlsb|numbers)$/i, 'save it as .xlsx or CSV'],
  [/\.(rar|7z|gz|tgz|tar)$/i, 'unpack it first'],
  [/\.(ecw|sid|jp2|webp|bmp|gif|vrt)$/i, 'export it as a GeoTIFF'],
];

function notRead(name: string): NotAMap {
  const advice =
    ADVICE.find(([pattern]) => pattern.test(name))?.[1] ??
    'export it as GeoJSON, KML, a shapefile, GeoPackage, GeoTIFF, CSV or ISOXML';
  return new NotAMap(
    `${name} is in a format${endingOf(name) && ` (${endingOf(name)})`} that Spotpath does not read: ${advice}.`,
  );
}

export function checkSize(name: string, bytes: number): void {
  if (bytes === 0) throw new InputError(`${name} is empty: export it again.`);
  if (bytes > FILE_LIMITS.fileBytes)
    throw new InputError(
      `${name} is over the limit of ${FILE_LIMITS.fileBytes / 1e6} MB: compress it, or crop it to the field.`,
    );
}

type Folder = Map<string, NamedBytes>;
const folderOf = (files: NamedBytes[]): Folder =>
  new Map(files.map((file) => [file.name.toLowerCase(), file]));

async function layersOf(file: NamedBytes, folder: Folder): Promise<Layer[]> {
  const load = READERS.find(([pattern]) => pattern.test(file.name))?.[1];
  if (!load) throw notRead(file.name);
  const beside: Beside = (ending) => {
    const stem = file.name.replace(ending[0] === '/' ? /[^/]*$/ : /\.[^.]*$/, '');
    return folder.get((stem + ending.replace(/^\//, '')).toLowerCase());
  };
  const { read } = await load();
  return reading(file.name, async () => (await read(file, beside)).flatMap(tidied));
}

const holdsMap = ({ raster, fault, features }: Layer): boolean => !!(raster ?? fault) || features.length > 0;

/** Reports and metadata are passed over, aloud. A damaged map is not. */
async function layersInZip(zip: NamedBytes): Promise<Layer[]> {
  const files = await reading(zip.name, () => unzipped(zip));
  const folder = folderOf(files);
  const layers: Layer[] = [];
  const passed: string[] = [];
  const faults: InputError[] = [];
  for (const file of files.filter(({ name }) => !SIDE_FILE.test(name))) {
    try {
      if (READ_ME.test(file.name) || file.bytes.length === 0) throw notRead(file.name);
      layers.push(...(await layersOf(file, folder)));
    } catch (error) {
      const isUnreadSheet = error instanceof GdalMissing && /\.(xls.|ods)$/i.test(file.name);
      if (!(error instanceof NotAMap || isUnreadSheet)) throw error;
      faults.push(error);
      passed.push(file.name.slice(zip.name.length + 1));
    }
  }
  if (!layers.some(holdsMap) && faults.length === 1) throw faults[0];
  const list = `${passed.slice(0, 8).join(', ')}${passed.length > 8 ? ` and ${passed.length - 8} more` : ''}`;
  const notes =
    passed.length > 0
      ? [`These files of ${zip.name} were not read as maps, and were left out: ${list}.`]
      : [];
  return [...layers, { name: zip.name, features: [], notes }];
}

export async function openLayers(given: NamedBytes[]): Promise<Layer[]> {
  const layers: Layer[] = [];
  const folder = folderOf(given);
  for (const source of given.filter(({ name }) => !SIDE_FILE.test(name))) {
    checkSize(source.name, source.bytes.length);
    const found = await (ZIP.test(source.name) ? layersInZip(source) : layersOf(source, folder));
    const maps = found.filter(holdsMap).map((layer) => ({ ...layer, source: source.name }));
    if (maps.length === 0)
      throw new InputError(
        `${source.name} holds no map features: choose a file with shapes, points or pixels in it.`,
      );
    const orphans: Words[] = found.filter((layer) => !holdsMap(layer)).flatMap(({ notes }) => notes ?? []);
    maps[0].notes = [...(maps[0].notes ?? []), ...orphans];
    layers.push(...maps);
  }
  if (layers.length === 0)
    throw new InputError(
      `${given[0].name} is a side file: add the .shp, picture or TASKDATA.XML that it belongs to.`,
    );
  return layers;
}
