/** Parallel lanes over a region, each just long enough for the weeds in its strip. */
import { toRadians } from '../../geometry/math';
import { cross, direction, distance, dot, leftOf, pointAt, unitAt, type Point } from '../../geometry/point';
import { closed, type Ring } from '../../geometry/polygon';
import type { Settings } from '../settings';

type Span = [fromM: number, toM: number];

/** Weeds thinner than this along a strip's side are left to the swath's tolerance. */
const GRAZE_M = 0.004;

/** The least and greatest of `dot(axis, point)`. */
export function extentAlong(points: readonly Point[], axis: Point): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const point of points) {
    const value = dot(axis, point);
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

export interface Grid {
  way: Point;
  /** The right-hand side of the first strip, as `cross(way, point)`. */
  firstM: number;
  count: number;
  widthM: number;
}

const HEADINGS = Array.from({ length: 36 }, (_, i) => unitAt((i * Math.PI) / 36));

/** For each heading worth trying, grids that cover the hull: flush right, centred and flush left. */
export function gridsOver(hull: Ring, { widthM, laneAngleDeg }: Settings): Grid[][] {
  const sides = closed(hull)
    .slice(1)
    .map((to, i) => ({ way: direction(hull[i], to), lengthM: distance(hull[i], to) }));
  const longest = sides.sort((a, b) => b.lengthM - a.lengthM).slice(0, 6);
  const ways =
    laneAngleDeg === null
      ? [...longest.map(({ way }) => way), ...HEADINGS]
      : [unitAt(toRadians(90 - laneAngleDeg))];
  return ways.map((way) => {
    const [lowM, highM] = extentAlong(hull, leftOf(way));
    const count = Math.max(1, Math.ceil((highM - lowM - 2 * GRAZE_M) / widthM));
    const slackM = count * widthM - (highM - lowM);
    return [0, 0.5, 1].map((share) => ({ way, firstM: lowM - share * slackM, count, widthM }));
  });
}

/** Lanes in order across the grid. A gap shorter than `bridgeM` is sprayed through. */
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
