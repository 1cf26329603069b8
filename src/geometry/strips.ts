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
  for (let i = 0; i < points.length; i++) {
    const value = dot(axis, points[i]);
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

/** Adds a span to a strip's spans, which stay in order as from, to, from, to. It joins those that it comes within `bridgeM` of. */
function addSpan(spans: number[], fromM: number, toM: number, bridgeM: number): void {
  let first = 0;
  while (first < spans.length && spans[first + 1] + bridgeM < fromM) first += 2;
  let end = first;
  while (end < spans.length && spans[end] <= toM + bridgeM) end += 2;
  if (end === first) {
    if (first === spans.length) spans.push(fromM, toM);
    else spans.splice(first, 0, fromM, toM);
    return;
  }
  spans[first] = Math.min(fromM, spans[first]);
  spans[first + 1] = Math.max(toM, spans[end - 1]);
  if (end > first + 2) spans.splice(first + 2, end - first - 2);
}

function addInOrder(values: number[], value: number): void {
  let i = values.length;
  for (; i > 0 && values[i - 1] > value; i--) values[i] = values[i - 1];
  values[i] = value;
}

/** For each strip, where the rings' ground lies along it, as from, to, from, to. A gap under `bridgeM` is bridged. */
export function spansOver(
  rings: readonly Ring[],
  { way, firstM, count, widthM }: Grid,
  bridgeM: number,
): number[][] {
  const spans: number[][] = [];
  // Where the outlines cross each strip's middle, which finds the ground that fills a strip from side to side.
  const crossings: number[][] = [];
  for (let row = 0; row < count; row++) {
    spans.push([]);
    crossings.push([]);
  }
  const graze = GRAZE_M / widthM;
  // Edges in a row mostly lie in one strip, so their span is added only when the outline leaves it.
  let openRow = -1;
  let openFromM = 0;
  let openToM = 0;
  for (const ring of rings) {
    let u0 = dot(way, ring[ring.length - 1]);
    let v0 = (cross(way, ring[ring.length - 1]) - firstM) / widthM;
    for (let i = 0; i < ring.length; i++) {
      const u1 = dot(way, ring[i]);
      const v1 = (cross(way, ring[i]) - firstM) / widthM;
      const low = Math.min(v0, v1);
      const high = Math.max(v0, v1);
      const slope = high > low ? (u1 - u0) / (v1 - v0) : 0;
      for (let row = Math.max(0, Math.floor(low + graze)); row < count && row < high - graze; row++) {
        const a = high > low ? u0 + slope * (Math.max(low, row + graze) - v0) : u0;
        const b = high > low ? u0 + slope * (Math.min(high, row + 1 - graze) - v0) : u1;
        const fromM = Math.min(a, b);
        const toM = Math.max(a, b);
        if (row === openRow && fromM <= openToM + bridgeM && toM >= openFromM - bridgeM) {
          openFromM = Math.min(openFromM, fromM);
          openToM = Math.max(openToM, toM);
        } else {
          if (openRow >= 0) addSpan(spans[openRow], openFromM, openToM, bridgeM);
          openRow = row;
          openFromM = fromM;
          openToM = toM;
        }
        if (low <= row + 0.5 && high > row + 0.5) addInOrder(crossings[row], u0 + slope * (row + 0.5 - v0));
      }
      u0 = u1;
      v0 = v1;
    }
  }
  if (openRow >= 0) addSpan(spans[openRow], openFromM, openToM, bridgeM);
  for (let row = 0; row < count; row++) {
    for (let i = 1; i < crossings[row].length; i += 2)
      addSpan(spans[row], crossings[row][i - 1], crossings[row][i], bridgeM);
  }
  return spans;
}

/** The lanes down a grid's spans, in order across it. */
export function lanesDown(spans: number[][], { way, firstM, widthM }: Grid, shortestM: number): Point[][] {
  const lanes: Point[][] = [];
  spans.forEach((strip, row) => {
    const lineM = firstM + (row + 0.5) * widthM;
    for (let i = 0; i < strip.length; i += 2) {
      const spareM = Math.max(0, shortestM - (strip[i + 1] - strip[i])) / 2;
      lanes.push([pointAt(way, strip[i] - spareM, lineM), pointAt(way, strip[i + 1] + spareM, lineM)]);
    }
  });
  return lanes;
}

/** Lanes in order across the grid, each just long enough for what lies in its strip. A gap under `bridgeM` is bridged. */
export const lanesOver = (
  rings: readonly Ring[],
  grid: Grid,
  bridgeM: number,
  shortestM: number,
): Point[][] => lanesDown(spansOver(rings, grid, bridgeM), grid, shortestM);
