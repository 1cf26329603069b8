/** The places where a sortie may end and the next resume, and the stretch of route between two of them. */
import { flightModel } from '../../../flight/autopilots';
import { timeInWindS } from '../../../flight/model';
import { direction, distance, lerp, moved, type Point } from '../../../geometry/point';
import { chained, lengthOf, withoutRepeats } from '../../../geometry/polyline';
import { sprayRuns, type Route, type RouteLeg } from '../../../model/route';
import type { Context } from '../../site/context';
import { transitConnector } from '../../site/transit/connector';

/** A cut this near a corner would lose the ground that the bar sweeps as it pivots. */
const CORNER_CLEARANCE_M = 0.05;

/** A point of the route, what has been used up to it, and what the way between it and the entrance takes. */
export interface Station {
  at: Point;
  leg: number;
  /** It lies on the segment that ends at this point of the leg. */
  point: number;
  lengthM: number;
  sprayM: number;
  timeS: number;
  items: number;
  home: { lengthM: number; timeS: number; items: number };
}

/** Between spray runs the two differ, and the dry link between them is not flown. */
export interface Cut {
  stop: Station;
  resume: Station;
  /** Whether it parts a run so near one end that the valve would have no time to open. */
  leavesShortRun?: boolean;
}

/** Cuts at the route's start and end, between spray runs, and after every `stepM` of spraying. */
export function cutsAlong(route: Route, stepM: number, context: Context): Cut[] {
  const { site, settings } = context;
  const { minRunM } = settings;
  const model = flightModel(settings);
  const connect = transitConnector(context);
  const runsM = sprayRuns(route).map(lengthOf).reverse();
  let runFromM = 0;
  let runToM = 0;
  const timesS = model.segmentTimesS(chained(route.map((leg) => leg.points)));
  const used = { lengthM: 0, sprayM: 0, timeS: 0, items: 0 };
  const cuts: Cut[] = [];
  let stop: Station | undefined;
  let vertex = 0;
  route.forEach(({ points, spray }, leg) => {
    for (let point = 1; point < points.length; point++, vertex++) {
      const from = points[point - 1];
      const to = points[point];
      const lengthM = distance(from, to);
      const timeS = model.windFactor(from, to) * timesS[vertex];
      const station = (byM: number): Station => {
        const at = lerp(from, to, byM / lengthM);
        const way = withoutRepeats([site.entrance, ...connect(site.gate, at)]);
        const home = {
          lengthM: lengthOf(way),
          timeS: timeInWindS(way, model),
          items: way.length,
        };
        return {
          at,
          leg,
          point,
          home,
          items: used.items,
          lengthM: used.lengthM + byM,
          sprayM: used.sprayM + byM,
          timeS: used.timeS + (timeS * byM) / lengthM,
        };
      };
      if (spray && point === 1 && !route[leg - 1]?.spray) {
        const resume = station(0);
        cuts.push({ stop: stop ?? resume, resume });
        used.items += 2;
        runFromM = used.sprayM;
        runToM = used.sprayM + runsM.pop()!;
      }
      for (
        let step = Math.ceil(used.sprayM / stepM);
        spray && step * stepM - used.sprayM < lengthM - CORNER_CLEARANCE_M;
        step++
      ) {
        if (step * stepM - used.sprayM < CORNER_CLEARANCE_M) continue;
        const here = station(step * stepM - used.sprayM);
        const leavesShortRun = Math.min(here.sprayM - runFromM, runToM - here.sprayM) < minRunM;
        cuts.push({ stop: here, resume: here, leavesShortRun });
      }
      if (spray && point === points.length - 1 && !route[leg + 1]?.spray) stop = station(lengthM);
      used.lengthM += lengthM;
      used.sprayM += spray ? lengthM : 0;
      used.timeS += timeS;
      used.items++;
    }
  });
  return stop ? [...cuts, { stop, resume: stop }] : [];
}

const dry = (points: Point[]): RouteLeg => ({ kind: 'transit', spray: false, points });

/** A real drone cuts its corners and runs wide after them, so at a cut it joins and leaves the route in line with it. */
const RUN_UP_M = 6;
const RUN_OUT_M = 1.5;

/** As far as the airspace allows, on the heading from one point to another. */
function straightOn(at: Point, from: Point, to: Point, { router }: Context, byM = RUN_UP_M): Point {
  const room = router.clip(at, moved(at, direction(from, to), byM)).at(0);
  return room && distance(room[0], at) < 1e-6 ? room[1] : at;
}

/** From the gate to one station, along the route to another, and back. */
export function sortieBetween(route: Route, from: Station, to: Station, context: Context): Route {
  const { gate } = context.site;
  const connect = transitConnector(context);
  const legs = route.slice(from.leg, to.leg + 1).map((leg, i) => {
    const isFirst = i === 0;
    const isLast = from.leg + i === to.leg;
    const kept = leg.points.slice(isFirst ? from.point : 0, isLast ? to.point : undefined);
    return { ...leg, points: [...(isFirst ? [from.at] : []), ...kept, ...(isLast ? [to.at] : [])] };
  });
  if (!flightModel(context.settings).firmware)
    return [dry(connect(gate, from.at)), ...legs, dry(connect(to.at, gate))];
  const runUp = straightOn(
    from.at,
    route[from.leg].points[from.point],
    route[from.leg].points[from.point - 1],
    context,
  );
  const runOut = straightOn(
    to.at,
    route[to.leg].points[to.point - 1],
    route[to.leg].points[to.point],
    context,
    RUN_OUT_M,
  );
  return [dry([...connect(gate, runUp), from.at]), ...legs, dry([to.at, ...connect(runOut, gate)])];
}
