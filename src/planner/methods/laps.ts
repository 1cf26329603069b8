/** Smoothed headlands: few corners, and pushed out until they cover the outline's tips. */
import { offset } from '../../geometry/clip';
import { joined } from '../../geometry/lists';
import {
  direction,
  distance,
  distanceToSegment,
  moved,
  nearestOnSegment,
  turn,
  type Point,
} from '../../geometry/point';
import { closed, type Region, type Ring } from '../../geometry/polygon';
import { chained, simplified } from '../../geometry/polyline';
import type { Context } from '../site/context';

/** A tip further than this many swaths beyond the lap is an arm, and is left to lanes. */
const LONGEST_TIP = 0.8;
const MOST_ROUNDS = 4;
/** In swaths. */
const WIDEST_NOTCH = 1;

/** Moves the lap's nearest side outwards if the tip lies beyond its swath, and says whether it did. */
function reachOut(laps: Point[][], tip: Point, widthM: number): boolean {
  let lap = laps[0];
  let side = 0;
  let leastM = Infinity;
  for (const ring of laps) {
    for (let i = 0; i < ring.length; i++) {
      const gapM = distanceToSegment(tip, ring[i], ring[(i + 1) % ring.length]);
      if (gapM <= widthM / 2 + 0.002) return false;
      if (gapM < leastM) {
        lap = ring;
        side = i;
        leastM = gapM;
      }
    }
  }
  const shortM = leastM - widthM / 2;
  const next = (side + 1) % lap.length;
  const foot = nearestOnSegment(tip, lap[side], lap[next]);
  const t = distance(lap[side], foot) / (distance(lap[side], lap[next]) || 1);
  if (shortM > LONGEST_TIP * widthM || (t > 0.001 && t < 0.999 && turn(lap[side], lap[next], tip) > 0))
    return false;
  const outward = direction(foot, tip);
  const share = shortM / (t * t + (1 - t) * (1 - t));
  lap[side] = moved(lap[side], outward, share * (1 - t));
  lap[next] = moved(lap[next], outward, share * t);
  return true;
}

/** The outline's corners, and points between them at most half a swath apart. */
function tipsOf(weeds: Region, widthM: number): Point[] {
  const tips: Point[] = [];
  for (const ring of joined(weeds)) {
    ring.forEach((point, i) => {
      const next = ring[(i + 1) % ring.length];
      const lengthM = distance(point, next);
      const steps = Math.ceil(lengthM / (widthM / 2));
      for (let step = 0; step < steps; step++)
        tips.push(moved(point, direction(point, next), (lengthM * step) / steps));
    });
  }
  return tips;
}

/** A pixel outline is half notches, which a lap passes over anyway and which make an offset slow. */
function withoutNotches(ring: Ring, widestM: number): Ring {
  const kept = [ring[0]];
  for (let i = 1; i < ring.length; i++) {
    const before = kept[kept.length - 1];
    const after = ring[(i + 1) % ring.length];
    if (turn(before, ring[i], after) > 0 || distance(before, after) > widestM) kept.push(ring[i]);
  }
  return kept.length > 2 ? kept : ring;
}

/** The closed laps round the weeds, smoothed by so many swaths. Laps that would leave the airspace go round its edge. */
export function lapsRound(
  weeds: Region,
  smoothness: number,
  { router, settings: { widthM } }: Context,
): Point[][] {
  const filled = weeds.map((polygon) => polygon.map((ring) => withoutNotches(ring, WIDEST_NOTCH * widthM)));
  const laps = joined(offset(offset(filled, widthM / 2, widthM / 20), -widthM, widthM / 20))
    .map((ring) => simplified(closed(ring), smoothness * widthM).slice(1))
    .filter((lap) => lap.length > 2);
  if (laps.length === 0) return [];
  const tips = tipsOf(weeds, widthM);
  for (let round = 0, isMoving = true; round < MOST_ROUNDS && isMoving; round++) {
    isMoving = false;
    for (const tip of tips) isMoving = reachOut(laps, tip, widthM) || isMoving;
  }
  return laps
    .map((lap) => {
      const corners = closed(lap.map((point) => router.nearestInside(point)));
      return simplified(chained(corners.slice(1).map((to, i) => router.path(corners[i], to))), 1e-3);
    })
    .filter((lap) => lap.length > 2);
}
