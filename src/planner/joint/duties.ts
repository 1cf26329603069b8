/** What each stroke alone must cover, given the rest. */
import { indexBoxes } from '../../geometry/box-index';
import { ringsLeft } from '../../geometry/clip';
import { clippedTo, isApart } from '../../geometry/convex';
import { boxOf, signedArea, type Box, type Region, type Ring } from '../../geometry/polygon';

/** Smaller pieces are rounding. */
const CRUMB_M2 = 2e-4;

/** Finds the weeds under a convex piece of swath that other convex pieces do not cover. */
export function dutyFinder(weeds: Region): (piece: Ring, others: Ring[]) => Ring[] {
  const index = indexBoxes(weeds.map(([shell]): Box => boxOf(shell)));
  return (piece, others) => {
    const under = index
      .search(boxOf(piece))
      .map((i) => weeds[i].map((ring) => clippedTo(ring, piece)).filter((ring) => ring.length > 2));
    const cover = others.filter((other) => !isApart(piece, other)).map((ring) => [ring]);
    return ringsLeft(under, cover).filter((ring) => signedArea(ring) > CRUMB_M2);
  };
}
