/** A route as an autopilot sees it: waypoints where the path turns, and the stretches along them that are sprayed. */
import { distance, lerp, turn, type Point } from '../geometry/point';
import type { Route } from '../model/route';

export interface Waypoint {
  at: Point;
  /** Above the take-off point. */
  heightM: number;
  /** The drone stops here for so long, and cuts no corner. */
  holdS?: number;
}

/** Metres along the path from its start. */
export interface Stretch {
  fromM: number;
  toM: number;
}

/** A waypoint radius that keeps a pattern's corners. */
export const TIGHT_RADIUS_M = 0.25;
/** ArduPilot keeps a hold in whole seconds. */
export const HOLD_S = 1;

/** For coordinates that were rounded to be saved. */
const STRAIGHT_M = 0.002;
/** What the half metre that is promised over terrain leaves, after the route's own error. */
const LEVEL_M = 0.1;

/** The points of a path that are not on a straight line between two others that are kept. */
function bendsAmong(
  count: number,
  isOnLine: (first: number, middle: number, last: number) => boolean,
): number[] {
  const kept = [0];
  for (let i = 1; i < count - 1; i++) {
    const first = kept[kept.length - 1];
    let middle = i;
    while (middle > first && isOnLine(first, middle, i + 1)) middle--;
    if (middle > first) kept.push(i);
  }
  return [...kept, count - 1];
}

function liesBetween(a: Point, b: Point, c: Point): boolean {
  const lengthM = distance(a, c);
  return (
    Math.abs(turn(a, b, c)) < STRAIGHT_M * lengthM && distance(a, b) < lengthM && distance(b, c) < lengthM
  );
}

/** The indices of a path's ends, and of the points at which it turns. */
export const cornersOf = (points: readonly Point[]): number[] =>
  bendsAmong(points.length, (first, middle, last) =>
    liesBetween(points[first], points[middle], points[last]),
  );

/** With `atSwitches`, there is also a waypoint wherever the spray switches. */
export function waypointsOf(route: Route, altitudeM: number, atSwitches = false): Waypoint[] {
  const all = route.flatMap(({ points, heightsM, spray }, leg) =>
    points
      .map((at, i) => ({
        at,
        heightM: heightsM?.[i] ?? altitudeM,
        switches: i === points.length - 1 && spray !== route[leg + 1]?.spray,
      }))
      .slice(leg === 0 ? 0 : 1),
  );
  const kept = bendsAmong(all.length, (first, middle, last) => {
    const a = all[first];
    const b = all[middle];
    const c = all[last];
    if ((atSwitches && b.switches) || !liesBetween(a.at, b.at, c.at)) return false;
    const share = distance(a.at, b.at) / distance(a.at, c.at);
    return Math.abs(a.heightM + share * (c.heightM - a.heightM) - b.heightM) < LEVEL_M;
  });
  return kept.map((i) => ({ at: all[i].at, heightM: all[i].heightM }));
}

export function stationsOf(points: readonly Point[]): number[] {
  let stationM = 0;
  return points.map((point, i) => (stationM += distance(points[i - 1] ?? point, point)));
}

export const waypointBetween = (from: Waypoint, to: Waypoint, share: number): Waypoint => ({
  at: lerp(from.at, to.at, share),
  heightM: from.heightM + share * (to.heightM - from.heightM),
});

export function sprayedStretches(route: Route): Stretch[] {
  const stretches: Stretch[] = [];
  let stationM = 0;
  route.forEach(({ points, spray }, leg) => {
    const fromM = stationM;
    for (let i = 1; i < points.length; i++) stationM += distance(points[i - 1], points[i]);
    if (spray && route[leg - 1]?.spray) stretches[stretches.length - 1].toM = stationM;
    else if (spray) stretches.push({ fromM, toM: stationM });
  });
  return stretches;
}
