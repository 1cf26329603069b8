/** The ways to cover a patch or a cluster: one pass, straight or bent; lanes alone; or a smoothed headland with lanes inside. */
import { areaLeft, ringsLeft } from '../../../geometry/clip';
import { joined } from '../../../geometry/lists';
import { minBy, sum } from '../../../geometry/math';
import { cross, direction, distance, type Point } from '../../../geometry/point';
import {
  closed,
  convexHull,
  regionArea,
  signedArea,
  type Region,
  type Ring,
} from '../../../geometry/polygon';
import { lengthOf } from '../../../geometry/polyline';
import { lanesDown, spansOver, type Grid } from '../../../geometry/strips';
import { swathParts } from '../../../geometry/swath';
import { lapsRound } from '../laps';
import { gridsOver } from './grids';
import { waysThrough, type Joint, type Stroke, type Way } from './model';
import { passWays } from './passes';
import { pathPriceM, type Prices } from './prices';
import { spineOf } from './spine';

/** In square swaths: a lap seldom pays on a smaller patch. */
const LEAST_LAPPED = 2.5;
/** The share of a patch that a lap may leave in slivers. */
const SLIVER_SHARE = 0.0003;
const ROUNDING_M = 1e-3;
/**
 * How hard ways are looked for: to show something at once, to see whether a cluster pays, to be flown, and
 * to be flown where there is time to spare. Laps are smoothed by so many swaths.
 */
const CARE = {
  glance: { everyNthHeading: 14, headingsKept: 1, lapSmoothness: [] },
  quick: { everyNthHeading: 3, headingsKept: 1, lapSmoothness: [] },
  thorough: { everyNthHeading: 1, headingsKept: 6, lapSmoothness: [0.07] },
  lavish: { everyNthHeading: 1, headingsKept: 16, lapSmoothness: [0.04, 0.12] },
};
export type Care = keyof typeof CARE;
/** Roughly what the turn from one lane into the next loses. */
const TURN_S = 1.8;
/** For each metre of lane that the airspace cuts off, which touch-up must make good. */
export const UNFLOWN_PRICE = 3;

export interface Layout {
  lanes: Point[][];
  laps: Point[][];
  /** The price of stray spray, and of weeds that the airspace keeps the lanes from. */
  extraM: number;
}

/** Lanes lie in order across their heading, so the search goes outwards from `start` only while one could be nearer. */
function nearestEnd(
  lanes: Point[][],
  here: Point,
  start: number,
  way: Point,
): { index: number; flip: boolean } {
  const isInReach = (i: number): boolean =>
    Math.abs(cross(way, lanes[i][0]) - cross(way, here)) <= leastM + ROUNDING_M;
  let leastM = Infinity;
  let index = 0;
  let flip = false;
  function consider(i: number): void {
    for (let end = 0; end < 2; end++) {
      const gapM = distance(here, lanes[i][end]);
      if (gapM > leastM || (gapM === leastM && i >= index)) continue;
      index = i;
      flip = end === 1;
      leastM = gapM;
    }
  }
  for (let i = start; i < lanes.length && isInReach(i); i++) consider(i);
  for (let i = start - 1; i >= 0 && isInReach(i); i--) consider(i);
  return { index, flip };
}

/** Lanes nearest first from one end of the first lane, each lap taken where the flight passes closest. */
function inFlightOrder({ lanes, laps }: Layout, flipFirst: boolean): Stroke[] {
  const left = [...lanes];
  const strokes: Stroke[] = [];
  const way = lanes.length > 0 ? direction(lanes[0][0], lanes[0][1]) : { x: 1, y: 0 };
  let index = 0;
  let flip = flipFirst;
  while (left.length > 0) {
    const [lane] = left.splice(index, 1);
    strokes.push({ kind: 'lane', points: flip ? [lane[1], lane[0]] : lane });
    ({ index, flip } = nearestEnd(left, lane[flip ? 0 : 1], index, way));
  }
  for (const lap of laps) {
    const next = strokes[0]?.points[0] ?? lap[0];
    const corner = minBy([...lap.keys()].slice(1), (i) => distance(lap[i], next));
    strokes.unshift({ kind: 'headland', points: [...lap.slice(corner), ...lap.slice(1, corner + 1)] });
  }
  return strokes;
}

/** From either end of the first lane, and with laps also from the last. */
export function waysOf(layout: Layout, prices: Prices): Way[] {
  const { lanes, laps, extraM } = layout;
  if (lanes.length + laps.length === 0) return [];
  const orders = laps.length > 0 ? [layout, { ...layout, lanes: lanes.toReversed() }] : [layout];
  const ways: Way[] = [];
  for (const ordered of orders) {
    for (const flip of [false, true]) {
      const strokes = inFlightOrder(ordered, flip);
      const priceM = pathPriceM(joined(strokes.map(({ points }) => points)), prices);
      ways.push(...waysThrough(strokes, priceM + extraM));
    }
  }
  return ways;
}

