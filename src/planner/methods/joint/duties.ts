/** What each stroke alone must cover, given the rest. */
import { indexBoxes } from '../../../geometry/box-index';
import { ringsLeft } from '../../../geometry/clip';
import { clippedTo } from '../../../geometry/convex';
import { boxOf, signedArea, type Region, type Ring } from '../../../geometry/polygon';

/** Smaller pieces are rounding. */
const CRUMB_M2 = 2e-4;

/** Finds the weeds under some convex pieces. */
export function weedFinder(weeds: Region): (pieces: Ring[]) => Region {
  const index = indexBoxes(weeds.map(([shell]) => boxOf(shell)));
  return (pieces) =>
    pieces.flatMap((piece) =>
      index
        .search(boxOf(piece))
        .map((i) => weeds[i].map((ring) => clippedTo(ring, piece)).filter((ring) => ring.length > 2)),
    );
}

/** The outlines of the weeds that other pieces of swath do not cover. */
export const dutyAmong = (weeds: Region, others: Ring[]): Ring[] =>
  ringsLeft(
    weeds,
    others.map((ring) => [ring]),
  ).filter((ring) => signedArea(ring) > CRUMB_M2);
