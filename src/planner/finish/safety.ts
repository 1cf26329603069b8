/**
 * The last line of defence. It shares nothing with the router, and does not trust the airspace's
 * outline: it measures the finished legs, in degrees, against the field's and obstacles' own edges.
 */
import { allowancesFor, zoneAllowanceM } from '../../flight/allowances';
import { type Rehearsal } from '../../flight/rehearse';
import { durationS, lineBetween } from '../../flight/track';
import { indexBoxes } from '../../geometry/box-index';
import { EdgeGrid } from '../../geometry/edge-grid';
import type { LonLat } from '../../geometry/plane';
import { distance, distanceToSegment, turn, type Point } from '../../geometry/point';
import { boxOf, closed, polygonContains, type Region } from '../../geometry/polygon';
import type { Leg } from '../../model/plan';
import { fieldMarginM, obstacleMarginM, type Settings } from '../../model/settings';
import type { Site } from '../site/context';

/** For coordinates rounded to eight decimals. */
const ROUNDING_M = 0.01;

export class UnsafeRouteError extends Error {
  override name = 'UnsafeRouteError';
}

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
      const gapM = Math.min(
        distanceToSegment(a, c, d),
        distanceToSegment(b, c, d),
        distanceToSegment(c, a, b),
        distanceToSegment(d, a, b),
      );
      const crosses = turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) < 0;
      return crosses || gapM === 0 || gapM < marginM - ROUNDING_M;
    });
}

type Place = Pick<Site, 'plane' | 'contour' | 'obstacles' | 'entrance' | 'gate' | 'noSpray'>;

/** Tells whether the swath along a line could touch a no-spray zone. */
function zoneTest(noSpray: Region, reachM: number): (line: Point[]) => Point | undefined {
  const nears = trespassTest(noSpray, reachM);
  return (line) =>
    noSpray.some((part) => polygonContains(part, line[0]))
      ? line[0]
      : line.find((to, i) => i > 0 && nears(line[i - 1], to));
}

/** A check that throws unless every sortie is continuous, closed at the entrance and clear of the margins, with no spray on a no-spray zone. */
export function routeCheckFor(
  { plane, contour, obstacles, entrance, gate, noSpray }: Place,
  settings: Settings,
): (legs: readonly Leg[]) => void {
  const leavesField = trespassTest(contour, fieldMarginM(settings));
  const nearsObstacle = trespassTest(obstacles, obstacleMarginM(settings));
  const wetsZone = zoneTest(noSpray, settings.widthM / 2);
  const onHop = (point: Point): boolean => distanceToSegment(point, entrance, gate) <= ROUNDING_M;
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
      const wetAt = leg.spray && noSpray.length > 0 && wetsZone(leg.points.map(plane.toMetres));
      if (wetAt) refuse('sprays a no-spray zone or its buffer', plane.toDegrees(wetAt));
      if (legs[i + 1]?.sortie !== leg.sortie && distance(here, entrance) > 2 * ROUNDING_M) {
        refuse('ends its sortie away from the entrance', plane.toDegrees(here));
      }
    });
  };
}

export interface TrackFaults {
  /** How far the track reaches into a margin at worst, and where. */
  stray?: { depthM: number; at: Point };
  /** Where its swath could touch a no-spray zone. */
  wetAt?: Point;
}

/** The same for a rehearsed flight, allowing for the error of the drone's position. Its hop may lie anywhere. */
export function trackTestFor(
  { contour, obstacles, entrance, gate, noSpray }: Place,
  settings: Settings,
): (rehearsal: Rehearsal) => TrackFaults {
  const { unknownM } = allowancesFor(settings);
  const besideHopM = zoneAllowanceM(settings) - unknownM;
  const walls = [
    { region: contour, marginM: fieldMarginM(settings) + unknownM, isOpenInside: true },
    { region: obstacles, marginM: obstacleMarginM(settings) + unknownM, isOpenInside: false },
  ]
    .filter(({ region }) => region.length > 0)
    .map((wall) => ({
      ...wall,
      edges: new EdgeGrid(wall.region.flat()),
      isNear: trespassTest(wall.region, wall.marginM),
    }));
  const wetsZone = zoneTest(noSpray, settings.widthM / 2 + unknownM);

  return ({ track, possibly }) => {
    const faults: TrackFaults = {};
    const line = lineBetween(track, 0, durationS(track));
    for (const { edges, isNear, marginM, isOpenInside } of walls) {
      let isAstray = false;
      line.forEach((at, i) => {
        if (
          i === 0 ||
          distanceToSegment(at, entrance, gate) < besideHopM ||
          !(isAstray || isNear(line[i - 1], at))
        )
          return;
        const depthM =
          marginM - (edges.contains(at) === isOpenInside ? 1 : -1) * distance(at, edges.nearest(at));
        isAstray = depthM > ROUNDING_M;
        if (isAstray && depthM > (faults.stray?.depthM ?? 0)) faults.stray = { depthM, at };
      });
    }
    if (noSpray.length > 0)
      for (const { fromS, toS } of possibly) faults.wetAt ??= wetsZone(lineBetween(track, fromS, toS));
    return faults;
  };
}

/** A check that throws unless a rehearsed flight is safe. */
export function trackCheckFor(place: Place, settings: Settings): (rehearsal: Rehearsal) => void {
  const faultsOf = trackTestFor(place, settings);
  return (rehearsal) => {
    const { stray, wetAt } = faultsOf(rehearsal);
    const at = stray?.at ?? wetAt;
    if (!at) return;
    const [lon, lat] = place.plane.toDegrees(at);
    throw new UnsafeRouteError(
      `As ${rehearsal.firmware.name} flies it, the drone ${stray ? `strays ${stray.depthM.toFixed(2)} m into a margin` : 'sprays a no-spray zone or its buffer'} near ${lat.toFixed(6)}, ${lon.toFixed(6)}, so the plan must not be flown: plan the job again.`,
    );
  };
}
