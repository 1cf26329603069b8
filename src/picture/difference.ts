/** Where two routes differ: each is cut into what the other flies too, and what it alone flies. */
import { indexBoxes } from '../geometry/box-index';
import { planeAt, type Plane } from '../geometry/plane';
import { cross, direction, distance, dot, lerp, type Point } from '../geometry/point';
import { boxOf } from '../geometry/polygon';
import { lengthOf } from '../geometry/polyline';
import { LEG_KINDS } from '../model/plan';
import { lineAt, lineCount, packLines, type Lines } from './lines';
import type { PackedLegs } from './packed-route';

/** `twice` is ground that this route flies again, and the other does not. */
const STRETCHES = ['sharedSpraying', 'sharedDry', 'spraying', 'dry', 'transit', 'twice'] as const;
type Stretch = (typeof STRETCHES)[number];
export type Difference = Record<Stretch, { lines: Lines; lengthM: number }>;

type Legs = Pick<PackedLegs, 'numbers' | 'starts' | 'spray' | 'kind'>;

interface Segment {
  from: Point;
  to: Point;
  kind: 'spraying' | 'dry' | 'transit';
}

/** Lines this close are the same line. */
const SAME_M = 0.05;
/** The sine of the widest angle at which two segments still run together. */
const PARALLEL = 0.05;

/** Spraying comes first, so that of two flights over the same ground the dry one counts as the second. */
function segmentsOf(legs: Legs, plane: Plane): Segment[] {
  const segments = Array.from({ length: lineCount(legs) }, (_, i) => {
    const points = lineAt(legs, i).map(plane.toMetres);
    const kind = legs.spray[i] ? 'spraying' : LEG_KINDS[legs.kind[i]] === 'transit' ? 'transit' : 'dry';
    return points.slice(1).map((to, k): Segment => ({ from: points[k], to, kind }));
  });
  return segments
    .flat()
    .filter(({ from, to }) => distance(from, to) > 0)
    .sort((a, b) => Number(b.kind === 'spraying') - Number(a.kind === 'spraying'));
}

/** The metres along `segment` between which `other` runs on it, if it does. */
function overlap({ from, to }: Segment, other: Segment): number[] | undefined {
  const way = direction(from, to);
  if (Math.abs(cross(way, direction(other.from, other.to))) > PARALLEL) return;
  const [a, b] = [other.from, other.to].map(({ x, y }) => ({ x: x - from.x, y: y - from.y }));
  const alongM = [dot(way, a), dot(way, b)];
  const span = [Math.max(0, Math.min(...alongM)), Math.min(distance(from, to), Math.max(...alongM))];
  const asideM = (atM: number): number =>
    Math.abs(cross(way, lerp(a, b, (atM - alongM[0]) / (alongM[1] - alongM[0]))));
  return span[1] > span[0] && span.every((atM) => asideM(atM) < SAME_M) ? span : undefined;
}

/** Gives the spans along a segment that the first so many of `segments` run on. */
function overlapFinder(segments: Segment[]) {
  const boxOfSegment = ({ from, to }: Segment) => boxOf([from, to], SAME_M);
  const index = indexBoxes(segments.map(boxOfSegment));
  return (segment: Segment, count = Infinity): number[][] =>
    index
      .search(boxOfSegment(segment))
      .map((i) => (i < count ? overlap(segment, segments[i]) : undefined))
      .filter((span) => span !== undefined);
}

function stretchOf({ kind }: Segment, timesBefore: number, timesByOther: number): Stretch {
  if (timesBefore < timesByOther) return kind === 'spraying' ? 'sharedSpraying' : 'sharedDry';
  return timesBefore > 0 && kind !== 'transit' ? 'twice' : kind;
}

function differenceOf(own: Segment[], other: Segment[], plane: Plane): Difference {
  const inOwn = overlapFinder(own);
  const inOther = overlapFinder(other);
  const found = new Map(STRETCHES.map((name) => [name, { lines: [] as Point[][], lengthM: 0 }]));
  own.forEach((segment, i) => {
    const before = inOwn(segment, i);
    const beside = inOther(segment);
    const lengthM = distance(segment.from, segment.to);
    const cutsM = [...new Set([0, lengthM, ...before.flat(), ...beside.flat()])].sort((a, b) => a - b);
    for (let k = 1; k < cutsM.length; k++) {
      const middleM = (cutsM[k - 1] + cutsM[k]) / 2;
      const times = (spans: number[][]): number =>
        spans.filter(([a, b]) => a < middleM && middleM < b).length;
      const stretch = found.get(stretchOf(segment, times(before), times(beside)))!;
      const [from, to] = [cutsM[k - 1], cutsM[k]].map((atM) => lerp(segment.from, segment.to, atM / lengthM));
      const last = stretch.lines.at(-1);
      if (last && distance(last.at(-1)!, from) < SAME_M) last.push(to);
      else stretch.lines.push([from, to]);
      stretch.lengthM += cutsM[k] - cutsM[k - 1];
    }
  });
  const packed = (lines: Point[][]): Lines =>
    packLines(lines.filter((line) => lengthOf(line) > SAME_M).map((line) => line.map(plane.toDegrees)));
  return Object.fromEntries(
    [...found].map(([name, { lines, lengthM }]) => [name, { lines: packed(lines), lengthM }]),
  ) as Difference;
}

/** Ground counts as often as it is flown, so what each route alone flies makes up the gap between their lengths. */
export function differences(first: Legs, second: Legs): Difference[] {
  const plane = planeAt(lineAt(first, 0)[0]);
  const [a, b] = [first, second].map((legs) => segmentsOf(legs, plane));
  return [differenceOf(a, b, plane), differenceOf(b, a, plane)];
}
