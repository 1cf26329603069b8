import { offsetSharp } from '../../../geometry/clip';
import { EdgeGrid, type Edge } from '../../../geometry/edge-grid';
import { minBy } from '../../../geometry/math';
import { crossingAt, distance, lerp, nearestOnSegment, turn, type Point } from '../../../geometry/point';
import { boxOf, type Polygon } from '../../../geometry/polygon';
import { lengthOf, simplified } from '../../../geometry/polyline';
import { pathFinder } from './visibility';

/** Questions about the airspace. Points up to 2 mm outside it, as rounding leaves them, count as inside. */
export interface Router {
  contains(point: Point): boolean;
  /** The point itself if it is in the airspace. */
  nearestInside(point: Point): Point;
  /** Whether the straight line stays in the airspace; `from` must lie in it. */
  isClear(from: Point, to: Point): boolean;
  /** The parts of any segment that lie in the airspace, in order. */
  clip(from: Point, to: Point): [Point, Point][];
  /** The shortest safe path between two points of the airspace, with both ends. */
  path(from: Point, to: Point): Point[];
  /** The length of that path. */
  distance(from: Point, to: Point): number;
}

/** Walls stand this far outside the airspace, so that a path along its edge never touches one. */
const WALL_GAP_M = 0.003;
/** Two waypoints round a bend become one where that adds less than this. */
const BEND_DETOUR_M = 0.02;

/** Where the lines a-b and d-c meet beyond b and c, if the path bends the same way at both. */
function apex(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  const first = turn(a, b, c);
  const second = turn(b, c, d);
  const denominator = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  return first * second > 0 && first * denominator > 0 ? lerp(b, a, -second / denominator) : undefined;
}

/** A path round a margin's arc has a waypoint every few degrees; a few outside the arc do as well. */
function withFewerBends(path: Point[], isClear: Router['isClear']): Point[] {
  const points = [...path];
  for (let merging = true; merging;) {
    merging = false;
    for (let i = 1; i + 2 < points.length; i++) {
      const [a, b, c, d] = points.slice(i - 1, i + 3);
      const corner = apex(a, b, c, d);
      if (!corner || distance(b, corner) + distance(corner, c) - distance(b, c) > BEND_DETOUR_M) continue;
      if (!isClear(a, corner) || !isClear(d, corner)) continue;
      points.splice(i, 2, corner);
      merging = true;
    }
  }
  return points;
}

export function createRouter(airspace: Polygon): Router {
  const outline = new EdgeGrid(airspace);
  const walls = new EdgeGrid(offsetSharp([airspace], WALL_GAP_M).flat());
  const ringsByWall = new Map<Edge, number>();
  const ringOf = (wall: Edge): number => {
    let ring = ringsByWall.get(wall);
    if (ring === undefined) {
      const at = lerp(wall.from, wall.to, 0.5);
      const beside = outline.near(boxOf([outline.nearest(at)], WALL_GAP_M));
      ring = minBy(beside, (edge) => distance(at, nearestOnSegment(at, edge.from, edge.to))).ring;
      ringsByWall.set(wall, ring);
    }
    return ring;
  };
  const findPath = pathFinder(airspace, walls, ringOf);
  const contains = (point: Point): boolean => walls.contains(point);
  const isClear = (from: Point, to: Point): boolean => !walls.hit(from, to);

  return {
    contains,
    isClear,
    nearestInside: (point) => (contains(point) ? point : outline.nearest(point)),
    path(from, to) {
      const blocker = walls.hit(from, to);
      if (!blocker) return [from, to];
      return withFewerBends(simplified(findPath(from, to, blocker), 1e-6), isClear);
    },
    distance(from, to) {
      const blocker = walls.hit(from, to);
      return blocker ? lengthOf(findPath(from, to, blocker)) : distance(from, to);
    },
    clip(from, to) {
      if (isClear(from, to)) return contains(from) ? [[from, to]] : [];
      const cuts = [...outline.along(from, to)].flatMap(
        (edge) => crossingAt(from, to, edge.from, edge.to) ?? [],
      );
      const stops = [from, ...cuts.sort((a, b) => a - b).map((t) => lerp(from, to, t)), to];
      const parts: [Point, Point][] = [];
      for (let i = 1; i < stops.length; i++) {
        const a = stops[i - 1];
        const b = stops[i];
        if (!isClear(a, b) || !contains(a)) continue;
        const last = parts.at(-1);
        if (last?.[1] === a) last[1] = b;
        else parts.push([a, b]);
      }
      return parts.filter(([a, b]) => distance(a, b) > 1e-3);
    },
  };
}

/** Whether a path that starts in the airspace stays in it. */
export const staysClear = (points: readonly Point[], router: Router): boolean =>
  points.every((to, i) => i === 0 || router.isClear(points[i - 1], to));

/** The same for a path that may start anywhere. */
export const liesInAirspace = (points: readonly Point[], router: Router): boolean =>
  router.contains(points[0]) && staysClear(points, router);
