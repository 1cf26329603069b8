/**
 * What the weeds of this picture look like, learnt with no labels. Weeds grow anywhere and the crop only on
 * its rows, so plants of a size and greenness that are as common between the rows as on them are weeds.
 */
import { clamp } from '../geometry/math';
import type { Plant } from './plants';
import { total } from './total';

const STEPS = 24;
/** Each step is this many times the last: of a plant's area, and of its greenest pixel. */
const AREA_STEP = 1.7;
const PEAK_STEP = 1.2;
const LEAST_AREA_M2 = 5e-5;
/** A plant within this many spacings of a row is on it. */
const ON_ROW = 0.15;
const SHARES = { least: 0.003, most: 0.97 };
/** Looks never outweigh a place well between the rows, where even a plant of the crop's size is a weed. */
const MOST_DOUBT = 4.5;
/** With fewer weeds than this share of the leaf, the picture as a whole speaks against each plant being one. */
const LEAST_USUAL = 0.15;
/** A look that has less than this share of all leaf says little. */
const RARE = 1e-4;

/** Leaf area for each look. */
export interface Looks {
  onRows: Float64Array;
  between: Float64Array;
}

export const noLooks = (): Looks => ({
  onRows: new Float64Array(STEPS * STEPS),
  between: new Float64Array(STEPS * STEPS),
});

const stepOf = (ratio: number, step: number): number =>
  clamp(Math.round(Math.log(ratio) / Math.log(step)), 0, STEPS - 1);

export const lookOf = ({ areaM2, peak }: Plant): number =>
  STEPS * stepOf(areaM2 / LEAST_AREA_M2, AREA_STEP) + stepOf(peak, PEAK_STEP);

export function addLook(looks: Looks, look: number, offset: number, leafM2: number): void {
  (offset < ON_ROW ? looks.onRows : looks.between)[look] += leafM2;
}

/** The leaf of a look and those like it. */
function around(leaf: Float64Array, look: number): number {
  let sum = 0;
  for (let other = 0; other < leaf.length; other++) {
    const areaSteps = Math.floor(other / STEPS) - Math.floor(look / STEPS);
    const peakSteps = (other % STEPS) - (look % STEPS);
    sum += leaf[other] * Math.exp(-(areaSteps ** 2 + peakSteps ** 2) / 2);
  }
  return sum;
}

export const logOdds = (share: number): number => Math.log(share / (1 - share));

/** For each look, how much it adds to the log odds that a plant is a weed. */
export function evidenceOf({ onRows, between }: Looks): Float64Array {
  const allM2 = total(onRows) + total(between);
  if (allM2 === 0) return new Float64Array(onRows.length);
  const weedsOf = (betweenM2: number): number => betweenM2 / (1 - 2 * ON_ROW);
  const bounded = (share: number): number => clamp(share, SHARES.least, SHARES.most);
  const usual = bounded(weedsOf(total(between)) / allM2);
  return onRows.map((_, look) => {
    const betweenM2 = around(between, look);
    const share =
      (weedsOf(betweenM2) + RARE * allM2 * usual) / (around(onRows, look) + betweenM2 + RARE * allM2);
    return Math.max(-MOST_DOUBT, logOdds(bounded(share)) - logOdds(Math.max(usual, LEAST_USUAL)));
  });
}
