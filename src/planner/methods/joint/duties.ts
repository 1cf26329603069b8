/** What each stroke alone must cover, given the rest. */
import { indexBoxes } from '../../../geometry/box-index';
import { clippedTo } from '../../../geometry/convex';
import { boxOf, type Region, type Ring } from '../../../geometry/polygon';
import { uncovered } from '../../../geometry/uncovered';

/** Smaller pieces are rounding. */
const CRUMB_M2 = 1e-4;

/** Finds the weeds under some convex pieces. */
export function weedFinder(weeds: Region): (pieces: Ring[]) => Region {
  const index = indexBoxes(weeds.map(([shell]) => boxOf(shell)));
  return (pieces) => {
    const under: Region = [];
    for (const piece of pieces) {
      for (const i of index.search(boxOf(piece)))
        under.push(weeds[i].map((ring) => clippedTo(ring, piece)).filter((ring) => ring.length > 2));
    }
    return under;
  };
}

/** The weeds that other pieces of swath do not cover. */
export const dutyAmong = (weeds: Region, others: Ring[]): Region => uncovered(weeds, others, CRUMB_M2);
