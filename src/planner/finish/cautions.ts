/** What the measured plan has to warn of. */
import { flightModel } from '../../flight/autopilots';
import { minBy } from '../../geometry/math';
import { polygonArea, type Region } from '../../geometry/polygon';
import { amount, squareMetres, warningOf, words, type Warning } from '../../model/message';
import type { Summary } from '../../model/plan';
import type { Context } from '../site/context';

/** What a plan that covers every weed promises: of all of them, and of each patch. */
const IDEAL_PROMISE = { all: 0.999, each: 0.95 };
const REAL_PROMISE = { all: 0.995, each: 0.9 };
const MOST_MEAN_DOSE = 1.25;

/** For a plan that should have covered every weed and does not. */
export function shortfall(summary: Summary, missed: Region, { site, settings }: Context): Warning[] {
  const { all, each } = flightModel(settings).firmware ? REAL_PROMISE : IDEAL_PROMISE;
  if (summary.coverage >= all && summary.worstPatchCoverage >= each) return [];
  const turns =
    settings.turnRadiusM > 0 ? words` with room for turns of ${amount(settings.turnRadiusM, 'm')}` : '';
  return [
    warningOf({
      code: 'missed',
      words: words`${squareMetres(summary.missedM2)} of weeds are not sprayed, since no safe pass over them${turns} was found.`,
      at: site.plane.toDegrees(minBy(missed, (part) => -polygonArea(part))[0][0]),
    }),
  ];
}

/** For a pump whose flow is set for cruise, on a drone that is often slower. */
export function overdose({ meanDose = 1, overdosed = 0 }: Summary, { settings }: Context): Warning[] {
  if (flightModel(settings).firmware?.pump.followsSpeed !== false || meanDose <= MOST_MEAN_DOSE) return [];
  return [
    warningOf({
      code: 'overdose',
      words: words`The pump's flow is constant and the drone is often below its ${amount(settings.speedMps, 'm/s')}, so the weeds get ${meanDose.toFixed(1)} times the dose on average, and ${Math.round(100 * overdosed)}% of them an overdose of more than double: lower the speed, or use a pump that follows it.`,
    }),
  ];
}
