/** Reads rasters window by window, so that memory does not grow with their size. */
import { InputError } from '../../model/errors';
import { FILE_LIMITS } from '../limits';
import type { Band, Layer, Raster } from './layer';

export type Progress = (share: number) => void;

const WINDOW_PIXELS = 2e6;
/** Beyond this, a value is some program's mark for no data. */
const LARGEST_VALUE = 1e37;
/** A picture with more colours than this is a photograph. */
const MOST_COLOURS = 12;
/** How far JPEG leaves a grey from neutral. */
const GREY_SLACK = 8;
const RGB = [0, 1, 2];

export const windowRowsOf = (width: number, blockRows: number): number =>
  blockRows * Math.ceil(WINDOW_PIXELS / width / blockRows);

/** `blockValues` is how many must be decoded at once. */
export function checkPixels(name: string, width: number, height: number, blockValues = 0): void {
  if (width * height > FILE_LIMITS.pixels)
    throw new InputError(
      `${name} has over ${FILE_LIMITS.pixels / 1e6} megapixels: crop it to the field, or export it more coarsely.`,
    );
  if (Math.max(blockValues, width) > FILE_LIMITS.blockValues)
    throw new InputError(`${name} is stored in blocks too large to read: export it in tiles.`);
}

/** What a rule can test of a pixel: a band, or the brightest of the three colours, or all three as one number. */
export interface Channel {
  name: string;
  source: number | 'brightest' | 'colour';
}

/** `value` is the first. */
export function channelsOf({ bands, look }: Raster): Channel[] {
  const each = bands.map((_, source) => ({ name: `band${source + 1}`, source }));
  if (!look) return [{ name: 'value', source: 0 }, ...each];
  return [{ name: 'value', source: 'brightest' }, { name: 'colour', source: 'colour' }, ...each];
}

const isScaled = ({ scale = 1, offset = 0 }: Band): boolean => scale !== 1 || offset !== 0;

/** Whether its values have a 32-bit float's precision, at which 0.7 is not quite 0.7. Limits are rounded alike. */
export const isSingle = ({ bands }: Raster, { source }: Channel): boolean =>
  typeof source === 'number' && (!!bands[source].isFloat32 || isScaled(bands[source]));

function fillFromBand(row: Float64Array, plane: ArrayLike<number>, start: number, band: Band): void {
  const { scale = 1, offset = 0, noData = NaN } = band;
  const blank = band.isFloat32 ? Math.fround(noData) : noData;
  const scales = isScaled(band);
  for (let column = 0; column < row.length; column++) {
    const value = plane[start + column];
    if (value === blank || Math.abs(value) > LARGEST_VALUE) row[column] = NaN;
    else row[column] = scales ? Math.fround(value * scale + offset) : value;
  }
}

function fillFromColours(
  row: Float64Array,
  planes: ArrayLike<number>[],
  start: number,
  band: Band,
  packs: boolean,
): void {
  const [reds, greens, blues] = planes;
  for (let column = 0; column < row.length; column++) {
    const red = reds[start + column];
    const green = greens[start + column];
    const blue = blues[start + column];
    if (red === band.noData && green === red && blue === red) row[column] = NaN;
    else row[column] = packs ? (red << 16) | (green << 8) | blue : Math.max(red, green, blue);
  }
}

/** Gives each row's true values, with NaN for no data, until `visit` returns false. */
export async function eachRow(
  raster: Raster,
  { source }: Pick<Channel, 'source'>,
  visit: (values: Float64Array, row: number) => void | boolean,
  progress?: Progress,
): Promise<void> {
  const { width, height, bands, windowRows } = raster;
  const values = new Float64Array(width);
  for (let first = 0; first < height; first += windowRows) {
    const end = Math.min(height, first + windowRows);
    const { planes, masks } = await raster.rows(first, end, typeof source === 'number' ? [source] : RGB);
    for (let row = first; row < end; row++) {
      const start = (row - first) * width;
      if (typeof source === 'number') fillFromBand(values, planes[0], start, bands[source]);
      else fillFromColours(values, planes, start, bands[0], source === 'colour');
      for (const mask of masks)
        for (let column = 0; column < width; column++) if (mask[start + column] === 0) values[column] = NaN;
      if (visit(values, row) === false) return;
    }
    progress?.(end / height);
  }
}

function isGrey(colour: number): boolean {
  const green = (colour >> 8) & 255;
  return Math.abs((colour >> 16) - green) <= GREY_SLACK && Math.abs((colour & 255) - green) <= GREY_SLACK;
}

async function lookOf(raster: Raster): Promise<Raster['look']> {
  const colours = new Set<number>();
  const greys = new Set<number>();
  await eachRow(raster, { source: 'colour' }, (values) => {
    for (let column = 0; column < values.length; column++) {
      const colour = values[column];
      if (!Number.isNaN(colour) && (column === 0 || colour !== values[column - 1]))
        (isGrey(colour) ? greys : colours).add(colour);
    }
    return colours.size <= MOST_COLOURS;
  });
  if (colours.size === 0) return 'grey';
  if (colours.size > MOST_COLOURS || colours.size + greys.size === 1) return 'photo';
  return colours.size === 1 && greys.size === 1 && greys.has(0) ? 'tinted' : 'classes';
}

/** Tells a photograph from a mask that was saved as one. */
export async function rasterLayer(
  layer: Pick<Layer, 'name' | 'crs'> & { raster: Raster },
  isBytes: boolean,
  isLossy: boolean,
): Promise<Layer> {
  const look = isBytes && layer.raster.bands.length >= RGB.length ? await lookOf(layer.raster) : undefined;
  // JPEG leaves faint values round every edge.
  return { ...layer, features: [], raster: { ...layer.raster, look }, ...(isLossy && { rule: 'value>127' }) };
}
