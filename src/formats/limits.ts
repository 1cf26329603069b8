import { InputError } from '../model/errors';

/** Files past these are refused at once. */
export const FILE_LIMITS = {
  fileBytes: 500e6,
  /** JSON, XML and CSV take many times their size to parse. */
  textBytes: 100e6,
  unzippedBytes: 500e6,
  zipDepth: 4,
  pixels: 2e9,
  /** In one tile or strip of a raster, which GDAL decodes whole. */
  blockValues: 100e6,
  /** An orthomosaic is read from disk a window at a time, so only time and its cells limit it. */
  orthomosaicPixels: 20e9,
  /** One of its tiles or strips, unpacked. */
  blockBytes: 256e6,
  /** Separate runs of weed along the rows of a raster. */
  weedRuns: 300_000,
  vertices: 3e6,
  /** Also the rows of a table, and the elements of an XML file. */
  features: 500_000,
  cells: 5e6,
  /** Points and lines, each of which becomes an outline of many vertices. */
  points: 80_000,
  nesting: 64,
} as const;

/** Readers count before they parse, since a parsed file takes many times its size. */
export function checkCount(
  name: string,
  count: number,
  limit: 'vertices' | 'features' | 'cells',
  what: string = limit,
): void {
  if (count > FILE_LIMITS[limit])
    throw new InputError(
      `${name} has over ${FILE_LIMITS[limit].toLocaleString('en')} ${what}: export one field's features only.`,
    );
}

export function countOf(sign: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

/** With a height and a measure. */
const MOST_BYTES_PER_VERTEX = 32;

export const checkVertexBytes = (name: string, bytes: number): void =>
  checkCount(name, bytes / MOST_BYTES_PER_VERTEX, 'vertices');
