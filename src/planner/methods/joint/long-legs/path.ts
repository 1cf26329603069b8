/** A flight as waypoints, with the dots that each leg answers for. */
import { cornersOf } from '../../../../flight/course';
import { clamp, minBy, sum } from '../../../../geometry/math';
import {
  direction,
  distance,
  distanceToSegment,
  dot,
  lerp,
  moved,
  unitAtBearing,
  type Point,
} from '../../../../geometry/point';
import type { Random } from '../../../../geometry/random';
import { SegmentGrid } from '../../../../geometry/segment-grid';
import { routePoints, type Route } from '../../../../model/route';
import { liesIn } from '../../../site/transit/space';
import type { Joint, Stroke } from '../model';
import { sharedOut, type Share } from './runs';
import { beyondEndM, beyondSideM, dotsOver, shortfallM, stripOf, type Dot } from './strip';

/** A shorter gap in the spray is not worth a switch, in metres for a swath of one metre. Dots lie closer than this. */
const BRIDGE_M = 0.9;
/** Dots at the very limit of reach give up some of the overlap, or the edge could be flown only corner by corner. */
const EDGE_SLACK_M = 0.02;
/** What a run costs besides its length, in metres of spray: its padding and its mission items. */
const RUN_PRICE_M = 0.5;
export const ZONE_PRICE_M = 1e4;
/** With a lane angle, a run longer than so many swaths is a lane, and costs this many times more off that bearing. */
const LANE_SWATHS = 2;
const OFF_BEARING_PRICE = 20;
const ON_BEARING_COSINE = 0.99999;

export interface Leg extends Share {
  /** Its ends, in the order of its runs, which may be against the flight. */
  from: Point;
  to: Point;
  /** Of its spray. */
  priceM: number;
}

export interface Path {
  /** From the gate to the gate. */
  points: Point[];
  /** Each lies between the point of its own index and the next. */
  legs: Leg[];
  grid: SegmentGrid<Leg>;
}

/** The runs as they are flown, each long enough for the valve. */
function runsOn({ from, to, runsM }: Omit<Leg, 'priceM'>, minRunM: number): [number, number][] {
  const lengthM = distance(from, to);
  const runs: [number, number][] = [];
  for (let i = 0; i < runsM.length; i += 2) {
    const runM = Math.min(lengthM, Math.max(minRunM, runsM[i + 1] - runsM[i]));
    const startM = clamp((runsM[i] + runsM[i + 1] - runM) / 2, 0, lengthM - runM);
    const last = runs.at(-1);
    if (last && startM <= last[1]) last[1] = Math.max(last[1], startM + runM);
    else runs.push([startM, startM + runM]);
  }
  return runs;
}

/** Prohibitive where a run, or the pump's lead before it, would reach a no-spray zone. */
function sprayPriceM(leg: Omit<Leg, 'priceM'>, joint: Joint): number {
  const { prices, settings, router, sprayspace } = joint;
  const { legS, pump } = prices.flight.firmware!;
  const lengthM = distance(leg.from, leg.to);
  const way = direction(leg.from, leg.to);
  const isOffBearing =
    settings.laneAngleDeg !== null &&
    Math.abs(dot(way, unitAtBearing(settings.laneAngleDeg))) < ON_BEARING_COSINE;
  return sum(runsOn(leg, settings.minRunM), ([fromM, toM]) => {
    // The drone is about as fast here as at the middle of a leg that has this place for its middle.
    const roomM = lengthM - Math.abs(lengthM - fromM - toM) - (toM - fromM) + 1;
    const speedMps = Math.min(prices.speedMps, (2 * roomM) / legS(roomM));
    const leadM = speedMps * (pump.latestS - pump.earliestS + pump.dribbleS);
    const wet = [Math.max(0, fromM - leadM), Math.min(lengthM, toM + leadM)].map((atM) =>
      moved(leg.from, way, atM),
    );
    if (sprayspace !== router && !liesIn(wet, sprayspace)) return ZONE_PRICE_M;
    const weight = isOffBearing && toM - fromM > LANE_SWATHS * settings.widthM ? OFF_BEARING_PRICE : 1;
    return weight * prices.stray * (toM - fromM + leadM / 2 + RUN_PRICE_M);
  });
}

