/** Makes spray runs fit a turning radius: corners are rounded where there is room, and the run is broken where not. */
import { atan2 } from '../../../geometry/math';
import { cross, direction, distance, dot, leftOf, moved, type Point } from '../../../geometry/point';
import { simplified, withoutRepeats } from '../../../geometry/polyline';
import { routePoints, tidied, type Route } from '../../../model/route';
import type { Context } from '../../site/context';
import { staysClear } from '../../site/transit/space';
import { ARC_STEP_RAD, arcPoints } from './dubins';

const turnRad = (a: Point, b: Point, c: Point): number =>
  atan2(cross(direction(a, b), direction(b, c)), dot(direction(a, b), direction(b, c)));

/** Whether a corner is one step of an arc of at least this radius. */
export function isGentle(a: Point, b: Point, c: Point, radiusM: number): boolean {
  const rad = Math.abs(turnRad(a, b, c));
  return (
    rad <= 1.05 * ARC_STEP_RAD && rad * radiusM <= 0.51 * (distance(a, b) + distance(b, c)) + 0.003 * radiusM
  );
}

function rounded(run: Point[], { router, settings: { turnRadiusM, widthM } }: Context): Point[][] {
  if (run.slice(2).every((to, i) => isGentle(run[i], run[i + 1], to, turnRadiusM))) return [run];
  const smooth = withoutRepeats(simplified(run, widthM / 4));
  const points = smooth.length > 1 && staysClear(smooth, router) ? smooth : run;
  const pieces = [[points[0]]];
  for (let i = 1; i < points.length - 1; i++) {
    const piece = pieces[pieces.length - 1];
    const a = piece[piece.length - 1];
    const b = points[i];
    const c = points[i + 1];
    const before = direction(a, b);
    const after = direction(b, c);
    const side = Math.sign(turnRad(a, b, c));
    const backM = (turnRadiusM * Math.abs(cross(before, after))) / Math.max(1e-9, 1 + dot(before, after));
    const from = moved(b, before, -backM);
    const to = moved(b, after, backM);
    const fits = dot(before, after) > -0.99 && backM < distance(a, b) - 0.01 && backM < distance(b, c) - 0.01;
    const arc = fits
      ? arcPoints({ centre: moved(from, leftOf(before), side * turnRadiusM), from, to, side }, turnRadiusM)
      : [];
    if (fits && staysClear(arc, router)) piece.push(...arc);
    else {
      piece.push(b);
      pieces.push([b]);
    }
  }
  pieces[pieces.length - 1].push(points[points.length - 1]);
  return pieces.map((piece) => withoutRepeats(piece));
}

/** Each spray leg of the result can be flown at the radius; the turns between legs are made later. */
export function withRoundedRuns(route: Route, context: Context): Route {
  if (context.settings.turnRadiusM === 0) return route;
  const joined: Route = [];
  for (const leg of tidied(route)) {
    const last = joined.at(-1);
    if (last?.spray && leg.kind === 'headland' && last.kind === 'headland')
      last.points = routePoints([last, leg]);
    else joined.push(leg);
  }
  return withRoundedLegs(joined, context);
}

/** A link of no length follows each piece, since the bar will not pivot from one to the next. */
export function withRoundedLegs(route: Route, context: Context): Route {
  if (context.settings.turnRadiusM === 0) return route;
  return route.flatMap((leg) =>
    leg.spray
      ? rounded(withoutRepeats(leg.points), context).flatMap((points): Route => [
          { ...leg, points },
          { ...leg, kind: 'link', spray: false, points: [points.at(-1)!, points.at(-1)!] },
        ])
      : [leg],
  );
}
