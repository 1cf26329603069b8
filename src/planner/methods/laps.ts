/** Smoothed headlands: few corners, and pushed out until they cover the outline's tips. */
import { offset } from '../../geometry/clip';
import { direction, distance, moved, nearestOnSegment, turn, type Point } from '../../geometry/point';
import { closed, type Region } from '../../geometry/polygon';
import { simplified } from '../../geometry/polyline';
import type { Context } from '../site/context';

/** A tip further than this many swaths beyond the lap is an arm, and is left to lanes. */
const LONGEST_TIP = 0.8;

/** Moves the lap's nearest side outwards if the tip lies beyond its swath. */
function reachOut(laps: Point[][], tip: Point, widthM: number): void {
  let lap = laps[0];
  let side = 0;
  let foot = tip;
  let leastM = Infinity;
  for (const ring of laps) {
    for (let i = 0; i < ring.length; i++) {
      const at = nearestOnSegment(tip, ring[i], ring[(i + 1) % ring.length]);
      const gapM = distance(tip, at);
      if (gapM <= widthM / 2 + 0.002) return;
      if (gapM < leastM) {
        lap = ring;
        side = i;
        foot = at;
        leastM = gapM;
      }
    }
  }
  const shortM = leastM - widthM / 2;
  const next = (side + 1) % lap.length;
  const t = distance(lap[side], foot) / (distance(lap[side], lap[next]) || 1);
  if (shortM > LONGEST_TIP * widthM || (t > 0.001 && t < 0.999 && turn(lap[side], lap[next], tip) > 0))
    return;
  const outward = direction(foot, tip);
  const share = shortM / (t * t + (1 - t) * (1 - t));
  lap[side] = moved(lap[side], outward, share * (1 - t));
  lap[next] = moved(lap[next], outward, share * t);
}

/** For each smoothness, in swaths, the closed laps round the weeds. Laps that would leave the airspace go round its edge. */
export function lapsRound(
  weeds: Region,
  smoothness: number[],
  { router, settings: { widthM } }: Context,
): Point[][][] {
  const inset = offset(offset(weeds, widthM / 2, widthM / 20), -widthM, widthM / 20).flat();
  const tips = weeds.flat().flatMap((ring) =>
    ring.flatMap((point, i) => {
      const next = ring[(i + 1) % ring.length];
      const steps = Math.ceil(distance(point, next) / (widthM / 2));
      return Array.from({ length: steps }, (_, step) =>
        moved(point, direction(point, next), (distance(point, next) * step) / steps),
      );
    }),
  );
  return smoothness.flatMap((tolerance) => {
    const laps = inset
      .map((ring) => simplified(closed(ring), tolerance * widthM).slice(1))
      .filter((lap) => lap.length > 2);
    if (laps.length === 0) return [];
    for (let round = 0; round < 4; round++) for (const tip of tips) reachOut(laps, tip, widthM);
    const safe = laps.map((lap) => {
      const corners = closed(lap.map((point) => router.nearestInside(point)));
      return simplified(
        [corners[0], ...corners.slice(1).flatMap((to, i) => router.path(corners[i], to).slice(1))],
        1e-3,
      );
    });
    return [safe.filter((lap) => lap.length > 2)];
  });
}
