/** Single straight passes over a convex piece of weed, free to turn and slide. */
import { direction, distance, leftOf, pointAt, unitAt, type Point } from '../../geometry/point';
import type { Ring } from '../../geometry/polygon';
import { extentAlong } from './lanes';
import { waysThrough, type Joint, type Way } from './model';

const HEADINGS = Array.from({ length: 12 }, (_, i) => unitAt((i * Math.PI) / 12));
/** Rounding may widen a full strip by this much. */
const OVERHANG_M = 0.012;

export const passPriceM = (lengthM: number, { prices }: Joint): number =>
  (1 + prices.stray) * lengthM + 2 * prices.waypointM;

/** The passes on one heading that cover the hull: as far left and right as may be, and between. */
function passesOn(hull: Ring, way: Point, { router, settings: { widthM, minRunM } }: Joint): Point[][] {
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
    .filter(([a, b]) => router.isClear(a, b) && router.contains(a));
}

/** Cheapest first; empty if no single pass covers the hull. `hints` are further headings to try. */
export function passWays(hull: Ring, joint: Joint, extraM = 0, hints: Point[] = []): Way[] {
  let [narrowest, leastM] = [HEADINGS[0], Infinity];
  hull.forEach((from, i) => {
    const way = direction(from, hull[(i + 1) % hull.length]);
    const [lowM, highM] = extentAlong(hull, leftOf(way));
    if (highM - lowM < leastM) [narrowest, leastM] = [way, highM - lowM];
  });
  if (leastM > joint.settings.widthM + OVERHANG_M) return [];
  return [narrowest, leftOf(narrowest), ...hints, ...HEADINGS]
    .flatMap((way) => passesOn(hull, way, joint))
    .flatMap((points) =>
      waysThrough([{ kind: 'pass', points }], passPriceM(distance(points[0], points[1]), joint) + extraM),
    )
    .sort((a, b) => a.priceM - b.priceM);
}
