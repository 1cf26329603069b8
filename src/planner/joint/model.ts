/** A stroke is one spray run. A task is some weeds, and each of its ways is one choice of strokes over them. */
import { direction, distance, type Point } from '../../geometry/point';
import type { Context } from '../context';
import { linkDelayM, type Prices } from './prices';

export interface Stroke {
  /** A headland is a closed lap. */
  kind: 'headland' | 'lane' | 'pass';
  points: Point[];
}

export interface Way {
  strokes: Stroke[];
  /** Whether the strokes are flown last to first, each from its far end. */
  backwards: boolean;
  priceM: number;
  start: Point;
  end: Point;
  startHeading: Point;
  endHeading: Point;
  reverse: Way;
}

export interface Task {
  ways: Way[];
  chosen: Way;
}

export interface Joint extends Context {
  prices: Prices;
}

const reversed = (stroke: Stroke): Stroke => ({
  kind: stroke.kind,
  points: stroke.points.toReversed(),
});
export const strokesOf = (way: Way): Stroke[] =>
  way.backwards ? way.strokes.map(reversed).reverse() : way.strokes;

function wayAndBack(strokes: Stroke[], priceM: number, start: Point, end: Point, headings: Point[]): Way[] {
  const [startHeading, endHeading, backStart, backEnd] = headings;
  const out = {
    strokes,
    backwards: false,
    priceM,
    start,
    end,
    startHeading,
    endHeading,
    reverse: null! as Way,
  };
  out.reverse = {
    strokes,
    backwards: true,
    priceM,
    start: end,
    end: start,
    startHeading: backStart,
    endHeading: backEnd,
    reverse: out,
  };
  return [out, out.reverse];
}

/** The way through some strokes in their order, and its reverse. */
export function waysThrough(strokes: Stroke[], priceM: number): Way[] {
  const [first, last] = [strokes[0].points, strokes[strokes.length - 1].points];
  const [start, second, lastButOne, end] = [first[0], first[1], last[last.length - 2], last[last.length - 1]];
  return wayAndBack(strokes, priceM, start, end, [
    direction(start, second),
    direction(lastButOne, end),
    direction(end, lastButOne),
    direction(second, start),
  ]);
}

/** The same for one straight pass. There are millions of these, so they share their headings. */
export const waysAlong = (points: Point[], priceM: number, heading: Point, back: Point): Way[] =>
  wayAndBack([{ kind: 'pass', points }], priceM, points[0], points[1], [heading, heading, back, back]);

/** The price of a straight dry link from one way to the next; never less than its length. */
export function straightLinkM(from: Way, to: Way, prices: Prices): number {
  const lengthM = distance(from.end, to.start);
  const out = from.endHeading;
  const into = to.startHeading;
  if (lengthM < 1e-3) return linkDelayM(1, out.x * into.x + out.y * into.y, 1, prices);
  const x = (to.start.x - from.end.x) / lengthM;
  const y = (to.start.y - from.end.y) / lengthM;
  return lengthM + linkDelayM(lengthM, out.x * x + out.y * y, into.x * x + into.y * y, prices);
}

export type LinkPrice = (from: Way, to: Way) => number;

/** Links at their true length. What going round adds is remembered for ends within a metre of each other. */
export function linkPricer({ router, prices }: Joint): LinkPrice {
  const detours = new Map<number, Map<number, number>>();
  const cellOf = ({ x, y }: Point): number => (Math.round(x) << 15) + Math.round(y);
  return (from, to) => {
    const straightM = straightLinkM(from, to, prices);
    const a = cellOf(from.end);
    const b = cellOf(to.start);
    let row = detours.get(Math.min(a, b));
    if (!row) detours.set(Math.min(a, b), (row = new Map<number, number>()));
    let detourM = row.get(Math.max(a, b));
    if (detourM === undefined) {
      detourM = router.distance(from.end, to.start) - distance(from.end, to.start);
      row.set(Math.max(a, b), (detourM += detourM > 0 ? prices.waypointM : 0));
    }
    return straightM + detourM;
  };
}
