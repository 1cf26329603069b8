import { intersection } from '../../../geometry/clip';
import { Loop } from '../../../geometry/loop';
import { minBy } from '../../../geometry/math';
import { distance, type Point } from '../../../geometry/point';
import type { Route } from '../../../model/route';
import type { Context, Patch } from '../../site/context';
import { bothWays } from './block';
import { straightLanes } from './layout';
import { laneLeg } from './moves';

/** Lanes from outline to outline with no headland, nearest first from an outermost one. */
export function boustrophedon(
  patch: Patch,
  entry: Point,
  exit: Point,
  { site, router, settings }: Context,
): Route {
  let left = bothWays(
    intersection([patch.polygon], site.sprayspace).flatMap((piece) =>
      straightLanes(
        piece.map((ring) => new Loop(ring)),
        settings,
        0,
      ),
    ),
  );
  const route: Route = [];
  let here = entry;
  for (let options = [...left.slice(0, 2), ...left.slice(-2)]; options.length > 0; options = left) {
    const [from, to] = minBy(options, ([end]) => distance(here, end.at));
    route.push({ kind: 'link', spray: false, points: router.path(here, from.at) }, laneLeg(from, to));
    left = left.filter(([end]) => end !== from && end !== to);
    here = to.at;
  }
  route.push({ kind: 'link', spray: false, points: router.path(here, exit) });
  return route.map((leg) => ({ ...leg, patch: patch.id }));
}
