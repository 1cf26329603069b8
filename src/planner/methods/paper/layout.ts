/** A patch's headland and lanes, which Classic and Optimised share. */
import { intersection, offset, union } from '../../../geometry/clip';
import { within } from '../../../geometry/convex';
import { Loop } from '../../../geometry/loop';
import { minBy, sum } from '../../../geometry/math';
import {
  cross,
  distance,
  dot,
  leftOf,
  lerp,
  unitAt,
  unitAtBearing,
  type Point,
} from '../../../geometry/point';
import {
  boxOf,
  centroidOf,
  closed,
  convexHull,
  polygonContains,
  type Polygon,
  type Region,
} from '../../../geometry/polygon';
import { distanceToLine, lengthOf } from '../../../geometry/polyline';
import { extentAlong, narrowestWay, widthAcross } from '../../../geometry/strips';
import type { Settings } from '../../../model/settings';
import type { Context, Patch } from '../../site/context';
import { lapsRound } from '../laps';
import { type Block, type Lane, type Mark } from './block';
import { freeformLaneSets } from './freeform';

/** In swaths. */
const SMOOTHNESS = 0.06;
/** An offset errs by less than this share. */
const DOUBT = 0.03;
const ANGLES = Array.from({ length: 60 }, (_, i) => unitAt((i * Math.PI) / 60));

/**
 * Visits the ends of lanes a swath apart, centred between the headland's extremes: each is a share of the way
 * along a loop's side. The lap sprays `sprayedM` of that span.
 */
function forEachLaneEnd(
  loops: Loop[],
  way: Point,
  widthM: number,
  sprayedM: number,
  visit: (row: number, loop: Loop, side: number, share: number) => void,
): void {
  const [lowM, highM] = extentAlong(loops[0].points, leftOf(way));
  const count = Math.max(0, Math.ceil((highM - lowM - sprayedM) / widthM - 0.001));
  const firstM = (lowM + highM - (count - 1) * widthM) / 2;
  for (const loop of loops) {
    const { points } = loop;
    for (let side = 0; side < points.length - 1; side++) {
      const a = (cross(way, points[side]) - firstM) / widthM;
      const b = (cross(way, points[side + 1]) - firstM) / widthM;
      for (let row = Math.max(0, Math.ceil(Math.min(a, b))); row < Math.min(count, Math.max(a, b)); row++)
        visit(row, loop, side, (row - a) / (b - a));
    }
  }
}

/** In order across the patch. */
export function lanesAlong(loops: Loop[], way: Point, widthM: number, sprayedM = widthM): Lane[] {
  const rows: Mark[][] = [];
  forEachLaneEnd(loops, way, widthM, sprayedM, (row, loop, side, share) => {
    const from = loop.points[side];
    const at = lerp(from, loop.points[side + 1], share);
    (rows[row] ??= []).push({ at, loop, stationM: loop.stationsM[side] + distance(from, at) });
  });
  return rows.flatMap((row) =>
    row
      .sort((a, b) => dot(way, a.at) - dot(way, b.at))
      .flatMap((mark, i): Lane[] => (i % 2 ? [[row[i - 1], mark]] : [])),
  );
}

/** Their length, and a swath for each turn. */
const lanesCostM = (lanes: Lane[], widthM: number): number =>
  sum(lanes, ([a, b]) => lengthOf([a.at, ...(a.bends ?? []), b.at]) + widthM);

/** The same for straight lanes, without making them: a lane ends where the headland runs leftwards, and starts where it runs back. */
function costAlongM(loops: Loop[], way: Point, widthM: number, sprayedM: number): number {
  let costM = 0;
  forEachLaneEnd(loops, way, widthM, sprayedM, (_row, { points }, side, share) => {
    const alongM = dot(way, points[side]) * (1 - share) + dot(way, points[side + 1]) * share;
    costM += cross(way, points[side + 1]) > cross(way, points[side]) ? alongM + widthM : -alongM;
  });
  return costM;
}

/** At the set bearing, or else the best. */
export function straightLanes(loops: Loop[], { widthM, laneAngleDeg }: Settings, sprayedM = widthM): Lane[] {
  const ways = laneAngleDeg === null ? ANGLES : [unitAtBearing(laneAngleDeg)];
  const best = minBy(ways, (way) => costAlongM(loops, way, widthM, sprayedM));
  return lanesAlong(loops, best, widthM, sprayedM);
}

function blocksOf(headland: Polygon, laps: number, settings: Settings): Block[] {
  const { widthM } = settings;
  const loops = headland.map((ring) => new Loop(ring));
  const inner = laps > 1 ? offset([headland], -widthM, widthM / 100) : [];
  if (inner.length > 0)
    return [
      ...loops.map((loop) => ({ loops: [loop], lanes: [] })),
      ...inner.flatMap((piece) => blocksOf(piece, laps - 1, settings)),
    ];
  const curved = settings.lanes === 'freeform' ? freeformLaneSets(headland, loops, widthM) : [];
  const lanes =
    curved.length > 0 ? minBy(curved, (set) => lanesCostM(set, widthM)) : straightLanes(loops, settings);
  // A hole that lies between two lanes is joined to nothing, and is a lap of its own.
  const crossed = new Set([loops[0], ...lanes.flat().map((mark) => mark.loop)]);
  return [
    { loops: [...crossed], lanes },
    ...loops.filter((loop) => !crossed.has(loop)).map((loop) => ({ loops: [loop], lanes: [] })),
  ];
}

const shrunk = (polygon: Polygon, widthM: number): Region => offset([polygon], -widthM / 2, widthM / 100);

/** Most patches are plainly too small or plainly large enough, and need no offset. */
function hasRoomForLap(polygon: Polygon, widthM: number): boolean {
  const hull = convexHull(polygon[0]);
  if (widthAcross(hull, narrowestWay(hull)) < (1 - DOUBT) * widthM) return false;
  const centre = centroidOf(polygon);
  const isDeep = polygon.every((ring) => distanceToLine(centre, closed(ring)) > ((1 + DOUBT) * widthM) / 2);
  return (isDeep && polygonContains(polygon, centre)) || shrunk(polygon, widthM).length > 0;
}

/**
 * The patch shrunk by half a swath leaves every tip of a ragged outline unsprayed. Touch-up would
 * fly a detour to each; smoothing the lap and pushing it out to them costs almost nothing.
 */
function headlandOf({ polygon }: Patch, context: Context): Region {
  const { widthM, touchUp } = context.settings;
  if (!hasRoomForLap(polygon, widthM)) return [];
  const laps = touchUp ? lapsRound([polygon], SMOOTHNESS, context) : [];
  const headland = laps.length > 0 ? union([laps]) : shrunk(polygon, widthM);
  return intersection(headland, within(context.site.sprayspace, boxOf(polygon[0], 2 * widthM)));
}

/** Classic and Optimised lay a patch out alike, so the second to ask gets the first one's. */
const layouts = new WeakMap<Patch, { key: string; blocks: Block[] }>();

/** Empty for a patch with no room for a headland. */
export function layoutOf(patch: Patch, context: Context): Block[] {
  const { settings } = context;
  const laps = settings.method === 'boustrophedon' ? 1 : settings.headlands;
  const key = [
    laps,
    settings.widthM,
    settings.touchUp,
    settings.lanes,
    settings.laneAngleDeg,
    settings.waypointRadiusM,
  ].join();
  if (layouts.get(patch)?.key !== key)
    layouts.set(patch, {
      key,
      blocks: headlandOf(patch, context).flatMap((piece) => blocksOf(piece, laps, settings)),
    });
  return layouts.get(patch)!.blocks;
}
