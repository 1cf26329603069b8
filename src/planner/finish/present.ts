/** From routes in metres to the plain data in degrees that leaves the planner. */
import { type DoseGrid } from '../../flight/dose';
import { type Rehearsal } from '../../flight/rehearse';
import { durationS, placeAt, timeAtStation, timesBetween } from '../../flight/track';
import { lastAtOrBelow } from '../../geometry/math';
import type { LonLat, Plane } from '../../geometry/plane';
import { type Point } from '../../geometry/point';
import { centroidOf, closed, type Polygon } from '../../geometry/polygon';
import { lengthOf } from '../../geometry/polyline';
import type { GeoPolygon } from '../../model/job';
import type { Leg, PlannedPatch } from '../../model/plan';
import { type DoseMap, type FlownRun } from '../../model/plan';
import type { Route } from '../../model/route';
import type { Site } from '../site/context';

/** Nine decimals are a tenth of a millimetre. */
function positionOf(point: Point, plane: Plane): LonLat {
  const [lon, lat] = plane.toDegrees(point);
  return [Math.round(lon * 1e9) / 1e9, Math.round(lat * 1e9) / 1e9];
}

export const polygonInDegrees = (polygon: Polygon, plane: Plane): GeoPolygon =>
  polygon.map((ring) => closed(ring).map((point) => positionOf(point, plane)));

export const legsInDegrees = (route: Route, plane: Plane, flight: Pick<Leg, 'sortie' | 'drone'>): Leg[] =>
  route.map(({ points, ...leg }) => ({
    ...flight,
    ...leg,
    lengthM: lengthOf(points),
    points: points.map((point) => positionOf(point, plane)),
  }));

/** Gives the site's patches with the order in which a route visits them. */
export function patchPresenter(site: Site): (route: Route) => PlannedPatch[] {
  const centres = site.patches.map((patch) => centroidOf(patch.polygon));
  const patches = site.patches.map((patch, i) => ({
    ...patch,
    polygon: polygonInDegrees(patch.polygon, site.plane),
    centre: positionOf(centres[i], site.plane),
  }));
  return (route) => {
    const visits = new Map(
      route
        .map((leg, i) => [leg.patch, leg.kind === 'transit' ? -1 : i] as const)
        .filter(([, i]) => i >= 0)
        .reverse(),
    );
    const visit = (id: number): number => visits.get(id) ?? route.length;
    const ordered = patches.map((patch) => ({ ...patch, order: 0 }));
    ordered.toSorted((a, b) => visit(a.id) - visit(b.id)).forEach((patch, i) => (patch.order = i + 1));
    return ordered;
  };
}

/** The other way: a sortie's legs as a route. */
export const routeOf = (legs: readonly Leg[], plane: Plane): Route =>
  legs.map((leg) => ({ ...leg, points: leg.points.map(plane.toMetres) }));

/** Close enough to draw a corner, and to play a flight back. */
const STEPS_PER_POINT = 3;

/** A sortie's track, cut wherever the pump switches or the patch changes. */
export function trackInDegrees(
  { track, likely, firmware }: Rehearsal,
  legs: Leg[],
  plane: Plane,
): FlownRun[] {
  const patches = legs.map(({ kind, patch }) => (kind === 'transit' ? undefined : patch));
  const startsS: number[] = [];
  let stationM = 0;
  for (const { lengthM } of legs) {
    startsS.push(Math.max(startsS.at(-1) ?? 0, timeAtStation(track, stationM)));
    stationM += lengthM;
  }
  const switchesS = likely.flatMap(({ fromS, toS }) => [fromS, toS]);
  const changesS = startsS.filter((_, i) => i > 0 && patches[i] !== patches[i - 1]);
  const cutsS = [...new Set([0, ...switchesS, ...changesS, durationS(track)])].sort((a, b) => a - b);
  return cutsS.slice(1).map((toS, i) => {
    const timesS = timesBetween(cutsS[i], toS).filter(
      (timeS, k) => k % STEPS_PER_POINT === 0 || timeS === toS,
    );
    return {
      sortie: legs[0].sortie,
      drone: legs[0].drone,
      patch: patches[lastAtOrBelow(startsS, cutsS[i])],
      spray: lastAtOrBelow(switchesS, cutsS[i]) % 2 === 0,
      points: timesS.map((timeS) => positionOf(placeAt(track, timeS), plane)),
      timesS: timesS.map((timeS) => firmware.slowness * timeS),
    };
  });
}

export function doseInDegrees({ cellM, rows }: DoseGrid, plane: Plane): DoseMap {
  const placed = (lines: Point[][]): LonLat[][] =>
    lines.map((line) => line.map((point) => positionOf(point, plane)));
  return { cellM, rows: { little: placed(rows.little), right: placed(rows.right), much: placed(rows.much) } };
}
