import { offsetSharp } from '../../../geometry/clip';
import { EdgeGrid } from '../../../geometry/edge-grid';
import { crossingAt, distance, lerp, type Point } from '../../../geometry/point';
import type { Region } from '../../../geometry/polygon';

/** Questions about a region. Points up to 2 mm outside it, as rounding leaves them, count as inside. */
export interface Space {
  contains(point: Point): boolean;
  /** The point itself if it is inside. */
  nearestInside(point: Point): Point;
  /** Whether the straight line stays inside; `from` must lie there. */
  isClear(from: Point, to: Point): boolean;
  /** The parts of any segment that lie inside, in order. */
  clip(from: Point, to: Point): [Point, Point][];
}

/** Walls stand this far outside the region, so that a path along its edge never touches one. */
export const WALL_GAP_M = 0.003;

export function spaceOf(region: Region): Space & { outline: EdgeGrid; walls: EdgeGrid } {
  const outline = new EdgeGrid(region.flat());
  const walls = new EdgeGrid(offsetSharp(region, WALL_GAP_M).flat());
  const contains = (point: Point): boolean => walls.contains(point);
  const isClear = (from: Point, to: Point): boolean => !walls.hit(from, to);
  return {
    outline,
    walls,
    contains,
    isClear,
    nearestInside: (point) => (contains(point) ? point : outline.nearest(point)),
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

/** Whether a path that starts in a space stays in it. */
export const staysClear = (points: readonly Point[], space: Space): boolean =>
  points.every((to, i) => i === 0 || space.isClear(points[i - 1], to));

/** The same for a path that may start anywhere. */
export const liesIn = (points: readonly Point[], space: Space): boolean =>
  space.contains(points[0]) && staysClear(points, space);
