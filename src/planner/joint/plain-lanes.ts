/** The floor for a dense map: the search's price also counts length and crop, and might settle for a slower flight. */
import { minBy } from '../../geometry/math';
import { cross, type Point } from '../../geometry/point';
import { convexHull } from '../../geometry/polygon';
import { withoutRepeats } from '../../geometry/polyline';
import { lanesOver, type Grid } from '../../geometry/strips';
import { flightTimeS } from '../measure/flight-time';
import { routePoints, type Route } from '../route';
import { DEFAULT_SETTINGS } from '../settings';
import { touchUp } from '../touch-up/touch-up';
import { assembler } from './assemble';
import { gridsOver } from './grids';
import type { Joint, Stroke } from './model';

/** Lanes that take this many times the time to beat show that no other heading will do. */
const HOPELESS = 1.6;
/** A handful of patches is no dense map: lanes would gain a moment there, and spray more crop. */
const FEWEST_PATCHES = 10;

/** The quickest zigzag over all the weeds at once, with the spray on only where they are; none if it is hopeless. */
function quickestZigzag(toBeatS: number, { site, router, settings }: Joint): Stroke[] | undefined {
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
    flightTimeS(withoutRepeats([site.gate, ...lanes.flat(), site.gate]), settings.speedMps);
  const grids = gridsOver(convexHull(rings.flat()), settings).flat();
  if (timeS(zigzags(grids[0])[0]) > HOPELESS * toBeatS) return undefined;
  const best = minBy(
    grids.map((grid) => minBy(zigzags(grid), timeS)),
    timeS,
  );
  return timeS(best) < toBeatS
    ? best.flatMap(([a, b]) => router.clip(a, b)).map((points) => ({ kind: 'lane', points }))
    : undefined;
}

/** Plain lanes if they are quicker than the route found, unless the user would rather spare the crop. */
export function quickerPlainLanes(found: Route, joint: Joint): Route | undefined {
  const { site, settings } = joint;
  if (site.patches.length < FEWEST_PATCHES || settings.cropCare > DEFAULT_SETTINGS.cropCare) return undefined;
  const timeS = (route: Route): number => flightTimeS(routePoints(route), settings.speedMps);
  const lanes = quickestZigzag(timeS(found), joint);
  const route = lanes && touchUp(assembler(joint)(lanes), joint);
  return route && timeS(route) < timeS(found) ? route : undefined;
}
