/** From routes in metres to the plain data in degrees that leaves the planner. */
import type { LonLat, Plane } from '../geometry/plane';
import { distance, nearestOnSegment, type Point } from '../geometry/point';
import { boxOf, centroidOf, closed, type Polygon } from '../geometry/polygon';
import { lengthOf } from '../geometry/polyline';
import { indexBoxes } from '../geometry/box-index';
import type { Site } from './context';
import type { GeoPolygon } from './job';
import type { Leg, PlannedPatch } from './plan';
import type { Route } from './route';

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

/** For each patch, when it is first served: by a leg of its own, else by the spray that passes nearest. */
function firstVisits(route: Route, site: Site, centres: Point[]): number[] {
  const own = new Map<number | undefined, number>();
  route.forEach((leg, i) => leg.kind !== 'transit' && !own.has(leg.patch) && own.set(leg.patch, i));
  if (site.patches.every((patch) => own.has(patch.id)))
    return site.patches.map((patch) => own.get(patch.id)!);

  const strokes = route.flatMap(({ spray, points }, leg) =>
    spray ? points.slice(1).map((to, i) => ({ leg, from: points[i], to })) : [],
  );
  const index = indexBoxes(strokes.map(({ from, to }) => boxOf([from, to])));
  return site.patches.map((patch, i) => {
    let [visit, leastM] = [own.get(patch.id), Infinity];
    if (visit !== undefined) return visit;
    for (const { leg, from, to } of index.nearest(centres[i].x, centres[i].y, 16).map((j) => strokes[j])) {
      const at = nearestOnSegment(centres[i], from, to);
      if (distance(centres[i], at) >= leastM) continue;
      leastM = distance(centres[i], at);
      visit = leg + distance(from, at) / (distance(from, to) + 1);
    }
    return visit ?? route.length;
  });
}

/** Gives the site's patches with the order in which a route visits them. */
export function patchPresenter(site: Site): (route: Route) => PlannedPatch[] {
  const centres = site.patches.map((patch) => centroidOf(patch.polygon));
  const patches = site.patches.map((patch, i) => ({
    ...patch,
    polygon: polygonInDegrees(patch.polygon, site.plane),
    centre: positionOf(centres[i], site.plane),
  }));
  return (route) => {
    const visits = firstVisits(route, site, centres);
    const ordered = patches.map((patch) => ({ ...patch, order: 0 }));
    ordered
      .toSorted((a, b) => visits[a.id - 1] - visits[b.id - 1])
      .forEach((patch, i) => (patch.order = i + 1));
    return ordered;
  };
}