/** The best few sets of lanes over some rings, one for each heading. */
function laneLayouts(
  rings: Ring[],
  stray: number,
  care: Care,
  { sprayspace, prices, settings }: Joint,
): Layout[] {
  const { widthM, minRunM } = settings;
  const bridgeM = Math.min((2 * prices.waypointM) / prices.stray, widthM);
  const strokeM = widthM + 2 * prices.waypointM + prices.delay * TURN_S * prices.speedMps;
  function estimated(grid: Grid) {
    const spans = spansOver(rings, grid, bridgeM);
    let estimateM = 0;
    for (const strip of spans) {
      for (let i = 0; i < strip.length; i += 2)
        estimateM += (1 + stray) * Math.max(minRunM, strip[i + 1] - strip[i]) + strokeM;
    }
    return { grid, spans, estimateM };
  }
  return gridsOver(convexHull(joined(rings)), settings)
    .filter((_, i) => i % CARE[care].everyNthHeading === 0)
    .map((grids) => minBy(grids.map(estimated), ({ estimateM }) => estimateM))
    .sort((a, b) => a.estimateM - b.estimateM)
    .slice(0, CARE[care].headingsKept)
    .map(({ grid, spans }) => {
      const lanes = lanesDown(spans, grid, minRunM);
      const inside = joined(lanes.map((lane) => sprayspace.clip(lane[0], lane[1])));
      const wantedM = sum(lanes, lengthOf);
      const flownM = sum(inside, lengthOf);
      return { lanes: inside, laps: [], extraM: stray * wantedM + UNFLOWN_PRICE * (wantedM - flownM) };
    });
}

function lapLayouts(weeds: Region, smoothness: number, care: Care, joint: Joint): Layout[] {
  const {
    prices,
    settings: { widthM },
  } = joint;
  const laps = lapsRound(weeds, smoothness, joint);
  if (laps.length === 0) return [];
  const swath = swathParts(laps, widthM, 0.004);
  const strayM = (prices.stray * areaLeft(swath, weeds)) / widthM;
  let spareM2 = SLIVER_SHARE * regionArea(weeds);
  const rest = ringsLeft(weeds, swath)
    .sort((a, b) => Math.abs(signedArea(a)) - Math.abs(signedArea(b)))
    .filter((ring) => (spareM2 -= Math.abs(signedArea(ring))) < 0);
  if (rest.length === 0) return [{ lanes: [], laps, extraM: strayM }];
  // Inner lanes end under the lap's swath, and spray little crop.
  return laneLayouts(rest, 0, care, joint).map(({ lanes, extraM }) => ({
    lanes,
    laps,
    extraM: extraM + strayM,
  }));
}

/** Empty where the airspace allows none. */
export function waysOver(weeds: Region, joint: Joint, care: Care): Way[] {
  const {
    prices,
    settings: { widthM },
  } = joint;
  const isThorough = care === 'thorough' || care === 'lavish';
  const areaM2 = regionArea(weeds);
  const hull = convexHull(weeds.flatMap(([shell]) => shell));
  const usefulM = (prices.stray * areaM2) / widthM;
  const single = passWays(hull, joint, -usefulM);
  if (single.length > 0 && weeds.length === 1) return single;
  const layouts = laneLayouts(weeds.flat(), prices.stray, care, joint).map((layout) => ({
    ...layout,
    extraM: layout.extraM - usefulM,
  }));
  // Rounded to a turning radius, a lap would lose the tips that it was shaped for.
  if (joint.settings.turnRadiusM === 0 && areaM2 > LEAST_LAPPED * widthM * widthM)
    for (const smoothness of CARE[care].lapSmoothness)
      layouts.push(...lapLayouts(weeds, smoothness, care, joint));
  const ways = joined(layouts.map((layout) => waysOf(layout, prices)));
  const spine = isThorough && weeds.length === 1 && spineOf(weeds[0], joint);
  if (spine)
    ways.push(
      ...waysThrough(
        [{ kind: 'pass', points: spine }],
        pathPriceM(spine, prices) + prices.stray * lengthOf(spine) - usefulM,
      ),
    );
  // A way that costs more than the cheapest plus a flight across the patch can never pay.
  const worstM =
    ways.reduce((least, way) => Math.min(least, way.priceM), Infinity) +
    lengthOf(closed(hull)) / 2 +
    4 * prices.delay * prices.speedMps;
  return [...single, ...ways.filter((way) => way.priceM <= worstM)].sort((a, b) => a.priceM - b.priceM);
}
