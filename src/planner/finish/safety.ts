/**
 * The last line of defence. It shares nothing with the router, and does not trust the airspace's
 * outline: it measures the finished legs, in degrees, against the field's and obstacles' own edges.
 */
import { indexBoxes } from '../../geometry/box-index';
import type { LonLat } from '../../geometry/plane';
import { distance, nearestOnSegment, turn, type Point } from '../../geometry/point';
import { boxOf, closed, polygonContains, type Region } from '../../geometry/polygon';
import type { Leg } from '../../model/plan';
import { fieldMarginM, obstacleMarginM, type Settings } from '../../model/settings';
import type { Site } from '../site/context';

/** For coordinates rounded to eight decimals. */
const ROUNDING_M = 0.01;

export class UnsafeRouteError extends Error {
  override name = 'UnsafeRouteError';
}

const offLine = (p: Point, a: Point, b: Point): number => distance(p, nearestOnSegment(p, a, b));

/** Tells whether a segment crosses the region's outline or comes nearer to it than the margin. */
function trespassTest(region: Region, marginM: number): (a: Point, b: Point) => boolean {
  const sides = region.flat().flatMap((ring) =>
    closed(ring)
      .slice(1)
      .map((end, i) => [ring[i], end]),
  );
  const index = indexBoxes(sides.map((side) => boxOf(side, marginM)));
  return (a, b) =>
    index.search(boxOf([a, b])).some((i) => {
      const [c, d] = sides[i];
      const gapM = Math.min(offLine(a, c, d), offLine(b, c, d), offLine(c, a, b), offLine(d, a, b));
      const crosses = turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) < 0;
      return crosses || gapM === 0 || gapM < marginM - ROUNDING_M;
    });
}

type Place = Pick<Site, 'plane' | 'contour' | 'obstacles' | 'entrance' | 'gate'>;

/** A check that throws unless every sortie is continuous, closed at the entrance and clear of the margins. */
export function routeCheckFor(
  { plane, contour, obstacles, entrance, gate }: Place,
  settings: Settings,
): (legs: readonly Leg[]) => void {
  const leavesField = trespassTest(contour, fieldMarginM(settings));
  const nearsObstacle = trespassTest(obstacles, obstacleMarginM(settings));
  const onHop = (point: Point): boolean => offLine(point, entrance, gate) <= ROUNDING_M;
  const isOpenGround = (point: Point): boolean =>
    contour.some((part) => polygonContains(part, point)) &&
    !obstacles.some((part) => polygonContains(part, point));

  return (legs) => {
    let here = entrance;
    // Once one point is known to be on open ground, so is all that follows without crossing an edge.
    let inside = false;
    legs.forEach((leg, i) => {
      const refuse = (fault: string, [lon, lat]: LonLat): never => {
        throw new UnsafeRouteError(
          `Leg ${i + 1} ${fault} near ${lat.toFixed(6)}, ${lon.toFixed(6)}, so the plan must not be flown: plan the job again.`,
        );
      };
      leg.points.forEach((position, j) => {
        const next = plane.toMetres(position);
        if (!Number.isFinite(next.x + next.y)) refuse('has a point that is no position', position);
        if (j === 0 && distance(here, next) > 2 * ROUNDING_M)
          refuse('does not start where the drone is', position);
        if ((j === 0 || !leg.spray) && onHop(here) && onHop(next)) inside = false;
        else if (leavesField(here, next)) refuse("crosses the field's margin", position);
        else if (nearsObstacle(here, next)) refuse("crosses an obstacle's margin", position);
        else if (!(inside ||= isOpenGround(next)))
          refuse('is outside the field or over an obstacle', position);
        here = next;
      });
      if (legs[i + 1]?.sortie !== leg.sortie && distance(here, entrance) > 2 * ROUNDING_M) {
        refuse('ends its sortie away from the entrance', plane.toDegrees(here));
      }
    });
  };
}
