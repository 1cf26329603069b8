import { nearestOnLoops } from '../../../geometry/loop';
import type { Point } from '../../../geometry/point';
import type { Route } from '../../../model/route';
import type { Context, Patch } from '../../site/context';
import { type Mark } from './block';
import { boustrophedon } from './boustrophedon';
import { classicTour } from './classic';
import { layoutOf } from './layout';
import { move } from './moves';
import { optimisedTour } from './optimised';

/** A small patch is crossed; a larger one gets a closed tour of each piece of its headland, nearest first. */
export function coverPatch(patch: Patch, entry: Point, exit: Point, context: Context): Route {
  const { router, settings } = context;
  let blocks = layoutOf(patch, context);
  if (blocks.length === 0)
    return [{ kind: 'pass', spray: true, patch: patch.id, points: router.path(entry, exit) }];
  if (settings.method === 'boustrophedon') return boustrophedon(patch, entry, exit, context);
  const tourOf = settings.method === 'classic' ? classicTour : optimisedTour;
  const parts: Route[] = [];
  let here = entry;
  let last: Mark | undefined;
  while (blocks.length > 0) {
    const start = nearestOnLoops(
      blocks.flatMap(({ loops }) => loops),
      here,
    );
    const block = blocks.find(({ loops }) => loops.includes(start.loop))!;
    parts.push(
      [{ kind: 'link', spray: false, points: router.path(here, start.at) }],
      tourOf(block, start, router),
    );
    blocks = blocks.filter((other) => other !== block);
    here = start.at;
    last = start;
  }
  if (last && settings.exit === 'headland') {
    const leaving = { loop: last.loop, ...last.loop.nearest(exit) };
    parts.push([move(last, leaving, router)]);
    here = leaving.at;
  }
  parts.push([{ kind: 'link', spray: false, points: router.path(here, exit) }]);
  return parts.flat().map((leg) => ({ ...leg, patch: patch.id }));
}
