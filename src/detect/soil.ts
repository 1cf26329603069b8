/** How green the bare soil is: over the whole picture, and from place to place. */
import { clamp } from '../geometry/math';
import type { Point } from '../geometry/point';
import type { Index } from './bands';
import type { View } from './view';

const BINS = 256;
/** Soil is compared over squares of this size: larger than a weed, smaller than a damp patch or a wheel track. */
const SQUARE_M = 0.25;
const LEAST_SQUARE_PIXELS = 12;
/** Soil varies over a picture by up to this many least contrasts. */
const SOIL_RANGE = 2.5;
/** With less soil in sight than this, a square or a picture is taken to be overgrown. */
const LEAST_SOIL_SHARE = 0.1;
const LEAST_PICTURE_SOIL_SHARE = 0.02;
/** The share of a bell curve that lies over one deviation below its middle. */
const ONE_DEVIATION_BELOW = 0.159;

/** Darker pixels count for less: the colour of a shadow between clods is mostly noise. */
const SHADE = 0.8;

const quantile = (sorted: Float32Array, share: number): number => sorted[Math.floor(share * sorted.length)];

/** The value that best parts two kinds of pixel, by Otsu's method. */
function bestSplit(sorted: Float32Array): number {
  const total = sorted.reduce((sum, value) => sum + value, 0);
  let below = 0;
  let best = 0;
  let split = Infinity;
  for (let count = 1; count < sorted.length; count++) {
    below += sorted[count - 1];
    const rest = sorted.length - count;
    const apart = count * rest * (below / count - (total - below) / rest) ** 2;
    if (apart > best) {
      best = apart;
      split = sorted[count];
    }
  }
  return split;
}

/** The soil's usual greenness, from pixels all over the picture; undefined if leaves hide it everywhere. */
export function usualSoil(greenness: Float32Array, index: Index): number | undefined {
  const sorted = greenness.filter((value) => !Number.isNaN(value)).sort();
  const possible = sorted.filter((value) => value < index.surelyPlant);
  if (possible.length <= LEAST_PICTURE_SOIL_SHARE * sorted.length) return undefined;
  // Where plants are many, the soil is the lower of two kinds. Bare ground is one kind, however it is split.
  const split = bestSplit(sorted);
  const lower = quantile(
    possible.filter((value) => value <= split),
    0.5,
  );
  const middle = quantile(possible, 0.5);
  return middle - lower > SOIL_RANGE * index.leastContrast ? lower : middle;
}

/** The median of each square's soil, or NaN where too little is in sight. */
function squareLevels(view: View, side: Point, ceiling: number, span: number): Float32Array {
  const { width, height, greenness } = view;
  const columns = Math.ceil(width / side.x);
  const levels = new Float32Array(columns * Math.ceil(height / side.y));
  const counts = new Int32Array(BINS);
  const perBin = span / BINS;
  for (let square = 0; square < levels.length; square++) {
    const left = (square % columns) * side.x;
    const top = Math.floor(square / columns) * side.y;
    const right = Math.min(width, left + side.x);
    const bottom = Math.min(height, top + side.y);
    let soil = 0;
    counts.fill(0);
    for (let y = top; y < bottom; y += 2) {
      for (let i = y * width + left; i < y * width + right; i += 2) {
        if (!(greenness[i] < ceiling)) continue;
        counts[Math.min(BINS - 1, Math.floor((ceiling - greenness[i]) / perBin))]++;
        soil++;
      }
    }
    let bin = 0;
    for (let seen = counts[0]; seen < soil / 2; seen += counts[bin]) bin++;
    const isInSight = soil > (LEAST_SOIL_SHARE * side.x * side.y) / 4;
    levels[square] = isInSight ? ceiling - (bin + 0.5) * perBin : NaN;
  }
  return levels;
}

/** The median of each square and its neighbours, which a pale plant that fills one square cannot raise. */
function steadied(levels: Float32Array, columns: number, usual: number): Float32Array {
  const rows = levels.length / columns;
  return levels.map((_, square) => {
    const column = square % columns;
    const row = Math.floor(square / columns);
    const near: number[] = [];
    for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++)
      for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++)
        if (!Number.isNaN(levels[y * columns + x])) near.push(levels[y * columns + x]);
    return near.length ? near.sort((a, b) => a - b)[near.length >> 1] : usual;
  });
}

/** Takes the soil around each pixel off its greenness, and returns the deviation of the soil that is left. */
export function levelSoil(view: View, pixelM: Point, usual: number, index: Index): number {
  const { width, height, greenness } = view;
  const sideOf = (sizeM: number): number => Math.max(LEAST_SQUARE_PIXELS, Math.round(SQUARE_M / sizeM));
  const side = { x: sideOf(pixelM.x), y: sideOf(pixelM.y) };
  const columns = Math.ceil(width / side.x);
  const range = SOIL_RANGE * index.leastContrast;
  const levels = steadied(squareLevels(view, side, usual + range, 4 * range), columns, usual);
  for (let y = 0; y < height; y++) {
    for (let column = 0; column < columns; column++) {
      const level = levels[Math.floor(y / side.y) * columns + column];
      const end = y * width + Math.min(width, (column + 1) * side.x);
      for (let i = y * width + column * side.x; i < end; i++)
        greenness[i] = (greenness[i] - level) * Math.min(1, view.brightness[i] / SHADE);
    }
  }
  // Plants lie above the soil's level, so only what lies below it shows the noise.
  const below: number[] = [];
  const stride = 1 + 2 * Math.floor(greenness.length / 8000);
  for (let i = 0; i < greenness.length; i += stride) if (greenness[i] < 0) below.push(greenness[i]);
  if (below.length === 0) return 0;
  return clamp(-quantile(Float32Array.from(below).sort(), 2 * ONE_DEVIATION_BELOW), 0, index.leastContrast);
}
