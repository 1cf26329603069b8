/** GDAL and PROJ in WebAssembly, started only when a file needs them. They see no files but those handed over. */
import type {
  default as createGdal,
  GdalModule,
  GdalOptions,
} from 'gdal3.js/build/package/gdal3WebAssembly.js';
import { InputError } from '../../model/errors';
import type { NamedBytes } from '../text';
import { endingOf, type Beside } from './layer';

/** GDAL could not be fetched, which in a browser means that it is offline. */
export class GdalMissing extends InputError {
  constructor(name: string) {
    super({
      code: 'offline',
      words: `${name} needs a reader that is fetched on first use, and it could not be fetched: go online and open the file again, after which it opens offline too.`,
    });
  }
}

const BLOCK_CACHE_MB = 64;
const ENVIRONMENT = {
  PROJ_LIB: '/usr/share/proj',
  GDAL_DATA: '/usr/share/gdal',
  GDAL_CACHEMAX: String(BLOCK_CACHE_MB),
  GDAL_NUM_THREADS: '0',
  // A withdrawn code's successor can be another grid altogether.
  OSR_USE_NON_DEPRECATED: 'NO',
  OSR_WKT_FORMAT: 'WKT2',
  // Only in its log does PROJ tell which datum shift it chose.
  CPL_DEBUG: 'PROJ',
  PROJ_DEBUG: '2',
  OGR_XLSX_HEADERS: 'DISABLE',
  OGR_XLSX_FIELD_TYPES: 'STRING',
  OGR_ODS_HEADERS: 'DISABLE',
  OGR_ODS_FIELD_TYPES: 'STRING',
  GML_DOWNLOAD_WFS_SCHEMA: 'NO',
  GML_CONSIDER_EPSG_AS_URN: 'AUTO',
  GTIFF_REPORT_COMPD_CS: 'YES',
};

/** The address of the script that starts GDAL, and how it gets its other files. */
type GdalFiles = GdalOptions & { script: string };

function installedFiles(): GdalFiles {
  const addressOf = (path: string): string => import.meta.resolve(`gdal3.js/${path}`);
  return {
    script: addressOf('build/package/gdal3WebAssembly.js'),
    // The script takes an address as text for the one file, and as an object for the other.
    locateFile: (file) =>
      file.endsWith('.wasm') ? addressOf(`dist/package/${file}`) : new URL(addressOf(`dist/package/${file}`)),
  };
}

let filesOfGdal: () => GdalFiles | Promise<GdalFiles> = installedFiles;
/** A browser must be given GDAL's files; Node finds them. */
export const supplyGdal = (files: () => Promise<GdalFiles>): void => void (filesOfGdal = files);

let started: Promise<GdalModule> | undefined;
let listener: ((line: string) => void) | undefined;

async function start(): Promise<GdalModule> {
  const { script, ...files } = await filesOfGdal();
  const { default: create } = (await import(/* @vite-ignore */ script)) as { default: typeof createGdal };
  const gdal = await create({
    ...files,
    print: () => undefined,
    printErr: (line) => listener?.(line),
    onAbort: () => (started = undefined),
    preRun: [({ ENV }) => Object.assign(ENV, ENVIRONMENT)],
  });
  call(gdal, 'GDALAllRegister');
  return gdal;
}

/** `name` is the file that needs it. */
export async function loadGdal(name: string): Promise<GdalModule> {
  try {
    return await (started ??= start());
  } catch (error) {
    started = undefined;
    throw filesOfGdal === installedFiles ? error : new GdalMissing(name);
  }
}

/** What `exact` gives, or else, where GDAL cannot be fetched, what `offline` does, if anything. */
export async function orOffline<Result>(
  exact: () => Promise<Result>,
  offline: () => Result | undefined,
): Promise<Result> {
  try {
    return await exact();
  } catch (error) {
    const result = error instanceof GdalMissing ? offline() : undefined;
    if (result === undefined) throw error;
    return result;
  }
}

/** Calls a function of GDAL's C API. */
export const call = (gdal: GdalModule, name: string, ...values: (string | number)[]): number =>
  gdal.ccall(
    name,
    'number',
    values.map((value) => typeof value),
    values,
  );

/** The lines that GDAL logs during an action. */
export function logOf(action: () => void): string[] {
  const lines: string[] = [];
  listener = (line) => lines.push(line);
  try {
    action();
  } finally {
    listener = undefined;
  }
  return lines;
}

