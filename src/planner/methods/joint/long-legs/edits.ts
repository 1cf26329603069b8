/** Random changes to a path, before they are fitted to the weeds. */
import { direction, distance, inwardAt, lerp, moved, unitAt, type Point } from '../../../../geometry/point';
import { randomBelow, type Random } from '../../../../geometry/random';
import type { Path } from './path';

/** The waypoints between two that stay are replaced. */
export interface Window {
  first: number;
  last: number;
  between: Point[];
}

export interface Edit {
  /** In order, with room between them. */
  windows: Window[];
  /** The waypoints from one index to another are flown backwards, before the windows are replaced. */
  turned?: [number, number];
  /** Whether legs that pass by may take some of the weeds over. */
  handsOver?: boolean;
}

/** Of all edits. The rest change the order. */
const NUDGE_SHARE = 0.25;
const THIN_SHARE = 0.25;

const COMPASS = Array.from({ length: 32 }, (_, i) => unitAt((i * Math.PI) / 16));
/** How far from a waypoint other legs are looked for, in swaths and at least. */
const SEARCH_SWATHS = 5;
const LEAST_SEARCH_M = 25;

/** From one waypoint to another, widened by some that may give way, but never past the gate. */
function windowOver({ points }: Path, from: number, to: number, between: Point[], spare: number): Window {
  const first = Math.max(0, from - 1 - spare);
  const last = Math.min(points.length - 1, to + 1 + spare);
  return {
    first,
    last,
    between: [...points.slice(first + 1, from), ...between, ...points.slice(to + 1, last)],
  };
}

function nudged(path: Path, i: number, widthM: number, random: Random): Edit {
  const { points } = path;
  const byM = widthM * (0.05 + random() * random() * 2);
  const way =
    random() < 0.5
      ? inwardAt(points[i - 1], points[i], points[i + 1])
      : COMPASS[randomBelow(random, COMPASS.length)];
  const last = random() < 0.4 ? Math.min(i + 1, points.length - 2) : i;
  const between = points.slice(i, last + 1).map((point) => moved(point, way, byM));
  return { windows: [windowOver(path, i, last, between, randomBelow(random, 2))] };
}

/** Takes out one or two waypoints, or makes one of two, further out than either. */
function thinned(path: Path, i: number, random: Random): Edit {
  const { points } = path;
  const kind = i + 2 < points.length ? random() : 0;
  const spare = 1 + randomBelow(random, 2);
  if (kind < 0.35) return { windows: [windowOver(path, i, i, [], spare)], handsOver: true };
  if (kind < 0.5) return { windows: [windowOver(path, i, i + 1, [], spare)], handsOver: true };
  const outM = random() * distance(points[i], points[i + 1]);
  const ahead = moved(points[i], direction(points[i - 1], points[i]), outM);
  const behind = moved(points[i + 1], direction(points[i + 2], points[i + 1]), outM);
  return { windows: [windowOver(path, i, i + 1, [lerp(ahead, behind, random())], spare)], handsOver: true };
}

function legNear(
  { points, legs, grid }: Path,
  i: number,
  widthM: number,
  random: Random,
): number | undefined {
  const byM = random() * random() * Math.max(LEAST_SEARCH_M, SEARCH_SWATHS * widthM);
  const near = grid.at(moved(points[i], COMPASS[randomBelow(random, COMPASS.length)], byM));
  return near.length > 0 ? legs.indexOf(near[randomBelow(random, near.length)]) : undefined;
}

/** Two windows need a waypoint between them that belongs to neither, or their corners would be priced twice. */
const areApart = (a: Window, b: Window): boolean => a.last < b.first;

/** Flies the waypoints between two legs backwards. */
function crossed(path: Path, legA: number, legB: number): Edit | undefined {
  const { points } = path;
  const from = Math.min(legA, legB) + 1;
  const to = Math.max(legA, legB);
  if (to <= from) return undefined;
  if (to - from < 4)
    return { windows: [windowOver(path, from, to, points.slice(from, to + 1).reverse(), 1)] };
  const windows = [
    windowOver(path, from, from, [points[to]], 0),
    windowOver(path, to, to, [points[from]], 0),
  ];
  return { windows: [widenedBack(path, windows[0]), widenedOn(path, windows[1])], turned: [from, to] };
}

const widenedBack = ({ points }: Path, { first, last, between }: Window): Window =>
  first > 0 ? { first: first - 1, last, between: [points[first], ...between] } : { first, last, between };
const widenedOn = ({ points }: Path, { first, last, between }: Window): Window =>
  last < points.length - 1
    ? { first, last: last + 1, between: [...between, points[last]] }
    : { first, last, between };

/** Takes one or two waypoints out, and has another leg bend or swing to do their work. */
function relocated(path: Path, i: number, leg: number, random: Random): Edit | undefined {
  const { points } = path;
  const last = Math.min(i + randomBelow(random, 2), points.length - 2);
  const taken = points.slice(i, last + 1);
  const given = taken.slice(randomBelow(random, taken.length + 1));
  const out = windowOver(path, i, last, [], 1);
  const into = windowOver(path, leg + 1, leg, random() < 0.5 ? given : given.reverse(), 1);
  if (areApart(out, into)) return { windows: [out, into] };
  return areApart(into, out) ? { windows: [into, out] } : undefined;
}

/** Undefined where the dice give nothing that makes sense. */
export function randomEdit(path: Path, i: number, widthM: number, random: Random): Edit | undefined {
  const kind = random();
  if (kind < NUDGE_SHARE) return nudged(path, i, widthM, random);
  if (kind < NUDGE_SHARE + THIN_SHARE) return thinned(path, i, random);
  const leg = legNear(path, i, widthM, random);
  if (leg === undefined) return undefined;
  return random() < 0.5 ? crossed(path, i - randomBelow(random, 2), leg) : relocated(path, i, leg, random);
}
