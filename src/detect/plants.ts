/** Finds the plants of one block: patches of pixels that are greener than the soil around them. */
import { clamp } from '../geometry/math';
import type { Point } from '../geometry/point';
import type { Frame } from './model';
import type { View } from './view';

/** Its place is its middle, in metres. Plants that touch are one plant. */
export interface Plant extends Point {
  areaM2: number;
  /** Of its greenest pixel, over the soil, in thresholds. */
  peak: number;
  tint: number;
  /** From 0, as faint as a speck of soil, to 1, clearly green. */
  clearness: number;
}

/** A block's plants, cut into tufts a few centimetres wide, so that a sprawling one can be judged part by part. */
export interface Tufts {
  x: number[];
  y: number[];
  areaM2: number[];
  /** The area less the pale rim, where pixels are part soil. */
  leafM2: number[];
  plant: Plant[];
}

const TUFT_M = 0.05;
/** A plant's edge stands out from the soil by this many of the soil's deviations. */
const EDGE_DEVIATIONS = 1.5;
/** A plant has a pixel that passes the threshold by this factor; green-tinged soil has none. */
const LEAST_PEAK = 1.2;
/** Noise alone reaches the first many deviations, and never the second. A doubtful plant counts for little. */
const SURENESS = { from: 3, to: 5, least: 0.03 };
/** From this many thresholds, a pixel is all leaf. */
const ALL_LEAF = 2.5;
/** In least contrasts: specks of real soil reach the first, and none the second. */
const CLEARNESS = { from: 2.5, to: 4 };
/** In coarser pixels a seedling is mixed with soil, and stands out less: down to this share of the contrast. */
const MIXING = { fromM: 0.01, least: 0.4 };

/** Puts the pixels that touch `seed` at the head of `found`, marks them as seen, and counts them. */
function flood(unseen: Uint8Array, width: number, seed: number, found: Int32Array): number {
  let count = 0;
  const visit = (pixel: number): void => {
    if (unseen[pixel] !== 1) return;
    unseen[pixel] = 0;
    found[count++] = pixel;
  };
  visit(seed);
  for (let next = 0; next < count; next++) {
    const pixel = found[next];
    const x = pixel % width;
    if (x > 0) visit(pixel - 1);
    if (x < width - 1) visit(pixel + 1);
    if (pixel >= width) visit(pixel - width);
    if (pixel + width < unseen.length) visit(pixel + width);
  }
  return count;
}

function plantOf(
  view: View,
  pixels: Int32Array,
  threshold: number,
  leastContrast: number,
  pixelM: Point,
): Plant {
  const { width, greenness } = view;
  const plant = { x: 0, y: 0, areaM2: pixels.length * pixelM.x * pixelM.y, peak: 0, tint: 0 };
  let weights = 0;
  for (const pixel of pixels) {
    // The greenest pixels are pure leaf; those at the edge are mixed with soil.
    const weight = greenness[pixel];
    weights += weight;
    plant.x += weight * (pixel % width);
    plant.y += weight * Math.floor(pixel / width);
    plant.tint += weight * view.tint[pixel];
    plant.peak = Math.max(plant.peak, weight / threshold);
  }
  plant.x = (view.left + plant.x / weights + 0.5) * pixelM.x;
  plant.y = (view.top + plant.y / weights + 0.5) * pixelM.y;
  plant.tint /= weights;
  const { from, to } = CLEARNESS;
  return {
    ...plant,
    clearness: clamp(((plant.peak * threshold) / leastContrast - from) / (to - from), 0, 1),
  };
}

/** The view reaches past the block, so that a plant on the block's edge is measured whole. Its soil must be levelled. */
export function tuftsIn(
  view: View,
  block: Frame,
  soil: { leastContrast: number; deviation: number },
  pixelM: Point,
): Tufts {
  const contrast = soil.leastContrast * clamp(MIXING.fromM / pixelM.x, MIXING.least, 1);
  const threshold = Math.max(contrast, EDGE_DEVIATIONS * soil.deviation);
  const { width, greenness } = view;
  const unseen = new Uint8Array(greenness.length);
  for (let i = 0; i < unseen.length; i++) if (greenness[i] > threshold) unseen[i] = 1;

  const tufts: Tufts = { x: [], y: [], areaM2: [], leafM2: [], plant: [] };
  const pixelAreaM2 = pixelM.x * pixelM.y;
  const side = Math.max(1, Math.round(TUFT_M / pixelM.x));
  const columns = Math.ceil(block.width / side);
  const lastTuftAt = new Int32Array(columns * Math.ceil(block.height / side)).fill(-1);
  const addTufts = (plant: Plant, pixels: Int32Array): void => {
    const first = tufts.x.length;
    const deviations = (plant.peak * threshold) / soil.deviation;
    const sureness = clamp((deviations - SURENESS.from) / (SURENESS.to - SURENESS.from), SURENESS.least, 1);
    for (const pixel of pixels) {
      const x = (pixel % width) + view.left - block.left;
      const y = Math.floor(pixel / width) + view.top - block.top;
      if (x < 0 || y < 0 || x >= block.width || y >= block.height) continue;
      const square = Math.floor(y / side) * columns + Math.floor(x / side);
      if (lastTuftAt[square] < first) {
        lastTuftAt[square] = tufts.x.push(0) - 1;
        tufts.y.push(0);
        tufts.areaM2.push(0);
        tufts.leafM2.push(0);
        tufts.plant.push(plant);
      }
      const tuft = lastTuftAt[square];
      tufts.areaM2[tuft] += pixelAreaM2;
      tufts.leafM2[tuft] +=
        sureness * pixelAreaM2 * Math.min(1, (greenness[pixel] / threshold - 1) / (ALL_LEAF - 1));
      const share = pixelAreaM2 / tufts.areaM2[tuft];
      tufts.x[tuft] += share * ((block.left + x + 0.5) * pixelM.x - tufts.x[tuft]);
      tufts.y[tuft] += share * ((block.top + y + 0.5) * pixelM.y - tufts.y[tuft]);
    }
  };

  const isPeak = (pixel: number): boolean => greenness[pixel] >= LEAST_PEAK * threshold;
  const found = new Int32Array(unseen.length);
  for (let seed = unseen.indexOf(1); seed >= 0; seed = unseen.indexOf(1, seed)) {
    const pixels = found.subarray(0, flood(unseen, width, seed, found));
    if (pixels.some(isPeak)) addTufts(plantOf(view, pixels, threshold, soil.leastContrast, pixelM), pixels);
  }
  return tufts;
}
