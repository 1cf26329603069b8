import { flightTimeS } from '../../../flight/model';
import { minBy } from '../../../geometry/math';
import { cross, type Point } from '../../../geometry/point';
import { convexHull } from '../../../geometry/polygon';
import { withoutRepeats } from '../../../geometry/polyline';
import { lanesOver, type Grid } from '../../../geometry/strips';
import { gridsOver } from './grids';
import type { Joint, Stroke } from './model';

/** Lanes that take this many times the time to beat show that no other heading will do. */
const HOPELESS = 1.6;

/** The quickest zigzag over all the weeds at once, with the spray on only where they are; none if it is hopeless. */
export function plainLanes(
  toBeatS: number,
  { site, sprayspace, settings, prices }: Joint,
): Stroke[] | undefined {
  const rings = site.patches.flatMap((patch) => patch.polygon);
  const zigzags = (grid: Grid): Point[][][] => {
    const rows: Point[][][] = Array.from({ length: grid.count }, () => []);
    for (const lane of lanesOver(rings, grid, settings.minRunM, settings.minRunM))
      rows[Math.floor((cross(grid.way, lane[0]) - grid.firstM) / grid.widthM)].push(lane);
    const backwards = (row: Point[][]): Point[][] => row.map((lane) => lane.toReversed()).reverse();
    return [0, 1].map((parity) =>
      rows.filter((row) => row.length > 0).flatMap((row, i) => (i % 2 === parity ? backwards(row) : row)),
    );
  };
  const timeS = (lanes: Point[][]): number =>
    flightTimeS(withoutRepeats([site.gate, ...lanes.flat(), site.gate]), prices.flight);
  const grids = gridsOver(convexHull(rings.flat()), settings).flat();
  if (timeS(zigzags(grids[0])[0]) > HOPELESS * toBeatS) return undefined;
  const best = minBy(
    grids.map((grid) => minBy(zigzags(grid), timeS)),
    timeS,
  );
  return timeS(best) < toBeatS
    ? best.flatMap(([a, b]) => sprayspace.clip(a, b)).map((points) => ({ kind: 'lane', points }))
    : undefined;
}
