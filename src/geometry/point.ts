import { clamp, cos, sin, toRadians } from './math';

/** Metres east and north on the job's plane; also used for vectors. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const leftOf = (a: Point): Point => ({ x: -a.y, y: a.x });
export const rightOf = (a: Point): Point => ({ x: a.y, y: -a.x });
export const moved = (a: Point, way: Point, byM: number): Point => ({
  x: a.x + way.x * byM,
  y: a.y + way.y * byM,
});
export const lerp = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

/** Positive where a, b, c turn left. */
export const turn = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export function distance(a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  return Math.sqrt(dx * dx + dy * dy);
}

/** The unit vector from a to b; east where they coincide. */
export function direction(a: Point, b: Point): Point {
  const length = distance(a, b);
  return length === 0 ? { x: 1, y: 0 } : { x: (b.x - a.x) / length, y: (b.y - a.y) / length };
}

/** 1 where a, b, c run straight on, and -1 where they turn back. */
export const turnCosine = (a: Point, b: Point, c: Point): number =>
  ((b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y)) / (distance(a, b) * distance(b, c) || 1);

/** The unit vector from b into the corner that a, b, c make. */
export const inwardAt = (a: Point, b: Point, c: Point): Point =>
  direction({ x: 0, y: 0 }, moved(direction(b, a), direction(b, c), 1));

/** The unit vector at an angle anticlockwise from east. */
export const unitAt = (radians: number): Point =>
  direction({ x: 0, y: 0 }, { x: cos(radians), y: sin(radians) });

/** The unit vector at a bearing clockwise from north. */
export const unitAtBearing = (degrees: number): Point => unitAt(toRadians(90 - degrees));

export function nearestOnSegment(p: Point, a: Point, b: Point): Point {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const squared = dx * dx + dy * dy;
  return squared === 0 ? a : lerp(a, b, clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / squared, 0, 1));
}

/** The distance to `nearestOnSegment`, for loops that would make millions of points. */
export function distanceToSegment(p: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const squared = dx * dx + dy * dy;
  const t = squared === 0 ? 0 : clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / squared, 0, 1);
  const eastM = a.x + dx * t - p.x;
  const northM = a.y + dy * t - p.y;
  return Math.sqrt(eastM * eastM + northM * northM);
}

/** How far along ab, from 0 to 1, it meets cd; undefined if they miss or are parallel. */
export function crossingAt(a: Point, b: Point, c: Point, d: Point): number | undefined {
  const denominator = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  if (denominator === 0) return undefined;
  const t = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / denominator;
  const u = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / denominator;
  return t >= 0 && t <= 1 && u >= 0 && u <= 1 ? t : undefined;
}

/** The point so far along a unit vector from the origin, and so far to its left. */
export const pointAt = (way: Point, alongM: number, acrossM: number): Point => ({
  x: way.x * alongM - way.y * acrossM,
  y: way.y * alongM + way.x * acrossM,
});
