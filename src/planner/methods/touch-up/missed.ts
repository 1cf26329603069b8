import { indexBoxes } from '../../../geometry/box-index';
import { difference } from '../../../geometry/clip';
import { boxOf, type Region } from '../../../geometry/polygon';
import { SWATH_TOLERANCE_M, swathParts } from '../../../geometry/swath';
import { sprayRuns, type Route } from '../../../model/route';
import type { Context } from '../../site/context';

/** The reachable weeds that the route leaves, for each of the site's patches. */
export function missedByPatch(route: Route, { site, settings }: Context): Region[] {
  const parts = swathParts(sprayRuns(route), settings.widthM, SWATH_TOLERANCE_M);
  const index = indexBoxes(parts.map(([ring]) => boxOf(ring)));
  return site.patches.map(({ polygon }) =>
    difference(
      [polygon],
      index.search(boxOf(polygon[0])).map((i) => parts[i]),
    ),
  );
}
