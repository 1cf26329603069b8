/** What each stroke alone must cover, given the rest. */
import { indexBoxes } from '../../../geometry/box-index';
import { clippedTo, within } from '../../../geometry/convex';
import { joined } from '../../../geometry/lists';
import { boxOf, type Region, type Ring } from '../../../geometry/polygon';
import { uncovered } from '../../../geometry/uncovered';

/** Smaller pieces are rounding. */
const CRUMB_M2 = 1e-4;

/** Finds the weeds under some convex pieces. */
export function weedFinder(weeds: Region): (pieces: Ring[]) => Region {
  const index = indexBoxes(weeds.map(([shell]) => boxOf(shell)));
  return (pieces) => {
    // A large patch is cut down once, and not for each piece.
    const box = boxOf(joined(pieces));
    const near = within(
      index.search(box).map((i) => weeds[i]),
      box,
    );
    const under: Region = [];
    for (const piece of pieces) {
      for (const polygon of near)
        under.push(polygon.map((ring) => clippedTo(ring, piece)).filter((ring) => ring.length > 2));
    }
    return under;
  };
}

/** The weeds that other pieces of swath do not cover. */
export const dutyAmong = (weeds: Region, others: Ring[]): Region => uncovered(weeds, others, CRUMB_M2);
