/** Single straight passes over a convex piece of weed, free to turn and slide. */
import { distance, leftOf, pointAt, unitAt, type Point } from '../../../geometry/point';
import type { Ring } from '../../../geometry/polygon';
import { extentAlong, narrowestWay, widthAcross } from '../../../geometry/strips';
import { waysAlong, type Joint, type Way } from './model';

/** A few will do: later rounds add the headings of the flight itself. */
const HEADINGS = Array.from({ length: 4 }, (_, i) => unitAt((i * Math.PI) / 4));
/** Rounding may widen a full strip by this much. */
const OVERHANG_M = 0.012;

export const passPriceM = (lengthM: number, { prices }: Joint): number =>
  (1 + prices.stray) * lengthM + 2 * prices.waypointM + prices.delay * prices.flight.passLossM(lengthM);

/** The passes on one heading that cover the hull: as far left and right as may be, and between. */
function passesOn(hull: Ring, way: Point, { sprayspace, settings: { widthM, minRunM } }: Joint): Point[][] {
  const [lowM, highM] = extentAlong(hull, leftOf(way));
  const slackM = widthM - (highM - lowM);
  if (slackM < -OVERHANG_M) return [];
  const [fromM, toM] = extentAlong(hull, way);
  const spareM = Math.max(0, minRunM - (toM - fromM)) / 2;
  return (slackM > widthM / 3 ? [0, -0.5, 0.5] : slackM > widthM / 20 ? [-0.5, 0.5] : [0])
    .map((share) =>
      [fromM - spareM, toM + spareM].map((alongM) =>
        pointAt(way, alongM, (lowM + highM) / 2 + share * slackM),
      ),
    )
    .filter(([a, b]) => sprayspace.isClear(a, b) && sprayspace.contains(a));
}

/** Cheapest first; empty if no single pass covers the hull. `hints` are further headings to try. */
export function passWays(hull: Ring, joint: Joint, extraM = 0, hints: Point[] = []): Way[] {
  const narrowest = narrowestWay(hull);
  if (widthAcross(hull, narrowest) > joint.settings.widthM + OVERHANG_M) return [];
  const ways: Way[] = [];
  for (const heading of [narrowest, leftOf(narrowest), ...hints, ...HEADINGS]) {
    const back = leftOf(leftOf(heading));
    for (const points of passesOn(hull, heading, joint))
      ways.push(
        ...waysAlong(points, passPriceM(distance(points[0], points[1]), joint) + extraM, heading, back),
      );
  }
  return ways.sort((a, b) => a.priceM - b.priceM);
}
