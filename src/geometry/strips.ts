/** Parallel strips over a region, and the lanes down their middles. */
import { minBy } from './math';
import { cross, direction, dot, leftOf, pointAt, type Point } from './point';
import type { Ring } from './polygon';

type Span = [fromM: number, toM: number];

/** Weeds thinner than this along a strip's side are left to the swath's tolerance. */
const GRAZE_M = 0.004;

/** The least and greatest of `dot(axis, point)`. */
export function extentAlong(points: readonly Point[], axis: Point): Span {
  let low = Infinity;
  let high = -Infinity;
  for (const point of points) {
    const value = dot(axis, point);
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

export function widthAcross(points: readonly Point[], way: Point): number {
  const [lowM, highM] = extentAlong(points, leftOf(way));
  return highM - lowM;
}

/** The heading of the narrowest strip that holds a convex ring. */
export const narrowestWay = (hull: Ring): Point =>
  minBy(
    hull.map((from, i) => direction(from, hull[(i + 1) % hull.length])),
    (way) => widthAcross(hull, way),
  );

export interface Grid {
  way: Point;
  /** The right-hand side of the first strip, as `cross(way, point)`. */
  firstM: number;
  count: number;
  widthM: number;
}

/** The fewest strips that cover some points, with `share` of the width to spare on the right. */
export function gridOver(points: readonly Point[], way: Point, widthM: number, share = 0.5): Grid {
  const [lowM, highM] = extentAlong(points, leftOf(way));
  const count = Math.max(1, Math.ceil((highM - lowM - 2 * GRAZE_M) / widthM));
  return { way, firstM: lowM - share * (count * widthM - (highM - lowM)), count, widthM };
}

/** Lanes in order across the grid, each just long enough for what lies in its strip. A gap under `bridgeM` is bridged. */
export function lanesOver(
  rings: readonly Ring[],
  { way, firstM, count, widthM }: Grid,
  bridgeM: number,
  shortestM: number,
): Point[][] {
  const strips = Array.from({ length: count }, () => ({ spans: [] as Span[], crossings: [] as number[] }));
  const graze = GRAZE_M / widthM;
  for (const ring of rings) {
    let u0 = dot(way, ring[ring.length - 1]);
    let v0 = (cross(way, ring[ring.length - 1]) - firstM) / widthM;
    for (const point of ring) {
      const u1 = dot(way, point);
      const v1 = (cross(way, point) - firstM) / widthM;
      const low = Math.min(v0, v1);
      const high = Math.max(v0, v1);
      const slope = high > low ? (u1 - u0) / (v1 - v0) : 0;
      for (let row = Math.max(0, Math.floor(low + graze)); row < count && row < high - graze; row++) {
        const { spans, crossings } = strips[row];
        const a = high > low ? u0 + slope * (Math.max(low, row + graze) - v0) : u0;
        const b = high > low ? u0 + slope * (Math.min(high, row + 1 - graze) - v0) : u1;
        const from = Math.min(a, b);
        const to = Math.max(a, b);
        const last = spans[spans.length - 1] as Span | undefined;
        if (last && from <= last[1] + bridgeM && to >= last[0] - bridgeM) {
          last[0] = Math.min(last[0], from);
          last[1] = Math.max(last[1], to);
        } else spans.push([from, to]);
        if (low <= row + 0.5 && high > row + 0.5) crossings.push(u0 + slope * (row + 0.5 - v0));
      }
      u0 = u1;
      v0 = v1;
    }
  }
  const lanes: Point[][] = [];
  strips.forEach(({ spans, crossings }, row) => {
    crossings.sort((a, b) => a - b);
    for (let i = 1; i < crossings.length; i += 2) spans.push([crossings[i - 1], crossings[i]]);
    spans.sort((a, b) => a[0] - b[0]);
    const lineM = firstM + (row + 0.5) * widthM;
    for (let i = 0; i < spans.length;) {
      const fromM = spans[i][0];
      let toM = spans[i][1];
      for (i++; i < spans.length && spans[i][0] <= toM + bridgeM; i++) toM = Math.max(toM, spans[i][1]);
      const spareM = Math.max(0, shortestM - (toM - fromM)) / 2;
      lanes.push([pointAt(way, fromM - spareM, lineM), pointAt(way, toM + spareM, lineM)]);
    }
  });
  return lanes;
}
