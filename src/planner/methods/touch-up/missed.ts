import { indexBoxes } from '../../../geometry/box-index';
import { difference } from '../../../geometry/clip';
import { type Point } from '../../../geometry/point';
import { boxOf, type Region } from '../../../geometry/polygon';
import { SWATH_TOLERANCE_M, swathParts } from '../../../geometry/swath';
import type { Context } from '../../site/context';

/** The reachable weeds that some spray runs leave, for each of the site's patches. */
export function missedByPatch(
  runs: Point[][],
  { site, settings }: Pick<Context, 'site' | 'settings'>,
): Region[] {
  const parts = swathParts(runs, settings.widthM, SWATH_TOLERANCE_M);
  const index = indexBoxes(parts.map(([ring]) => boxOf(ring)));
  return site.patches.map(({ polygon }) =>
    difference(
      [polygon],
      index.search(boxOf(polygon[0])).map((i) => parts[i]),
    ),
  );
}