/** Runs an action with a C list of strings. */
function withList<Result>(gdal: GdalModule, texts: string[], action: (list: number) => Result): Result {
  const pointers = texts.map((text) => {
    const size = gdal.lengthBytesUTF8(text) + 1;
    const pointer = gdal._malloc(size);
    gdal.stringToUTF8(text, pointer, size);
    return pointer;
  });
  const list = gdal._malloc(4 * (texts.length + 1));
  gdal.HEAPU32.set([...pointers, 0], list / 4);
  try {
    return action(list);
  } finally {
    for (const pointer of [...pointers, list]) gdal._free(pointer);
  }
}

let folders = 0;

function newFolder(gdal: GdalModule): string {
  const folder = `/tmp/${++folders}`;
  gdal.FS.mkdir(folder);
  return folder;
}

/** Hands over a file and its side files, each named by its ending, and gives the first one's path. */
export function handOver(gdal: GdalModule, files: NamedBytes[]): string {
  const folder = newFolder(gdal);
  for (const { name, bytes } of files)
    gdal.FS.writeFile(`${folder}/file${name.toLowerCase()}`, bytes, { canOwn: true });
  return `${folder}/file${files[0].name.toLowerCase()}`;
}

const FAILURE = 3;

function lastFault(gdal: GdalModule): Error {
  const message = gdal.UTF8ToString(call(gdal, 'CPLGetLastErrorMsg'));
  return new Error(message.replace(/`?\/tmp\/\S+[:,]? ?/g, '').replace(/\.$/, ''));
}

const SAY_WHY = 0x40;

/** Only the drivers named may open it, since others would follow links to further files. */
export function openDataset(gdal: GdalModule, path: string, drivers: string[]): number {
  call(gdal, 'CPLErrorReset');
  const dataset = withList(gdal, drivers, (list) => call(gdal, 'GDALOpenEx', path, SAY_WHY, list, 0, 0));
  if (!dataset) throw lastFault(gdal);
  return dataset;
}

function withOptions<Result>(
  gdal: GdalModule,
  tool: string,
  words: string[],
  action: (options: number) => Result,
): Result {
  call(gdal, 'CPLErrorReset');
  const options = withList(gdal, words, (list) => call(gdal, `${tool}OptionsNew`, list, 0));
  try {
    return action(options);
  } finally {
    call(gdal, `${tool}OptionsFree`, options);
  }
}

/** What gdalinfo or ogrinfo says. */
export function infoOf<Info>(
  gdal: GdalModule,
  tool: 'GDALInfo' | 'GDALVectorInfo',
  dataset: number,
  words: string[] = [],
): Info {
  const pointer = withOptions(gdal, tool, ['-json', ...words], (options) =>
    call(gdal, tool, dataset, options),
  );
  if (!pointer) throw lastFault(gdal);
  const text = gdal.UTF8ToString(pointer);
  gdal._free(pointer);
  return JSON.parse(text) as Info;
}

/** What gdal_translate or ogr2ogr writes. */
export function translated(
  gdal: GdalModule,
  tool: 'GDALTranslate' | 'GDALVectorTranslate',
  dataset: number,
  words: string[],
): Uint8Array<ArrayBuffer> {
  const folder = newFolder(gdal);
  const path = `${folder}/out`;
  const sources = gdal._malloc(4);
  gdal.HEAPU32[sources / 4] = dataset;
  try {
    const written = withOptions(gdal, tool, words, (options) =>
      tool === 'GDALTranslate'
        ? call(gdal, tool, path, dataset, options, 0)
        : call(gdal, tool, path, 0, 1, sources, options, 0),
    );
    const fault = !written || call(gdal, 'CPLGetLastErrorType') >= FAILURE ? lastFault(gdal) : undefined;
    if (written) call(gdal, 'GDALClose', written);
    if (fault) throw fault;
    return gdal.FS.readFile(path);
  } finally {
    gdal._free(sources);
    for (const name of gdal.FS.readdir(folder).filter((one) => one[0] !== '.'))
      gdal.FS.unlink(`${folder}/${name}`);
    gdal.FS.rmdir(folder);
  }
}

/** A file and those of its side files that there are, as `handOver` takes them. */
export const withSideFiles = (
  { name, bytes }: NamedBytes,
  beside: Beside,
  endings: string[],
): NamedBytes[] => [
  { name: endingOf(name), bytes },
  ...endings.flatMap((ending) => {
    const side = beside(ending);
    return side ? [{ name: ending, bytes: side.bytes }] : [];
  }),
];
