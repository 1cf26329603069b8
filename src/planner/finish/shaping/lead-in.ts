import { direction, distance, moved, type Point } from '../../../geometry/point';
import type { Route } from '../../../model/route';
import type { Context } from '../../site/context';

/** Where the straight run-up to a spray run starts: as far back as is set, or as the airspace allows. */
export function runUp([start, next]: Point[], { router, settings }: Context): Point {
  const room = router.clip(start, moved(start, direction(next, start), settings.leadInM)).at(0);
  return room && distance(room[0], start) < 1e-6 ? room[1] : start;
}

export function withLeadIns(route: Route, context: Context): Route {
  return route.map((leg, i) => {
    const run = route.at(i + 1);
    if (leg.spray || !run?.spray) return leg;
    return {
      ...leg,
      points: [...context.router.path(leg.points[0], runUp(run.points, context)), run.points[0]],
    };
  });
}
