/** The ground swept by a bar held across the heading: square ends, pivoting at corners. */
import { union } from './clip';
import { atan2 } from './math';
import { cross, direction, distance, dot, leftOf, moved, unitAt, type Point } from './point';
import type { Region, Ring } from './polygon';

/** Ground this near the swath counts as swept, which forgives the planner's rounding to millimetres. */
export const SWATH_TOLERANCE_M = 0.01;
/** Pieces that follow each other overlap most, and are far cheaper to unite in small batches than in one sweep. */
const BATCH = 10;
const ARC_SAG_M = 0.002;

function strip(from: Point, to: Point, radiusM: number, paddingM: number): Ring {
  const way = direction(from, to);
  const [start, end, left] = [moved(from, way, -paddingM), moved(to, way, paddingM), leftOf(way)];
  return [
    moved(start, left, -radiusM),
    moved(end, left, -radiusM),
    moved(end, left, radiusM),
    moved(start, left, radiusM),
  ];
}

function fan(centre: Point, startRad: number, angleRad: number, radiusM: number): Ring {
  const steps = Math.ceil(angleRad / Math.sqrt((8 * ARC_SAG_M) / radiusM));
  const ring = [centre];
  for (let i = 0; i <= steps; i++)
    ring.push(moved(centre, unitAt(startRad + (angleRad * i) / steps), radiusM));
  return ring;
}

/** Overlapping convex pieces that together make the swath of one run, widened by `paddingM` all round. */
export function swathPieces(run: readonly Point[], widthM: number, paddingM = 0): Ring[] {
  const radiusM = widthM / 2 + paddingM;
  const pieces: Ring[] = [];
  for (let i = 1; i < run.length; i++) {
    pieces.push(strip(run[i - 1], run[i], radiusM, paddingM));
    if (i === run.length - 1) break;
    const [before, after] = [direction(run[i - 1], run[i]), direction(run[i], run[i + 1])];
    const signedRad = atan2(cross(before, after), dot(before, after));
    const angleRad = Math.abs(signedRad);
    if (angleRad < 1e-3) continue;
    const outerRad = signedRad > 0 ? atan2(-before.x, before.y) : atan2(after.x, -after.y);
    pieces.push(fan(run[i], outerRad, angleRad, radiusM));
    // The inner tip sweeps ground that either straight covers, unless both are short.
    const reachM = radiusM * (angleRad > Math.PI / 2 ? 1 : Math.abs(cross(before, after)));
    if (distance(run[i - 1], run[i]) < reachM && distance(run[i], run[i + 1]) < reachM) {
      pieces.push(fan(run[i], outerRad + Math.PI, angleRad, radiusM));
    }
  }
  return pieces;
}

/** The swaths of several runs as polygons that may overlap, ready for a boolean. */
export function swathParts(runs: readonly Point[][], widthM: number, paddingM = 0): Region {
  return runs.flatMap((run) => {
    const pieces = swathPieces(run, widthM, paddingM).map((ring) => [ring]);
    if (pieces.length <= BATCH) return pieces;
    return Array.from({ length: Math.ceil(pieces.length / BATCH) }, (_, i) =>
      union(pieces.slice(i * BATCH, (i + 1) * BATCH)),
    ).flat();
  });
}
