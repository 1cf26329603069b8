/** A route as a chain of waypoints that can be edited in place, each with its share of the swath. */
import { direction, moved, type Point } from '../../../../geometry/point';
import type { Ring } from '../../../../geometry/polygon';
import { pivotPieces, strip } from '../../../../geometry/swath';
import type { Route, RouteLeg } from '../../../../model/route';
import type { Stretch } from './stretch';

/** Neighbouring pieces must overlap, or rounding leaves hairlines between them. */
export const PADDING_M = 0.003;

export interface Waypoint {
  at: Point;
  /** The leg of the segment that starts here. */
  leg: RouteLeg;
  before?: Waypoint;
  after?: Waypoint;
  /** The swath along that segment, and of the bar's pivot at the waypoint. */
  strip: Ring[];
  pivot: Ring[];
  /** The last round in which it moved, from 1. */
  movedIn: number;
}

/** Four in a row, of which the middle two may move. */
export type Window = [Waypoint, Waypoint, Waypoint, Waypoint];

function sweep(waypoint: Waypoint, widthM: number): void {
  const { before, at, after, leg } = waypoint;
  const radiusM = widthM / 2 + PADDING_M;
  waypoint.strip = leg.spray && after ? [strip(at, after.at, radiusM, PADDING_M)] : [];
  waypoint.pivot =
    leg.spray && after && before?.leg.spray ? pivotPieces(before.at, at, after.at, radiusM) : [];
}

export function waypointsOf(route: Route, widthM: number): Waypoint[] {
  const waypoints = route.flatMap((leg, i) =>
    leg.points
      .slice(0, i < route.length - 1 ? -1 : undefined)
      .map((at): Waypoint => ({ at, leg, strip: [], pivot: [], movedIn: 0 })),
  );
  waypoints.forEach((waypoint, i) =>
    sweep(Object.assign(waypoint, { before: waypoints[i - 1], after: waypoints[i + 1] }), widthM),
  );
  return waypoints;
}

export function routeFrom(first: Waypoint): Route {
  const route: Route = [];
  for (let waypoint = first; waypoint.after; waypoint = waypoint.after) {
    if (waypoint.leg !== waypoint.before?.leg) route.push({ ...waypoint.leg, points: [waypoint.at] });
    route[route.length - 1].points.push(waypoint.after.at);
  }
  return route;
}

/** With a segment more at each end, for the corners there; at the gate it runs straight on. */
export const stretchOf = ([a, b, c, d]: Window): Stretch => ({
  points: [
    a.before?.at ?? moved(a.at, direction(b.at, a.at), 1),
    a.at,
    b.at,
    c.at,
    d.at,
    d.after?.at ?? moved(d.at, direction(c.at, d.at), 1),
  ],
  sprays: [!!a.before?.leg.spray, a.leg.spray, b.leg.spray, c.leg.spray, !!d.after && d.leg.spray],
});

export function reshape([a, b, c, d]: Window, { points, sprays }: Stretch, widthM: number): void {
  b.at = points[2];
  if (points[3] === d.at) {
    Object.assign(b, { after: d, leg: c.leg });
    Object.assign(c, { strip: [], pivot: [] });
    d.before = b;
  } else {
    c.at = points[3];
    if (sprays[2] && !b.leg.spray) b.leg = { ...c.leg, kind: b.leg.kind === 'link' ? 'link' : 'pass' };
  }
  for (const waypoint of [a, b, b.after!, d]) sweep(waypoint, widthM);
}
