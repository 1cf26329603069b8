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

function fan(centre: Point, startRad: number, angleRad: number, radiusM: number): Ring {
  const steps = Math.ceil(angleRad / Math.sqrt((8 * ARC_SAG_M) / radiusM));
  const ring = [centre];
  for (let i = 0; i <= steps; i++)
    ring.push(moved(centre, unitAt(startRad + (angleRad * i) / steps), radiusM));
  return ring;
}

/** What the bar sweeps as it turns at b, beyond the strips on either side. */
export function pivotPieces(a: Point, b: Point, c: Point, radiusM: number): Ring[] {
  const before = direction(a, b);
  const after = direction(b, c);
  const signedRad = atan2(cross(before, after), dot(before, after));
  const angleRad = Math.abs(signedRad);
  if (angleRad < 1e-3) return [];
  const outerRad = signedRad > 0 ? atan2(-before.x, before.y) : atan2(after.x, -after.y);
  // The inner tip sweeps ground that either straight covers, unless both are short.
  const reachM = radiusM * (angleRad > Math.PI / 2 ? 1 : Math.abs(cross(before, after)));
  const sides =
    distance(a, b) < reachM && distance(b, c) < reachM ? [outerRad, outerRad + Math.PI] : [outerRad];
  return sides.map((startRad) => fan(b, startRad, angleRad, radiusM));
}

/** Overlapping convex pieces that together make the swath of one run, widened by `paddingM` all round. */
export function swathPieces(run: readonly Point[], widthM: number, paddingM = 0): Ring[] {
  const radiusM = widthM / 2 + paddingM;
  return run
    .slice(1)
    .flatMap((to, i) => [
      ...(i > 0 ? pivotPieces(run[i - 1], run[i], to, radiusM) : []),
      strip(run[i], to, radiusM, paddingM),
    ]);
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
