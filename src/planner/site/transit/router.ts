import { type Edge } from '../../../geometry/edge-grid';
import { minBy } from '../../../geometry/math';
import {
  distance,
  distanceToSegment,
  inwardAt,
  lerp,
  moved,
  turn,
  type Point,
} from '../../../geometry/point';
import { boxOf, type Polygon } from '../../../geometry/polygon';
import { lengthOf, simplified } from '../../../geometry/polyline';
import { spaceOf, WALL_GAP_M, type Space } from './space';
import { pathFinder } from './visibility';

/** The same for the airspace, which is in one piece. */
export interface Router extends Space {
  /** The shortest safe path between two points of the airspace, with both ends. */
  path(from: Point, to: Point): Point[];
  /** The length of that path. */
  distance(from: Point, to: Point): number;
}

export interface Bends {
  /** Two waypoints round a bend become one where that adds less than this. */
  detourM: number;
  /** A drone that cuts its corners aims this much wide of each, where there is room. */
  wideM: number;
}

const TIGHT_BENDS: Bends = { detourM: 0.02, wideM: 0 };

/** Where the lines a-b and d-c meet beyond b and c, if the path bends the same way at both. */
function apex(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  const first = turn(a, b, c);
  const second = turn(b, c, d);
  const denominator = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  return first * second > 0 && first * denominator > 0 ? lerp(b, a, -second / denominator) : undefined;
}

/** A path round a margin's arc has a waypoint every few degrees; a few outside the arc do as well. */
function withFewerBends(path: Point[], space: Space, detourM: number): Point[] {
  const points = [...path];
  for (let merging = true; merging;) {
    merging = false;
    for (let i = 1; i + 2 < points.length; i++) {
      const [a, b, c, d] = points.slice(i - 1, i + 3);
      const corner = apex(a, b, c, d);
      if (!corner || distance(b, corner) + distance(corner, c) - distance(b, c) > detourM) continue;
      if (!space.isClear(a, corner) || !space.isClear(d, corner)) continue;
      points.splice(i, 2, corner);
      merging = true;
    }
  }
  return points;
}

function withWiderBends(path: Point[], space: Space, wideM: number): Point[] {
  const points = [...path];
  for (let i = 1; i + 1 < points.length; i++) {
    const wide = moved(path[i], inwardAt(path[i - 1], path[i], path[i + 1]), -wideM);
    if (space.isClear(points[i - 1], wide) && space.isClear(points[i + 1], wide)) points[i] = wide;
  }
  return points;
}

export function createRouter(airspace: Polygon, { detourM, wideM } = TIGHT_BENDS): Router {
  const { outline, walls, ...space } = spaceOf([airspace]);
  const ringsByWall = new Map<Edge, number>();
  const ringOf = (wall: Edge): number => {
    let ring = ringsByWall.get(wall);
    if (ring === undefined) {
      const at = lerp(wall.from, wall.to, 0.5);
      const beside = outline.near(boxOf([outline.nearest(at)], WALL_GAP_M));
      ring = minBy(beside, (edge) => distanceToSegment(at, edge.from, edge.to)).ring;
      ringsByWall.set(wall, ring);
    }
    return ring;
  };
  const findPath = pathFinder(airspace, walls, ringOf);

  return {
    ...space,
    path(from, to) {
      const blocker = walls.hit(from, to);
      if (!blocker) return [from, to];
      const path = withFewerBends(simplified(findPath(from, to, blocker), 1e-6), space, detourM);
      return wideM > 0 ? withWiderBends(path, space, wideM) : path;
    },
    distance(from, to) {
      const blocker = walls.hit(from, to);
      return blocker ? lengthOf(findPath(from, to, blocker)) : distance(from, to);
    },
  };
}
