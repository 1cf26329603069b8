/** What a plant's place among the rows says of it. */
import { clamp } from '../geometry/math';
import { logOdds } from './looks';
import type { RowFix } from './rows';

/** Plants strewn at random reach the first regularity, and a clean crop the second. */
const REGULARITY = { random: 0.15, clean: 0.9 };
const CROP_SHARE = { least: 0.02, most: 0.95 };
/** In spacings: how far the middles of crop plants stray from their row. A few stray further. */
const STRAY = { usual: 0.05, far: 0.11, farShare: 0.1 };
/** A plant's leaves reach this far past its middle, in spacings. Further out they may be a weed that touches it. */
const LEAF_REACH = 0.08;
const ODDS_PER_SPACING = 10;
const FARTHEST = 0.4;
/** Rows with much less cover than the crop around them are more likely a chance line of weeds. */
const THIN_ROWS = { weight: 0.7, leastCover: 0.002 };

const bell = (offset: number, deviation: number): number =>
  Math.exp(-((offset / deviation) ** 2) / 2) / (deviation * Math.sqrt(2 * Math.PI));

/** The log odds that a tuft is weed. `plantOffset` is of the middle of its plant. */
export function oddsByPlace(tuft: RowFix, plantOffset: number, usualCropCover: number): number {
  const { random, clean } = REGULARITY;
  const cropShare = clamp((tuft.regularity - random) / (clean - random), CROP_SHARE.least, CROP_SHARE.most);
  const cropDensity =
    (1 - STRAY.farShare) * bell(plantOffset, STRAY.usual) + STRAY.farShare * bell(plantOffset, STRAY.far);
  const outlying = Math.min(tuft.offset, FARTHEST) - Math.min(plantOffset, FARTHEST) - LEAF_REACH;
  const thinness = Math.log(
    (usualCropCover + THIN_ROWS.leastCover) / (tuft.cropCover + THIN_ROWS.leastCover),
  );
  return (
    -logOdds(cropShare) - Math.log(cropDensity) + ODDS_PER_SPACING * outlying + THIN_ROWS.weight * thinness
  );
}
