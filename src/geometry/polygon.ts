import { sum } from './math';
import { turn, type Point } from './point';

/** Open: the last point is not a repeat of the first. */
export type Ring = Point[];
/** An anticlockwise shell, then its clockwise holes: the inside is always on the left. */
export type Polygon = Ring[];
/** Polygons that do not overlap. */
export type Region = Polygon[];

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** Positive for an anticlockwise ring. */
export function signedArea(ring: readonly Point[]): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += turn(ring[0], ring[i - 1], ring[i]);
  return twice / 2;
}

export const polygonArea = (polygon: Polygon): number => sum(polygon, signedArea);
export const regionArea = (region: Region): number => sum(region, polygonArea);
export const closed = (ring: Ring): Point[] => [...ring, ring[0]];

export function boxOf(points: readonly Point[], paddingM = 0): Box {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = 0; i < points.length; i++) {
    const { x, y } = points[i];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return { minX: minX - paddingM, minY: minY - paddingM, maxX: maxX + paddingM, maxY: maxY + paddingM };
}

/** For pairs of numbers, such as longitudes and latitudes. */
export const boxOfPairs = (pairs: readonly number[][]): Box => boxOf(pairs.map(([x, y]) => ({ x, y })));

export const boxesMeet = (a: Box, b: Box): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;

export function boxGap(a: Box, b: Box): number {
  const dx = Math.max(0, a.minX - b.maxX, b.minX - a.maxX);
  const dy = Math.max(0, a.minY - b.maxY, b.minY - a.maxY);
  return Math.sqrt(dx * dx + dy * dy);
}

export function gapToBox({ x, y }: Point, box: Box): number {
  const dx = Math.max(0, x - box.maxX, box.minX - x);
  const dy = Math.max(0, y - box.maxY, box.minY - y);
  return Math.sqrt(dx * dx + dy * dy);
}

/** The centre of mass, which for a hollow or bent polygon may lie outside it. */
export function centroidOf(polygon: Polygon): Point {
  const origin = polygon[0][0];
  let x = 0;
  let y = 0;
  let weight = 0;
  for (const ring of polygon) {
    ring.forEach((a, i) => {
      const b = ring[(i + 1) % ring.length];
      const twice = turn(origin, a, b);
      x += (origin.x + a.x + b.x) * twice;
      y += (origin.y + a.y + b.y) * twice;
      weight += 3 * twice;
    });
  }
  return weight === 0 ? origin : { x: x / weight, y: y / weight };
}

export function polygonContains(polygon: Polygon, p: Point): boolean {
  let inside = false;
  for (const ring of polygon) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const a = ring[j];
      const b = ring[i];
      if (a.y > p.y !== b.y > p.y && p.x < a.x + ((p.y - a.y) / (b.y - a.y)) * (b.x - a.x)) inside = !inside;
    }
  }
  return inside;
}

export function convexHull(points: readonly Point[]): Ring {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  if (sorted.length < 3) return sorted;
  const hull: Ring = [];
  for (let side = 0; side < 2; side++) {
    const floor = hull.length + 2;
    for (const point of sorted) {
      while (hull.length >= floor && turn(hull[hull.length - 2], hull[hull.length - 1], point) <= 0)
        hull.pop();
      hull.push(point);
    }
    hull.pop();
    sorted.reverse();
  }
  return hull;
}
