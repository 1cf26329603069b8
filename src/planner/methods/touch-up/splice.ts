/** Puts passes into a route where they lengthen it least. */
import { indexBoxes } from '../../../geometry/box-index';
import { joined } from '../../../geometry/lists';
import { clamp, minBy } from '../../../geometry/math';
import { distance, lerp, nearestOnSegment, type Point } from '../../../geometry/point';
import { boxOf } from '../../../geometry/polygon';
import type { Route, RouteLeg } from '../../../model/route';
import type { Context } from '../../site/context';
import type { Router } from '../../site/transit/router';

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
  detours: Detour[];
}

/** A pass, flown between `before` and `after` at some place in a detour. */
interface Option {
  detours: Detour[];
  detour: Detour;
  place: number;
  leg: RouteLeg;
  before: Point;
  after: Point;
  /** What it adds if nothing is in the way. */
  boundM: number;
}

const addedM = (before: Point, leg: RouteLeg, after: Point, length: typeof distance): number =>
  length(before, leg.points[0]) + length(endOf(leg), after) - distance(before, after);

/** A sprayed segment is left and rejoined at one point, away from its corners, so that its swath stays whole. */
function newDetour({ from, to }: Segment, towards: Point): Detour {
  const share = distance(from, nearestOnSegment(towards, from, to)) / (distance(from, to) || 1);
  const at = lerp(from, to, clamp(share, 0.1, 0.9));
  return { from: at, to: at, passes: [] };
}

/** `legs` are one pass, either way round. */
function addOptions(options: Option[], segment: Segment, legs: RouteLeg[]): void {
  const { detours } = segment;
  for (const detour of segment.spray ? [...detours, newDetour(segment, legs[0].points[0])] : detours) {
    for (let place = 0; place <= detour.passes.length; place++) {
      const before = place === 0 ? detour.from : endOf(detour.passes[place - 1]);
      const after = place === detour.passes.length ? detour.to : detour.passes[place].points[0];
      for (const leg of legs)
        options.push({
          detours,
          detour,
          place,
          leg,
          before,
          after,
          boundM: addedM(before, leg, after, distance),
        });
    }
  }
}

/** The true length is dear, and the option with the least bound rules out most others. */
function cheapest(options: Option[], router: Router): Option {
  const trueM = ({ before, leg, after }: Option): number =>
    addedM(before, leg, after, (a, b) => router.distance(a, b));
  let best = minBy(options, ({ boundM }) => boundM);
  let leastM = trueM(best);
  for (const option of options) {
    const optionM = option.boundM < leastM ? trueM(option) : Infinity;
    if (optionM < leastM) {
      best = option;
      leastM = optionM;
    }
  }
  return best;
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
  const open = joined(segments).filter(({ spray }) => !spray || settings.turnRadiusM === 0);
  const all = isBest && open.some(isBest) ? open.filter(isBest) : open;
  const index = indexBoxes(all.map(({ from, to }) => boxOf([from, to])));

  for (const pass of passes) {
    const [start] = pass.points;
    const legs = [pass, { ...pass, points: pass.points.toReversed() }];
    const options: Option[] = [];
    for (const i of index.nearest(start.x, start.y, NEAR_SEGMENTS)) addOptions(options, all[i], legs);
    const best = cheapest(options, router);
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