/** Legs between pairs of points, with the dots shared out among them. */
export function legsFor(ends: Point[][], dots: Dot[], joint: Joint): Leg[] {
  const { widthM } = joint.settings;
  const strips = ends.map(([from, to]) => stripOf(from, to));
  return sharedOut(dots, strips, widthM / 2, BRIDGE_M * Math.sqrt(widthM)).map(({ dots, runsM }, i) => {
    const leg = { from: ends[i][0], to: ends[i][1], dots, runsM, priceM: 0 };
    leg.priceM = sprayPriceM(leg, joint);
    return leg;
  });
}

/** Each dot goes to a sprayed leg beside it, with whatever slack it needs there. One that has none near is left to touch-up. */
export function pathAlong(route: Route, joint: Joint, random: Random): Path {
  const { site, settings, sprayspace } = joint;
  const radiusM = settings.widthM / 2;
  const all = routePoints(route);
  const points = cornersOf(all).map((i) => all[i]);
  const bare = points
    .slice(1)
    .map((to, i) => ({ from: points[i], to, strip: stripOf(points[i], to), dots: [] as Dot[] }));
  const wet = new SegmentGrid<(typeof bare)[number]>(radiusM + EDGE_SLACK_M);
  const flown = new SegmentGrid<(typeof bare)[number]>(radiusM + EDGE_SLACK_M);
  for (const leg of bare) flown.add(leg);
  for (const { points: line } of route.filter(({ spray }) => spray))
    line.slice(1).forEach((to, i) => {
      const middle = lerp(line[i], to, 0.5);
      const leg = minBy(flown.at(middle), ({ from, to }) => distanceToSegment(middle, from, to));
      wet.add({ ...leg, from: line[i], to });
    });
  for (const dot of site.patches.flatMap(({ polygon }) => dotsOver(polygon, settings.widthM, random))) {
    const near = wet
      .at(dot)
      .filter(({ from, to }) => distanceToSegment(dot, from, to) < radiusM + EDGE_SLACK_M);
    if (near.length === 0) continue;
    const { strip, dots } = minBy(near, (leg) => shortfallM(leg.strip, dot, radiusM));
    dot.alongSlackM = Math.max(0, beyondEndM(strip, dot) + 1e-6);
    dot.acrossSlackM = sprayspace.contains(dot)
      ? Math.max(0, beyondSideM(strip, dot, radiusM) + 1e-6)
      : EDGE_SLACK_M;
    dots.push(dot);
  }
  const legs = bare.map(({ from, to, dots }) => legsFor([[from, to]], dots, joint)[0]);
  const grid = new SegmentGrid<Leg>(radiusM);
  for (const leg of legs) grid.add(leg);
  return { points, legs, grid };
}

/** The spray runs, and the dry paths before each and after the last. */
export function strokesAlong(
  { points, legs }: Path,
  minRunM: number,
): { strokes: Stroke[]; links: Point[][] } {
  const strokes: Stroke[] = [];
  const links = [[points[0]]];
  legs.forEach((leg, i) => {
    const way = direction(leg.from, leg.to);
    const runs = runsOn(leg, minRunM).map((run) => run.map((atM) => moved(leg.from, way, atM)));
    for (const run of leg.from === points[i] ? runs : runs.map((ends) => ends.reverse()).reverse()) {
      links[links.length - 1].push(run[0]);
      strokes.push({ kind: 'pass', points: run });
      links.push([run[1]]);
    }
    links[links.length - 1].push(points[i + 1]);
  });
  return { strokes, links };
}
