/** Joins spray legs by Dubins turns that stay in the airspace. */
import { offset } from '../../../geometry/clip';
import { minBy } from '../../../geometry/math';
import { direction, distance, moved, unitAt, type Point } from '../../../geometry/point';
import { polygonArea } from '../../../geometry/polygon';
import { lengthOf, simplified, withoutRepeats } from '../../../geometry/polyline';
import { refusal } from '../../../model/errors';
import { amount, ENTRANCE, words } from '../../../model/message';
import { type Route } from '../../../model/route';
import type { Context } from '../../site/context';
import { createRouter } from '../../site/transit/router';
import { staysClear } from '../../site/transit/space';
import { arcPoints, dubinsPaths, type Pose } from './dubins';
import { runUp } from './lead-in';

const COMPASS = Array.from({ length: 12 }, (_, i) => unitAt((i * Math.PI) / 6));
/** How much of a straight leg's ends may be given up to make room for a turn, in radii. */
const TRIMS = [
  [0, 1],
  [1, 0],
  [1, 1],
  [2, 2],
];

const endPose = (points: Point[]): Pose => ({
  at: points[points.length - 1],
  way: direction(points[points.length - 2], points[points.length - 1]),
});

/** Gives a path from any of some poses to any of some others, if it finds one. */
function connector({ site, router, settings: { turnRadiusM } }: Context) {
  const roomy = offset([site.airspace], -1.5 * turnRadiusM, turnRadiusM / 5);
  const wide = roomy.length > 0 ? createRouter(minBy(roomy, (part) => -polygonArea(part))) : undefined;
  function direct(starts: Pose[], ends: Pose[]): Point[] | undefined {
    const found = starts.flatMap((start) =>
      ends.flatMap((end) => {
        for (const arcs of dubinsPaths(start, end, turnRadiusM)) {
          const points = arcs.flatMap((arc) => arcPoints(arc, turnRadiusM));
          if (staysClear(points, router)) return [points];
        }
        return [];
      }),
    );
    return found.length > 0 ? minBy(found, lengthOf) : undefined;
  }
  return (starts: Pose[], ends: Pose[]): Point[] | undefined => {
    let rest = direct(starts, ends);
    if (rest || !wide) return rest;
    // Round what is in the way, by a path far enough from the walls to turn on.
    const guide = withoutRepeats(
      simplified(
        wide.path(wide.nearestInside(starts[0].at), wide.nearestInside(ends[0].at)),
        turnRadiusM / 3,
      ),
    );
    const poses = guide.map((at, i) => ({
      at,
      way: direction(guide[i - 1] ?? starts[0].at, guide[i + 1] ?? ends[0].at),
    }));
    const path: Point[] = [];
    let from = starts;
    let passed = -1;
    for (; !rest; rest = direct(from, ends)) {
      const next = poses.findLastIndex((pose, i) => i > passed && direct(from, [pose]));
      if (next < 0) return undefined;
      path.push(...direct(from, [poses[next]])!);
      from = [poses[next]];
      passed = next;
    }
    return [...path, ...rest];
  };
}

/** A leg is flown only if the drone can both reach it and get home from its end; the rest is left as missed. */
export function withTurns(route: Route, context: Context): Route {
  const { site, settings } = context;
  const connect = connector(context);
  // The drone leaves and returns along the hop from the entrance; with no hop, on any heading.
  const atGate = (from: Point, to: Point): Pose[] =>
    (distance(from, to) > 0 ? [direction(from, to)] : COMPASS).map((way) => ({ at: site.gate, way }));
  const legs: Route = [];
  let here: Pose[] = atGate(site.entrance, site.gate);
  let home: Point[] = [];
  for (const leg of route.filter(({ spray }) => spray)) {
    const last = legs.at(-1);
    const [first, second] = leg.points;
    const way = direction(first, second);
    const lengthM = distance(first, second);
    const trimmed = TRIMS.filter(
      ([a, b]) => leg.points.length === 2 && (a + b) * settings.turnRadiusM < lengthM - settings.minRunM,
    ).map(([a, b]) => [
      moved(first, way, a * settings.turnRadiusM),
      moved(second, way, -b * settings.turnRadiusM),
    ]);
    for (const points of [leg.points, ...trimmed].flatMap((line) => [line, line.toReversed()])) {
      const heading = direction(points[0], points[1]);
      const from = here;
      const goesOn =
        !!last && distance(from[0].at, points[0]) < 2e-3 && distance(from[0].way, heading) < 2e-3;
      const there = goesOn
        ? []
        : (connect(from, [{ at: runUp(points, context), way: heading }]) ??
          connect(from, [{ at: points[0], way: heading }]));
      const back = there && connect([endPose(points)], atGate(site.gate, site.entrance));
      if (!back) continue;
      legs.push(
        {
          ...(last && last.patch === leg.patch ? { kind: 'link', patch: leg.patch } : { kind: 'transit' }),
          spray: false,
          points: [...there, points[0]],
        },
        { ...leg, points },
      );
      here = [endPose(points)];
      home = back;
      break;
    }
  }
  if (legs.length === 0)
    throw refusal(
      'no-room-to-turn',
      words`With a turning radius of ${amount(settings.turnRadiusM, 'm')} some weeds cannot be reached and left again, and a sortie has nothing to spray: reduce the radius, or move the ${ENTRANCE} out of its corner.`,
    );
  return [...legs, { kind: 'transit', spray: false, points: home }];
}
