/** The price of the dry flight from one way to the next. */
import { distance, type Point } from '../../../geometry/point';
import type { Joint, Way } from './model';
import { turningM, type Prices } from './prices';

/** As if nothing were in the way; never less than the length. */
export function straightLinkM(from: Way, to: Way, prices: Prices): number {
  const lengthM = distance(from.end, to.start);
  const out = from.endHeading;
  const into = to.startHeading;
  const isJoined = lengthM < 1e-3;
  const x = (to.start.x - from.end.x) / lengthM;
  const y = (to.start.y - from.end.y) / lengthM;
  const firstCosine = isJoined ? out.x * into.x + out.y * into.y : out.x * x + out.y * y;
  const secondCosine = isJoined ? 1 : into.x * x + into.y * y;
  const turnsOverM = isJoined ? 1 : lengthM;
  const cornersM =
    prices.turnRadiusM > 0
      ? turningM(turnsOverM, firstCosine, secondCosine, prices.turnRadiusM)
      : prices.delay * prices.flight.linkLossM(turnsOverM, firstCosine, secondCosine, from.endM, to.startM);
  return isJoined ? cornersM : lengthM + cornersM;
}

/** A price from `toBeatM` up may be too low, since it is of no use. */
export type LinkPrice = (from: Way, to: Way, toBeatM: number) => number;

/** Links at their true length. What going round adds is remembered for ends within a metre of each other. */
export function linkPricer({ router, prices }: Joint): LinkPrice {
  const detours = new Map<number, Map<number, number>>();
  const cellOf = ({ x, y }: Point): number => (Math.round(x) << 15) + Math.round(y);
  return (from, to, toBeatM) => {
    const straightM = straightLinkM(from, to, prices);
    if (straightM >= toBeatM) return straightM;
    const a = cellOf(from.end);
    const b = cellOf(to.start);
    let row = detours.get(Math.min(a, b));
    if (!row) detours.set(Math.min(a, b), (row = new Map<number, number>()));
    let detourM = row.get(Math.max(a, b));
    if (detourM === undefined) {
      detourM = router.distance(from.end, to.start) - distance(from.end, to.start);
      row.set(Math.max(a, b), (detourM += detourM > 0 ? prices.waypointM : 0));
    }
    return straightM + detourM;
  };
}
