/** From routes in metres to the plain data in degrees that leaves the planner. */
import type { LonLat, Plane } from '../../geometry/plane';
import { type Point } from '../../geometry/point';
import { centroidOf, closed, type Polygon } from '../../geometry/polygon';
import { lengthOf } from '../../geometry/polyline';
import type { GeoPolygon } from '../../model/job';
import type { Leg, PlannedPatch } from '../../model/plan';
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
