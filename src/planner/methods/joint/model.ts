/** A stroke is one spray run. A task is some weeds, and each of its ways is one choice of strokes over them. */
import { direction, distance, type Point } from '../../../geometry/point';
import type { Context } from '../../site/context';
import { type Prices } from './prices';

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
  /** The lengths of its first and last segments. */
  startM: number;
  endM: number;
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
  const last = strokes[strokes.length - 1].points;
  const startM = distance(start, strokes[0].points[1]);
  const endM = distance(last[last.length - 2], end);
  // Each way points at its reverse, so the first is whole only once the second exists.
  const out = {
    strokes,
    backwards: false,
    priceM,
    start,
    end,
    startHeading,
    endHeading,
    startM,
    endM,
  } as Way;
  out.reverse = {
    strokes,
    backwards: true,
    priceM,
    start: end,
    end: start,
    startHeading: backStart,
    endHeading: backEnd,
    startM: endM,
    endM: startM,
    reverse: out,
  };
  return [out, out.reverse];
}

/** The way through some strokes in their order, and its reverse. */
export function waysThrough(strokes: Stroke[], priceM: number): Way[] {
  const first = strokes[0].points;
  const last = strokes[strokes.length - 1].points;
  const start = first[0];
  const second = first[1];
  const lastButOne = last[last.length - 2];
  const end = last[last.length - 1];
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
