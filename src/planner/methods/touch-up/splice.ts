/** Puts passes into a route where they lengthen it least. */
import { indexBoxes } from '../../../geometry/box-index';
import { clamp } from '../../../geometry/math';
import { distance, lerp, nearestOnSegment, type Point } from '../../../geometry/point';
import { boxOf } from '../../../geometry/polygon';
import type { Route, RouteLeg } from '../../../model/route';
import type { Context } from '../../site/context';

/** A way from one point of the route to another, by some passes. */
interface Detour {
  from: Point;
  to: Point;
  passes: RouteLeg[];
}

const NEAR_SEGMENTS = 40;

const endOf = (leg: RouteLeg): Point => leg.points[leg.points.length - 1];

interface Segment {
  from: Point;
  to: Point;
  spray: boolean;
}

/** `isBest` narrows the segments that a detour may leave from, if any pass it. */
export function spliced(
  route: Route,
  passes: RouteLeg[],
  { router, settings }: Context,
  isBest?: (segment: Segment) => boolean,
): Route {
  const segments = route.map((leg) =>
    leg.points.slice(1).map((to, i) => {
      const from = leg.points[i];
      const detours: Detour[] = leg.spray ? [] : [{ from, to, passes: [] }];
      return { from, to, spray: leg.spray, detours };
    }),
  );
  // A rounded run must stay whole, or its pieces would be too tight again.
  const open = segments.flat().filter(({ spray }) => !spray || settings.turnRadiusM === 0);
  const all = isBest && open.some(isBest) ? open.filter(isBest) : open;
  const index = indexBoxes(all.map(({ from, to }) => boxOf([from, to])));

  for (const pass of passes) {
    const [start] = pass.points;
    const options = index.nearest(start.x, start.y, NEAR_SEGMENTS).flatMap((i) => {
      const { from, to, spray, detours } = all[i];
      // A sprayed segment is left and rejoined at one point, away from its corners, so that its swath stays whole.
      const at = lerp(
        from,
        to,
        clamp(distance(from, nearestOnSegment(start, from, to)) / (distance(from, to) || 1), 0.1, 0.9),
      );
      return (spray ? [...detours, { from: at, to: at, passes: [] }] : detours).flatMap((detour) =>
        [detour.from, ...detour.passes.map(endOf)].flatMap((before, place) => {
          const after = detour.passes[place]?.points[0] ?? detour.to;
          return [pass, { ...pass, points: pass.points.toReversed() }].map((leg) => {
            const addedM = (length: typeof distance): number =>
              length(before, leg.points[0]) + length(endOf(leg), after) - distance(before, after);
            return { detours, detour, place, leg, addedM, boundM: addedM(distance) };
          });
        }),
      );
    });
    let best = options[0];
    let leastM = Infinity;
    for (const option of options.sort((a, b) => a.boundM - b.boundM)) {
      if (option.boundM >= leastM) break;
      const addedM = option.addedM((a, b) => router.distance(a, b));
      if (addedM < leastM) {
        best = option;
        leastM = addedM;
      }
    }
    best.detour.passes.splice(best.place, 0, best.leg);
    if (!best.detours.includes(best.detour)) best.detours.push(best.detour);
  }

  return route.flatMap((leg, i) => {
    const legs: Route = [{ ...leg, points: [leg.points[0]] }];
    const last = (): RouteLeg => legs[legs.length - 1];
    const dry = (to: Point): RouteLeg => ({
      ...leg,
      kind: leg.spray ? 'link' : leg.kind,
      spray: false,
      points: router.path(endOf(last()), to),
    });
    for (const { from, to, detours } of segments[i]) {
      for (const detour of detours.sort((a, b) => distance(from, a.from) - distance(from, b.from))) {
        if (detour.passes.length === 0) continue;
        last().points.push(detour.from);
        for (const pass of detour.passes) legs.push(dry(pass.points[0]), pass);
        legs.push(dry(detour.to), { ...leg, points: [detour.to] });
      }
      last().points.push(to);
    }
    return legs;
  });
}
