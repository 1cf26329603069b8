/** Quick operations with an anticlockwise convex ring. */
import { lerp, turn, type Point } from './point';
import type { Box, Region, Ring } from './polygon';

export function countLeftOf(a: Point, b: Point, ring: Ring): number {
  let count = 0;
  for (let i = 0; i < ring.length; i++) if (turn(a, b, ring[i]) > 0) count++;
  return count;
}

/** The part of any ring inside the window. Separate parts stay joined by lines of no width. */
export function clippedTo(ring: Ring, window: Ring): Ring {
  let points = ring;
  for (let side = 0; side < window.length; side++) {
    const a = window[side];
    const b = window[(side + 1) % window.length];
    const count = countLeftOf(a, b, points);
    if (count === 0) return [];
    if (count === points.length) continue;
    const kept: Ring = [];
    let from = points[points.length - 1];
    let fromDepth = turn(a, b, from);
    for (let i = 0; i < points.length; i++) {
      const to = points[i];
      const depth = turn(a, b, to);
      if (fromDepth < 0 !== depth < 0) kept.push(lerp(from, to, fromDepth / (fromDepth - depth)));
      if (depth >= 0) kept.push(to);
      from = to;
      fromDepth = depth;
    }
    points = kept;
  }
  return points;
}

/** A region cut down to a box, as cheap input for a boolean inside that box. */
export function within(region: Region, { minX, minY, maxX, maxY }: Box): Region {
  const window = [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
  return region.map((polygon) =>
    polygon.map((ring) => clippedTo(ring, window)).filter((ring) => ring.length > 2),
  );
}

/** Whether every point is on the inner side of every side of a ring, so that the ring holds their hull. */
export const holdsAll = (ring: Ring, points: Ring): boolean =>
  ring.every((a, side) => points.every((point) => turn(a, ring[(side + 1) % ring.length], point) >= 0));
