/** A patch's headland and lanes, which Classic and Optimised share. */
import { intersection, offset, union } from '../../../geometry/clip';
import { Loop } from '../../../geometry/loop';
import { minBy, sum } from '../../../geometry/math';
import { cross, distance, dot, lerp, unitAt, unitAtBearing, type Point } from '../../../geometry/point';
import type { Polygon, Region } from '../../../geometry/polygon';
import { lengthOf } from '../../../geometry/polyline';
import type { Settings } from '../../../model/settings';
import type { Context, Patch } from '../../site/context';
import { lapsRound } from '../laps';
import { type Block, type Lane, type Mark } from './block';
import { freeformLaneSets } from './freeform';

/** In swaths. */
const SMOOTHNESS = 0.06;
const ANGLES = Array.from({ length: 60 }, (_, i) => unitAt((i * Math.PI) / 60));

/** Lanes a swath apart, centred between the headland's extremes, in order across the patch. The lap sprays `sprayedM` of that span. */
export function lanesAlong(loops: Loop[], way: Point, widthM: number, sprayedM = widthM): Lane[] {
  const across = loops[0].points.map((point) => cross(way, point));
  const lowM = across.reduce((a, b) => Math.min(a, b));
  const highM = across.reduce((a, b) => Math.max(a, b));
  const count = Math.max(0, Math.ceil((highM - lowM - sprayedM) / widthM - 0.001));
  const firstM = (lowM + highM - (count - 1) * widthM) / 2;
  const rows = Array.from({ length: count }, (): Mark[] => []);
  for (const loop of loops) {
    loop.points.slice(1).forEach((to, i) => {
      const from = loop.points[i];
      const a = (cross(way, from) - firstM) / widthM;
      const b = (cross(way, to) - firstM) / widthM;
      for (let row = Math.max(0, Math.ceil(Math.min(a, b))); row < Math.min(count, Math.max(a, b)); row++) {
        const at = lerp(from, to, (row - a) / (b - a));
        rows[row].push({ at, loop, stationM: loop.stationsM[i] + distance(from, at) });
      }
    });
  }
  return rows.flatMap((row) =>
    row
      .sort((a, b) => dot(way, a.at) - dot(way, b.at))
      .flatMap((mark, i): Lane[] => (i % 2 ? [[row[i - 1], mark]] : [])),
  );
}

const lanesCostM = (lanes: Lane[], widthM: number): number =>
  sum(lanes, ([a, b]) => lengthOf([a.at, ...(a.bends ?? []), b.at]) + widthM);

/** At the set bearing, or else the best. */
export function straightLanes(loops: Loop[], { widthM, laneAngleDeg }: Settings, sprayedM = widthM): Lane[] {
  const ways = laneAngleDeg === null ? ANGLES : [unitAtBearing(laneAngleDeg)];
  return minBy(
    ways.map((way) => lanesAlong(loops, way, widthM, sprayedM)),
    (lanes) => lanesCostM(lanes, widthM),
  );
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

/**
 * The patch shrunk by half a swath leaves every tip of a ragged outline unsprayed. Touch-up would
 * fly a detour to each; smoothing the lap and pushing it out to them costs almost nothing.
 */
function headlandOf({ polygon }: Patch, context: Context): Region {
  const { widthM, touchUp } = context.settings;
  const shrunk = offset([polygon], -widthM / 2, widthM / 100);
  const [laps] = touchUp && shrunk.length > 0 ? lapsRound([polygon], [SMOOTHNESS], context) : [];
  const headland = laps ? union([laps]) : shrunk;
  return headland.length > 0 ? intersection(headland, context.site.sprayspace) : [];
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
