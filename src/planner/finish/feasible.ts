/** Refuses, before any search, a job that the pump, the tank or the battery cannot do. */
import { flightModel } from '../../flight/autopilots';
import { batteryS } from '../../flight/battery';
import { flowLPerMin } from '../../flight/figures';
import { flightTimeS } from '../../flight/model';
import { minBy, sum } from '../../geometry/math';
import { distance } from '../../geometry/point';
import { expectation } from '../../model/check-settings';
import { refusal } from '../../model/errors';
import { amount, ENTRANCE, words } from '../../model/message';
import type { Context } from '../site/context';
import { limitsOf } from './sorties/load';
import { checkTank } from './sorties/split';

/** Well over what the largest spray drones' pumps give. */
const MOST_FLOW_L_PER_MIN = 60;
const FURTHEST_TRIED = 10;

/** The ideal drone has no pump to refuse it, so there it is a warning. */
function checkFlow({ settings, warn }: Context): void {
  const { rateLPerHa, widthM, speedMps, maxFlowLPerMin } = settings;
  const isReal = flightModel(settings).firmware !== undefined;
  const mostLPerMin = maxFlowLPerMin ?? (isReal ? MOST_FLOW_L_PER_MIN : Infinity);
  const neededLPerMin = flowLPerMin(settings);
  if (neededLPerMin <= mostLPerMin * (1 + 1e-9)) return;
  const slowerMps = Math.floor((10 * speedMps * mostLPerMin) / neededLPerMin) / 10;
  const isFlyable = !expectation('speedMps', slowerMps);
  const said = words`${amount(rateLPerHa, 'L/ha')} over ${amount(widthM, 'm')} at ${amount(speedMps, 'm/s')} needs a flow of ${amount(neededLPerMin, 'L/min', 2)}, and ${maxFlowLPerMin === null ? "no drone's pump gives over" : 'the pump gives'} ${amount(mostLPerMin, 'L/min')}: lower the rate${isFlyable ? words`, or the speed to ${amount(slowerMps, 'm/s')}` : ''}.`;
  if (isReal) throw refusal('flow', said, isFlyable ? { mend: { speedMps: slowerMps } } : {});
  warn('flow', said);
}

/** By the least that any route could take: straight there and back, with the swath's very edge on the weed. */
function checkRange({ site, settings, router }: Context): void {
  const mostS = limitsOf(settings).timeS;
  if (mostS === Infinity) return;
  const tips = site.patches.map(({ polygon }) => minBy(polygon[0], (corner) => -distance(site.gate, corner)));
  const hopM = distance(site.entrance, site.gate);
  for (const tip of tips
    .sort((a, b) => distance(site.gate, b) - distance(site.gate, a))
    .slice(0, FURTHEST_TRIED)) {
    const awayM = hopM + router.distance(site.gate, router.nearestInside(tip));
    const home = { x: 0, y: 0 };
    const timeS = flightTimeS(
      [home, { x: Math.max(0.01, awayM - settings.widthM), y: 0 }, home],
      flightModel(settings),
    );
    if (timeS <= mostS) continue;
    throw refusal(
      'out-of-range',
      words`Weeds ${amount(awayM, 'm', 0)} from the ${ENTRANCE} take ${(timeS / 60).toFixed(1)} min to reach and return from, and the battery gives ${Number((batteryS(settings) / 60).toFixed(2))} min: move the ${ENTRANCE} or raise the endurance.`,
      { at: site.plane.toDegrees(tip) },
    );
  }
}

/** `reachesAll` says whether the route must go to every weed. */
export function checkFeasible(context: Context, reachesAll: boolean): void {
  const { site, settings } = context;
  checkFlow(context);
  checkTank(sum(site.patches, ({ areaM2 }) => areaM2) / settings.widthM, settings);
  if (reachesAll) checkRange(context);
}
