import { direction, distance, unitAt, unitAtBearing } from '../../../geometry/point';
import { closed, type Ring } from '../../../geometry/polygon';
import { gridOver, type Grid } from '../../../geometry/strips';
import type { Settings } from '../../../model/settings';

const HEADINGS = Array.from({ length: 36 }, (_, i) => unitAt((i * Math.PI) / 36));

/** For each heading worth trying, grids that cover the hull: flush right, centred and flush left. */
export function gridsOver(hull: Ring, { widthM, laneAngleDeg }: Settings): Grid[][] {
  const sides = closed(hull)
    .slice(1)
    .map((to, i) => ({ way: direction(hull[i], to), lengthM: distance(hull[i], to) }));
  const longest = sides.sort((a, b) => b.lengthM - a.lengthM).slice(0, 6);
  const ways =
    laneAngleDeg === null ? [...longest.map(({ way }) => way), ...HEADINGS] : [unitAtBearing(laneAngleDeg)];
  return ways.map((way) => [0, 0.5, 1].map((share) => gridOver(hull, way, widthM, share)));
}
