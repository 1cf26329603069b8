/** A corner that the drone would cut into a margin must be held, which costs seconds. */
import { HOLD_S } from '../../../../flight/course';
import { direction, distance, inwardAt, moved, turnCosine, type Point } from '../../../../geometry/point';
import type { Joint } from '../model';

/** By the middle of a blend, the drone has flown at most this share of the shorter leg. */
const BLENDED_SHARE = 0.1;
/** Its track leaves the legs about so many cuts before the waypoint. */
const BLEND_CUTS = 4;

function isHeld(a: Point, b: Point, c: Point, { router, prices }: Joint): boolean {
  const { radiusM, allowedCutM } = prices.flight.firmware!;
  const shorterM = Math.min(distance(a, b), distance(b, c));
  const cutM = Math.min(radiusM, BLENDED_SHARE * shorterM * Math.sqrt(2 - 2 * turnCosine(a, b, c)));
  if (!(cutM > allowedCutM)) return false;
  const cut = moved(b, inwardAt(a, b, c), cutM - allowedCutM);
  const backM = Math.min(shorterM / 2, BLEND_CUTS * cutM);
  return (
    !router.isClear(moved(b, direction(b, a), backM), cut) ||
    !router.isClear(moved(b, direction(b, c), backM), cut)
  );
}

export function holdsPriceM(points: Point[], joint: Joint): number {
  const { flight, speedMps } = joint.prices;
  let holds = 0;
  for (let i = 1; i + 1 < points.length; i++)
    if (isHeld(points[i - 1], points[i], points[i + 1], joint)) holds++;
  return holds * speedMps * (HOLD_S + flight.stopS);
}
