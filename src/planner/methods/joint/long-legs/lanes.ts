/** Lanes for a drone that pays for every waypoint: each goes on across a gap wherever that is quicker than turning. */
import { minBy, sum } from '../../../../geometry/math';
import { cross, direction, distance, moved, type Point } from '../../../../geometry/point';
import type { Ring } from '../../../../geometry/polygon';
import { lengthOf } from '../../../../geometry/polyline';
import { lanesOver, type Grid } from '../../../../geometry/strips';
import { type Router } from '../../../site/transit/router';
import { UNFLOWN_PRICE, type Layout } from '../layouts';
import type { Joint } from '../model';
import { RUN_OUT_M } from './strip';

/** Roughly what each run sprays in vain, for the pump's delay and the turn. A shorter gap is sprayed through. */
const RUN_M = 2;

interface Lanes {
  lanes: Point[][];
  sprayM: number;
  estimateM: number;
}

function lanesOn(rings: Ring[], grid: Grid, { prices, settings }: Joint): Lanes {
  const { flight, stray } = prices;
  /** With the turn into the lane beside it. */
  function legM(from: Point, to: Point): number {
    const lengthM = distance(from, to) + 2 * RUN_OUT_M;
    return (
      lengthM +
      flight.passLossM(lengthM) +
      grid.widthM +
      flight.linkLossM(grid.widthM, 0, 0, lengthM, lengthM)
    );
  }
  const lanes: Point[][] = [];
  let sprayM = 0;
  for (const [from, to] of lanesOver(rings, grid, RUN_M, settings.minRunM)) {
    sprayM += distance(from, to) + RUN_M;
    const last = lanes.at(-1);
    const isInLine = last && Math.abs(cross(grid.way, from) - cross(grid.way, last[1])) < grid.widthM / 2;
    if (isInLine && legM(last[0], to) < legM(last[0], last[1]) + legM(from, to)) last[1] = to;
    else lanes.push([from, to]);
  }
  return { lanes, sprayM, estimateM: sum(lanes, ([from, to]) => legM(from, to)) + stray * sprayM };
}

/** For each of the best few headings, its best grid. */
export function longLaneLayouts(rings: Ring[], headings: Grid[][], keep: number, joint: Joint): Layout[] {
  const { router, sprayspace, prices } = joint;
  return headings
    .map((grids) =>
      minBy(
        grids.map((grid) => lanesOn(rings, grid, joint)),
        ({ estimateM }) => estimateM,
      ),
    )
    .sort((a, b) => a.estimateM - b.estimateM)
    .slice(0, keep)
    .map(({ lanes, sprayM }) => {
      const inside = lanes.flatMap(([from, to]) => sprayspace.clip(from, to));
      const unflownM = sum(lanes, lengthOf) - sum(inside, lengthOf);
      return {
        lanes: inside.map((lane) => withRunOuts(lane, router)),
        laps: [],
        extraM: prices.stray * sprayM + UNFLOWN_PRICE * unflownM,
      };
    });
}

/** A stroke made longer at both ends, where the airspace has room. */
export function withRunOuts(points: Point[], router: Router): Point[] {
  const beyond = (end: Point, before: Point): Point => {
    const further = moved(end, direction(before, end), RUN_OUT_M);
    return router.isClear(end, further) ? further : end;
  };
  const last = points.length - 1;
  return [beyond(points[0], points[1]), ...points.slice(1, last), beyond(points[last], points[last - 1])];
}
