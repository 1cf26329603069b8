/** Routes in metres, as the planner's stages pass them on. */
import { joined } from '../geometry/lists';
import { sum } from '../geometry/math';
import type { Point } from '../geometry/point';
import { lengthOf, withoutRepeats } from '../geometry/polyline';
import type { LegKind } from './plan';

export interface RouteLeg {
  kind: LegKind;
  spray: boolean;
  patch?: number;
  points: Point[];
  heightsM?: number[];
}

/** Each leg starts where the one before it ends. A whole route runs from the gate to the gate. */
export type Route = RouteLeg[];

export const routeLength = (route: Route): number => sum(route, (leg) => lengthOf(leg.points));
export const sprayedLength = (route: Route): number => routeLength(route.filter((leg) => leg.spray));
export const routePoints = (route: Route): Point[] => withoutRepeats(joined(route.map((leg) => leg.points)));

/** The stretches flown with the spray on throughout. The bar pivots within a run, not between runs. */
export function sprayRuns(route: Route): Point[][] {
  const runs: Route[] = [];
  route.forEach((leg, i) => {
    if (!leg.spray) return;
    if (i > 0 && route[i - 1].spray) runs[runs.length - 1].push(leg);
    else runs.push([leg]);
  });
  return runs.map(routePoints).filter((run) => run.length > 1);
}

/** Drops repeated points and legs of no length, leaving each leg to start exactly where the last ends. */
export function tidied(route: Route): Route {
  const legs: Route = [];
  for (const leg of route) {
    const start = legs.at(-1)?.points.at(-1);
    const points = withoutRepeats(start ? [start, ...leg.points] : leg.points);
    if (points.length > 1) legs.push({ ...leg, points });
  }
  return legs;
}
