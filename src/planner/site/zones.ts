/** No-spray zones with their buffers, and where the spray may be on in spite of them. */
import { allowancesFor, reachM, zoneAllowanceM } from '../../flight/allowances';
import { aroundLines, difference, enclosedBy, offset, union } from '../../geometry/clip';
import type { Plane } from '../../geometry/plane';
import { moved, unitAtBearing, type Point } from '../../geometry/point';
import { closed, convexHull, type Polygon, type Region } from '../../geometry/polygon';
import type { Job, Zone } from '../../model/job';
import type { Settings } from '../../model/settings';
import type { Site } from './context';
import type { Warn } from './warnings';

/** Buffers are widened by their chords' sag, so that they are never narrower than was asked. */
const SAG_M = 0.02;
/** A wind wanders, so the downwind buffer holds for this far to either side of its bearing. */
const WANDER_DEG = 45;
const WANDER_STEPS = 6;
/** The corners of the fan stand this much further out, which puts its chords on the arc. */
const CHORD_STRETCH = 1.009;

/** All the places from which the wind carries spray to some lines within a distance. */
function upwindOf(lines: Point[][], reachM: number, fromDeg: number): Region {
  const ways = Array.from({ length: WANDER_STEPS + 1 }, (_, i) =>
    unitAtBearing(fromDeg + WANDER_DEG * ((2 * i) / WANDER_STEPS - 1)),
  );
  const fanAt = (at: Point): Point[] => [at, ...ways.map((way) => moved(at, way, CHORD_STRETCH * reachM))];
  return lines.flatMap((line) =>
    line.map((to, i) => [convexHull([...fanAt(line[i - 1] ?? to), ...fanAt(to)])]),
  );
}

function withBuffers(zone: Zone, plane: Plane, { wind }: Settings): Region {
  const polygons = zone.polygons.map((rings) => rings.map((ring) => ring.map(plane.toMetres)));
  const areas = polygons.flatMap(([shell, ...holes]) =>
    difference(enclosedBy(shell), holes.flatMap(enclosedBy)),
  );
  const lines = [
    ...polygons.flat().map(closed),
    ...zone.lines.map((line) => line.map(plane.toMetres)),
    ...zone.points.map((point) => [plane.toMetres(point)]),
  ];
  const drifts = wind && wind.speedMps > 0 && zone.downwindM > zone.bufferM;
  return union([
    ...areas,
    ...aroundLines(lines, zone.bufferM + SAG_M, SAG_M / 2),
    ...(drifts ? upwindOf(lines, zone.downwindM, wind.fromDeg) : []),
  ]);
}

/** From a buffer to the nearest line that may be sprayed. */
const clearanceM = (settings: Settings): number => settings.widthM / 2 + zoneAllowanceM(settings) + 2 * SAG_M;

export function layOutZones(
  job: Job,
  settings: Settings,
  plane: Plane,
  airspace: Polygon,
  warn: Warn,
): Pick<Site, 'noSpray' | 'sprayspace'> {
  const zones = job.noSpray ?? [];
  if (zones.length === 0) return { noSpray: [], sprayspace: [airspace] };
  if (!settings.wind && zones.some(({ bufferM, downwindM }) => downwindM > bufferM))
    warn(
      'no-wind',
      'No wind is set, so the downwind buffers of the no-spray zones are not kept: set the wind of the day.',
    );
  const noSpray = union(zones.flatMap((zone) => withBuffers(zone, plane, settings)));
  return { noSpray, sprayspace: difference([airspace], offset(noSpray, clearanceM(settings), SAG_M)) };
}

/** The ground that can be sprayed for all the zones. Beside one, a real track runs wide of its line as often away as towards it. */
export function reachBesideZones(
  { noSpray, sprayspace }: Pick<Site, 'noSpray' | 'sprayspace'>,
  settings: Settings,
): Region {
  const { strayM, overlapM, unknownM } = allowancesFor(settings);
  const reached = offset(sprayspace, reachM(settings), 0.002);
  if (strayM === 0) return reached;
  const lostM = Math.min(reachM(settings) / 2, strayM - unknownM + overlapM / 2);
  return difference(reached, offset(noSpray, clearanceM(settings) - reachM(settings) + lostM, SAG_M));
}
