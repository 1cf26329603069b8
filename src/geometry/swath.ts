/** The ground swept by a bar held across the heading: square ends, pivoting at corners. */
import { atan2, cos, sin } from './math';
import { cross, direction, distance, dot, leftOf, moved, pointAt, rightOf, type Point } from './point';
import type { Region, Ring } from './polygon';
import { withoutRepeats } from './polyline';

/** Ground this near the swath counts as swept, which forgives the planner's rounding to millimetres. */
export const SWATH_TOLERANCE_M = 0.01;
/** A long run is outlined in parts, so that a boolean need take only those nearby. */
const SEGMENTS_PER_PART = 40;
const ARC_SAG_M = 0.004;
const LEAST_TURN_RAD = 1e-3;

export function strip(from: Point, to: Point, radiusM: number, paddingM: number): Ring {
  const way = direction(from, to);
  const start = moved(from, way, -paddingM);
  const end = moved(to, way, paddingM);
  const left = leftOf(way);
  return [
    moved(start, left, -radiusM),
    moved(end, left, -radiusM),
    moved(end, left, radiusM),
    moved(start, left, radiusM),
  ];
}

/** From 0 to π, whichever way it turns. */
const turnRad = (before: Point, after: Point): number =>
  atan2(Math.abs(cross(before, after)), dot(before, after));

/** Adds the arc that turns anticlockwise from the unit vector `start`; a negative radius gives the arc opposite. */
function addArc(ring: Ring, centre: Point, start: Point, angleRad: number, radiusM: number): Ring {
  const steps = Math.max(1, Math.ceil(angleRad / Math.sqrt((8 * ARC_SAG_M) / Math.abs(radiusM))));
  const stepCosine = cos(angleRad / steps);
  const stepSine = sin(angleRad / steps);
  let spoke = start;
  for (let i = 0; i <= steps; i++) {
    ring.push(moved(centre, spoke, radiusM));
    spoke = pointAt(spoke, stepCosine, stepSine);
  }
  return ring;
}

/** What one tip of the bar sweeps as it turns at b: the outer tip, or with a negative radius the inner. */
function fan(a: Point, b: Point, c: Point, radiusM: number): Ring {
  const before = direction(a, b);
  const after = direction(b, c);
  const start = cross(before, after) > 0 ? rightOf(before) : leftOf(after);
  return addArc([b], b, start, turnRad(before, after), radiusM);
}

/** How far along either straight the inner tip's sweep reaches. A straight that is longer covers it. */
const innerReachM = (before: Point, after: Point, radiusM: number): number =>
  radiusM * (dot(before, after) < 0 ? 1 : Math.abs(cross(before, after)));

const innerTipShows = (a: Point, b: Point, c: Point, radiusM: number): boolean =>
  Math.max(distance(a, b), distance(b, c)) < innerReachM(direction(a, b), direction(b, c), radiusM);

/** What the bar sweeps as it turns at b, beyond the strips on either side. */
export function pivotPieces(a: Point, b: Point, c: Point, radiusM: number): Ring[] {
  if (turnRad(direction(a, b), direction(b, c)) < LEAST_TURN_RAD) return [];
  const outer = fan(a, b, c, radiusM);
  return innerTipShows(a, b, c, radiusM) ? [outer, fan(a, b, c, -radiusM)] : [outer];
}

/** Overlapping convex pieces that together make the swath of one run, widened by `paddingM` all round. */
export function swathPieces(run: readonly Point[], widthM: number, paddingM = 0): Ring[] {
  const radiusM = widthM / 2 + paddingM;
  const pieces: Ring[] = [];
  for (let i = 1; i < run.length; i++) {
    if (i > 1) pieces.push(...pivotPieces(run[i - 2], run[i - 1], run[i], radiusM));
    pieces.push(strip(run[i - 1], run[i], radiusM, paddingM));
  }
  return pieces;
}

/** Adds the right-hand side of the swath at the corner b. */
function addCorner(ring: Ring, a: Point, b: Point, c: Point, radiusM: number): void {
  const before = direction(a, b);
  const after = direction(b, c);
  const right = rightOf(before);
  const sine = cross(before, after);
  if (sine >= 0) {
    addArc(ring, b, right, turnRad(before, after), radiusM);
    return;
  }
  // On the inside the two sides meet, if the straights are long enough. Else the outline goes round by the corner.
  const shortOfM = (radiusM * -sine) / (1 + dot(before, after));
  const roomM = Math.min(distance(a, b), distance(b, c));
  if (shortOfM >= 0 && roomM >= Math.max(shortOfM, innerReachM(before, after, radiusM)))
    ring.push(moved(moved(b, right, radiusM), before, -shortOfM));
  else ring.push(moved(b, right, radiusM), b, moved(b, rightOf(after), radiusM));
}

function addRightSide(ring: Ring, run: readonly Point[], radiusM: number, paddingM: number): void {
  const last = run.length - 1;
  ring.push(strip(run[0], run[1], radiusM, paddingM)[0]);
  for (let i = 1; i < last; i++) addCorner(ring, run[i - 1], run[i], run[i + 1], radiusM);
  ring.push(strip(run[last - 1], run[last], radiusM, paddingM)[1]);
}

/** Up one side and down the other. It may cross itself, and winds round all that the strips and outer fans cover. */
function outlineOf(run: readonly Point[], radiusM: number, paddingM: number): Ring {
  if (run.length === 2) return strip(run[0], run[1], radiusM, paddingM);
  const ring: Ring = [];
  addRightSide(ring, run, radiusM, paddingM);
  addRightSide(ring, run.toReversed(), radiusM, paddingM);
  return ring;
}

/**
 * The same ground as `swathPieces`, for several runs, with far fewer edges. It is only fit for a boolean,
 * since the polygons may overlap each other and themselves.
 */
export function swathParts(runs: readonly Point[][], widthM: number, paddingM = 0): Region {
  const radiusM = widthM / 2 + paddingM;
  const parts: Region = [];
  for (const run of runs.map((points) => withoutRepeats(points, 0))) {
    // Each part starts with the last segment of the one before it, for the corner between them.
    for (let first = 0; first < run.length - 1; first += SEGMENTS_PER_PART)
      parts.push([
        outlineOf(run.slice(Math.max(0, first - 1), first + SEGMENTS_PER_PART + 1), radiusM, paddingM),
      ]);
    for (let i = 2; i < run.length; i++) {
      if (innerTipShows(run[i - 2], run[i - 1], run[i], radiusM))
        parts.push([fan(run[i - 2], run[i - 1], run[i], -radiusM)]);
    }
  }
  return parts;
}
