/** Gathers a window's pixels from the blocks under it. */
import type { Frame } from '../../detect/model';
import { clamp } from '../../geometry/math';
import type { Blocks } from './blocks';

/** How a picture is stored. */
export interface Storage {
  blocks: Blocks;
  /** Where transparency is kept: in a band of the picture, or in a mask beside it. */
  opacity?: { blocks: Blocks; band: number };
  isYCbCr: boolean;
  /** Values that mean no ground when every band has them. */
  blanks: number[];
}

/** Past the picture's edge the plane is NaN. */
async function planeOf(blocks: Blocks, band: number, window: Frame): Promise<Float32Array> {
  const { blockWidth, blockHeight, stride } = blocks;
  const { left, top, width, height } = window;
  const plane = new Float32Array(width * height);
  const right = Math.min(blocks.width, left + width);
  const bottom = Math.min(blocks.height, top + height);
  if (right < left + width || bottom < top + height) plane.fill(NaN);
  for (let row = Math.floor(top / blockHeight); row * blockHeight < bottom; row++) {
    for (let column = Math.floor(left / blockWidth); column * blockWidth < right; column++) {
      const { values, first } = await blocks.at(column, row, band);
      const fromX = Math.max(left, column * blockWidth);
      const count = Math.min(right, (column + 1) * blockWidth) - fromX;
      const endY = Math.min(bottom, (row + 1) * blockHeight);
      if (values.length < (endY - row * blockHeight) * blockWidth * stride)
        throw new RangeError('A block is too short.');
      for (let y = Math.max(top, row * blockHeight); y < endY; y++) {
        const from = first + ((y - row * blockHeight) * blockWidth + fromX - column * blockWidth) * stride;
        const to = (y - top) * width + fromX - left;
        for (let i = 0; i < count; i++) plane[to + i] = values[from + i * stride];
      }
    }
  }
  return plane;
}

/** In place, by the JPEG standard's formula. */
function toRgb([first, second, third]: Float32Array[]): void {
  for (let i = 0; i < first.length; i++) {
    const luma = first[i];
    const blue = second[i] - 128;
    const red = third[i] - 128;
    first[i] = clamp(luma + 1.402 * red, 0, 255);
    second[i] = clamp(luma - 0.34414 * blue - 0.71414 * red, 0, 255);
    third[i] = clamp(luma + 1.772 * blue, 0, 255);
  }
}

async function fullPlanes(storage: Storage, window: Frame, bands: number[]): Promise<Float32Array[]> {
  const { blocks, opacity, isYCbCr, blanks } = storage;
  const stored: Float32Array[] = [];
  for (const band of isYCbCr ? [0, 1, 2] : bands) stored.push(await planeOf(blocks, band, window));
  if (isYCbCr) toRgb(stored);
  const planes = isYCbCr ? bands.map((band) => stored[band].slice()) : stored;
  const [first] = planes;
  const clear = (i: number): void => planes.forEach((plane) => (plane[i] = NaN));
  for (const blank of blanks)
    for (let i = first.indexOf(blank); i >= 0; i = first.indexOf(blank, i + 1))
      if (planes.every((plane) => plane[i] === blank)) clear(i);
  if (opacity) {
    const shown = await planeOf(opacity.blocks, opacity.band, window);
    for (let i = 0; i < shown.length; i++) if (shown[i] === 0) clear(i);
  }
  return planes;
}

/** The most pixels that are held at full size while a coarser window is gathered. */
const MOST_PIXELS = 1e6;

export async function planesOf(
  storage: Storage,
  window: Frame,
  bands: number[],
  step: number,
): Promise<Float32Array[]> {
  if (step === 1) return fullPlanes(storage, window, bands);
  const { left, top, width, height } = window;
  const planes = bands.map(() => new Float32Array(width * height));
  const linesAtOnce = Math.ceil(MOST_PIXELS / (width * step * step));
  for (let line = 0; line < height; line += linesAtOnce) {
    const lines = Math.min(linesAtOnce, height - line);
    const part = { left: left * step, top: (top + line) * step, width: width * step, height: lines * step };
    (await fullPlanes(storage, part, bands)).forEach((full, band) => {
      const plane = planes[band];
      for (let y = 0, from = 0; y < part.height; y++) {
        const start = (line + Math.floor(y / step)) * width;
        for (let to = start; to < start + width; to++) {
          let sum = 0;
          for (let i = 0; i < step; i++) sum += full[from++];
          plane[to] += sum / (step * step);
        }
      }
    });
  }
  return planes;
}
