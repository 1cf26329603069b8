import { distance, distanceToSegment, lerp, type Point } from './point';

export function lengthOf(points: readonly Point[]): number {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distance(points[i - 1], points[i]);
  return length;
}

export function distanceToLine(point: Point, line: readonly Point[]): number {
  let leastM = Infinity;
  for (let i = 1; i < line.length; i++)
    leastM = Math.min(leastM, distanceToSegment(point, line[i - 1], line[i]));
  return leastM;
}

/** The line up to a length along it, and the rest, which is a point if the line is no longer. */
export function splitAt(points: readonly Point[], atM: number): [Point[], Point[]] {
  let leftM = atM;
  let i = 1;
  for (; i < points.length - 1 && leftM > distance(points[i - 1], points[i]); i++)
    leftM -= distance(points[i - 1], points[i]);
  const at = lerp(points[i - 1], points[i], Math.min(1, leftM / (distance(points[i - 1], points[i]) || 1)));
  return [
    [...points.slice(0, i), at],
    [at, ...points.slice(i)],
  ];
}

/** One line from several, each of which starts where the one before it ends. */
export const chained = <Item>(lines: readonly Item[][]): Item[] =>
  lines.flatMap((line, i) => (i === 0 ? line : line.slice(1)));

/** Drops each point that lies within `gapM` of the one kept before it. */
export function withoutRepeats(points: readonly Point[], gapM = 1e-3): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    if (kept.length === 0 || distance(kept[kept.length - 1], point) > gapM) kept.push(point);
  }
  return kept;
}

/** Douglas-Peucker: keeps both ends, and strays at most `toleranceM` from the line given. */
export function simplified(points: readonly Point[], toleranceM: number): Point[] {
  const keep = new Uint8Array(points.length);
  keep[0] = keep[points.length - 1] = 1;
  const spans: [number, number][] = [[0, points.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    let farthest = -1;
    let most = toleranceM;
    for (let i = first + 1; i < last; i++) {
      const offset = distanceToSegment(points[i], points[first], points[last]);
      if (offset > most) {
        farthest = i;
        most = offset;
      }
    }
    if (farthest < 0) continue;
    keep[farthest] = 1;
    spans.push([first, farthest], [farthest, last]);
  }
  return points.filter((_, i) => keep[i]);
}
