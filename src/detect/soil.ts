/** How green the bare soil is: over the whole picture, and from place to place. */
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
const WITHIN_ONE_DEVIATION = 0.683;
/** Noise of over this share of the least contrast is smoothed away, if smoothing halves it. */
const GRAINY = 0.5;
/** The specks that smoothing leaves are as wide as seedlings, so their deviation counts for more. */
const SMOOTHED_DOUBT = 1.5;
/** Soil that is greener than its neighbour by this share of the least contrast is another soil. */
const SOIL_STEP = 0.5;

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

/** Each square's level, worked out anew from those of it and its neighbours, lowest first. */
function fromNeighbours(
  levels: Float32Array,
  columns: number,
  level: (near: number[], own: number) => number,
) {
  const rows = levels.length / columns;
  return levels.map((own, square) => {
    const column = square % columns;
    const row = Math.floor(square / columns);
    const near: number[] = [];
    for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++)
      for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++)
        if (!Number.isNaN(levels[y * columns + x])) near.push(levels[y * columns + x]);
    return level(
      near.sort((a, b) => a - b),
      own,
    );
  });
}

/** Plants lie above the soil's level, so only what lies below it shows the noise. */
function deviationOf(greenness: Float32Array, levelAt: (pixel: number) => number): number {
  const below: number[] = [];
  const stride = 1 + 2 * Math.floor(greenness.length / 8000);
  for (let i = 0; i < greenness.length; i += stride) {
    const excess = greenness[i] - levelAt(i);
    if (excess < 0) below.push(-excess);
  }
  return below.length ? quantile(Float32Array.from(below).sort(), WITHIN_ONE_DEVIATION) : 0;
}

/** The mean of each pixel and its eight neighbours, where it has them all. */
function smoothed(values: Float32Array, width: number): Float32Array {
  const along = (from: Float32Array, stride: number): Float32Array => {
    const means = from.slice();
    for (let i = stride; i < from.length - stride; i++)
      if (i % width > 0 && i % width < width - 1)
        means[i] = (from[i - stride] + from[i] + from[i + stride]) / 3 || from[i];
    return means;
  };
  return along(along(values, 1), width);
}

/** Takes the soil around each pixel off its greenness, and returns the deviation of the soil that is left. */
export function levelSoil(view: View, pixelM: Point, usual: number, index: Index): number {
  const { width, height, greenness, brightness } = view;
  const { leastContrast } = index;
  const sideOf = (sizeM: number): number => Math.max(LEAST_SQUARE_PIXELS, Math.round(SQUARE_M / sizeM));
  const side = { x: sideOf(pixelM.x), y: sideOf(pixelM.y) };
  const columns = Math.ceil(width / side.x);
  const range = SOIL_RANGE * leastContrast;
  const squareOf = (i: number): number =>
    Math.floor(i / width / side.y) * columns + Math.floor((i % width) / side.x);
  const soilOf = (values: Float32Array) => {
    const measured = squareLevels({ ...view, greenness: values }, side, usual + range, 4 * range);
    // The median, which a pale plant that fills one square cannot raise.
    const steady = fromNeighbours(measured, columns, (near) => near[near.length >> 1] ?? usual);
    return { values, steady, deviation: deviationOf(values, (i) => steady[squareOf(i)]) };
  };
  const raw = soilOf(greenness);
  const smooth = raw.deviation > GRAINY * leastContrast ? soilOf(smoothed(greenness, width)) : raw;
  const { values, steady, deviation } = smooth.deviation < raw.deviation / 2 ? smooth : raw;

  // Where two soils meet, a square holds some of the greener one.
  const levels = fromNeighbours(steady, columns, (near, own) =>
    Math.max(own, near.at(-1)! - SOIL_STEP * leastContrast),
  );
  for (let y = 0; y < height; y++) {
    for (let column = 0; column < columns; column++) {
      const level = levels[Math.floor(y / side.y) * columns + column];
      const end = y * width + Math.min(width, (column + 1) * side.x);
      for (let i = y * width + column * side.x; i < end; i++)
        greenness[i] = (values[i] - level) * Math.min(1, brightness[i] / SHADE);
    }
  }
  return values === greenness ? deviation : SMOOTHED_DOUBT * deviation;
}
