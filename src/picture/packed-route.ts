/** A route as the page holds it: all that is shown of it, and nothing that is slow to pass between threads. */
import { flightModel } from '../flight/autopilots';
import { type FlightModel } from '../flight/model';
import { groupedBy } from '../geometry/groups';
import { toRadians } from '../geometry/math';
import { planeAt, type LonLat } from '../geometry/plane';
import { distance, distanceToSegment } from '../geometry/point';
import { boxOfPairs } from '../geometry/polygon';
import { chained } from '../geometry/polyline';
import type { GeoPolygon } from '../model/job';
import { patchNames } from '../model/names';
import { LEG_KINDS, type Leg, type PlannedPatch, type Preview } from '../model/plan';
import { type Settings } from '../model/settings';
import { lineAt, lineCount, packLines, type Lines } from './lines';
import { packTrack, type Track, type TrackLine } from './track';

export interface PackedLegs extends Lines {
  sortie: Uint32Array;
  /** An index into `LEG_KINDS`. */
  kind: Uint8Array;
  spray: Uint8Array;
  /** 0 for none. */
  patch: Uint32Array;
  lengthM: Float64Array;
}

export interface PackedRoute extends Pick<Preview, 'summary' | 'sorties'> {
  legs: PackedLegs;
  track: Track;
  /** `flownM` is what the route spends covering the patch. */
  patches: (Omit<PlannedPatch, 'polygon' | 'sources' | 'name'> & {
    name: string;
    corners: LonLat[];
    flownM: number;
  })[];
  /** The rings of weeds that are missed or out of reach. */
  unsprayed: Lines;
  /** With terrain, for each sortie: metres flown, and height above take-off. */
  profiles?: Lines;
}

const pathOf = (legs: Leg[]) =>
  chained(legs.map(({ points }) => points)).map(planeAt(legs[0].points[0]).toMetres);

function timetable(legs: Leg[], model: FlightModel): TrackLine[] {
  const clocks = new Map<number | undefined, number>();
  return groupedBy(legs, (leg) => leg.sortie).flatMap(([, flight]) => {
    const segmentsS = model.segmentTimesS(pathOf(flight)).reverse();
    let timeS = clocks.get(flight[0].drone) ?? 0;
    const next = (): number => (timeS += segmentsS.pop()!);
    const lines = flight.map(({ points, drone = 1, spray, kind, patch = 0 }) => ({
      points,
      drone,
      spray,
      inPatch: kind === 'transit' ? 0 : patch,
      timesS: points.map((_, k) => (k === 0 ? timeS : next())),
    }));
    clocks.set(flight[0].drone, timeS);
    return lines;
  });
}

function profilesOf(legs: Leg[]): Lines {
  let flownM = 0;
  return packLines(
    groupedBy(legs, (leg) => leg.sortie).map(([, flight]) => {
      const heightsM = chained(flight.map((leg) => leg.heightsM!));
      return pathOf(flight).map((point, i, path) => [
        (flownM += distance(path[i - 1] ?? point, point)),
        heightsM[i],
      ]);
    }),
  );
}

export function packRoute(
  { legs, patches, summary, sorties }: Preview,
  settings: Settings,
  unsprayed: GeoPolygon[] = [],
): PackedRoute {
  const names = patchNames(patches);
  const flownM = new Float64Array(patches.length + 1);
  for (const { patch = 0, kind, lengthM } of legs) if (kind !== 'transit') flownM[patch] += lengthM;
  return {
    summary,
    sorties,
    legs: {
      ...packLines(legs.map(({ points }) => points)),
      sortie: Uint32Array.from(legs, (leg) => leg.sortie),
      kind: Uint8Array.from(legs, (leg) => LEG_KINDS.indexOf(leg.kind)),
      spray: Uint8Array.from(legs, (leg) => Number(leg.spray)),
      patch: Uint32Array.from(legs, (leg) => leg.patch ?? 0),
      lengthM: Float64Array.from(legs, (leg) => leg.lengthM),
    },
    track: packTrack(timetable(legs, flightModel(settings))),
    patches: patches.map(({ id, order, centre, areaM2, polygon }, i) => {
      const { minX, minY, maxX, maxY } = boxOfPairs(polygon[0]);
      return {
        id,
        name: names[i],
        order,
        centre,
        areaM2,
        flownM: flownM[id],
        corners: [
          [minX, minY],
          [maxX, maxY],
        ],
      };
    }),
    unsprayed: packLines(unsprayed.flat()),
    ...(legs[0]?.heightsM && { profiles: profilesOf(legs) }),
  };
}

export const legAt = (legs: PackedLegs, i: number): Leg => ({
  sortie: legs.sortie[i],
  kind: LEG_KINDS[legs.kind[i]],
  spray: legs.spray[i] === 1,
  patch: legs.patch[i] || undefined,
  lengthM: legs.lengthM[i],
  points: lineAt(legs, i),
});

/** The nearest leg that `accept` allows, within so many degrees of longitude. */
export function legNear(
  legs: PackedLegs,
  [lon, lat]: LonLat,
  withinDeg: number,
  accept: (leg: Leg) => boolean,
): number | undefined {
  const { numbers, starts } = legs;
  const stretch = 1 / Math.cos(toRadians(lat));
  const pointAt = (k: number) => ({ x: numbers[2 * k] - lon, y: (numbers[2 * k + 1] - lat) * stretch });
  const here = { x: 0, y: 0 };
  let found: number | undefined = undefined;
  let leastDeg: number = withinDeg;
  for (let i = 0; i < lineCount(legs); i++) {
    for (let k = starts[i] + 1; k < starts[i + 1]; k++) {
      if (
        Math.min(numbers[2 * k - 2], numbers[2 * k]) > lon + leastDeg ||
        Math.max(numbers[2 * k - 2], numbers[2 * k]) < lon - leastDeg
      )
        continue;
      const gapDeg = distanceToSegment(here, pointAt(k - 1), pointAt(k));
      if (gapDeg < leastDeg && accept(legAt(legs, i))) {
        found = i;
        leastDeg = gapDeg;
      }
    }
  }
  return found;
}
