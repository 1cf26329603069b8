import { Loop } from '../../../geometry/loop';
import { sum } from '../../../geometry/math';
import { sprayRuns, type Route } from '../../../model/route';
import type { Context } from '../../site/context';
import { missedByPatch } from './missed';
import { passesOver } from './passes';
import { withoutShortRuns } from './short-runs';
import { spliced } from './splice';
import { dryNearZones } from './zones';

/** What may stay unsprayed: a little under the promised 0.1% of all weeds and 5% of any patch. */
const SPARE_OF_ALL = 0.0008;
const SPARE_OF_PATCH = 0.03;
const ROUNDS = 3;

/** The passes that would complete a route's coverage, in no order. */
export function missingPasses(route: Route, context: Context): Route {
  const { site } = context;
  const edges = site.sprayspace.flat().map((ring) => new Loop(ring));
  const meanM2 = sum(site.patches, (patch) => patch.areaM2) / site.patches.length;
  return missedByPatch(sprayRuns(route), context).flatMap((missed, i): Route => {
    const { id, areaM2 } = site.patches[i];
    const spareM2 = Math.min(SPARE_OF_PATCH * areaM2, (SPARE_OF_ALL * (areaM2 + meanM2)) / 2);
    return passesOver(missed, spareM2, edges, context).map((points) => ({
      kind: 'pass',
      spray: true,
      patch: id,
      points,
    }));
  });
}

/** Adds passes over what the route's swath leaves. A later round mends what splicing disturbed. */
export function touchUp(route: Route, context: Context): Route {
  const { minRunM, turnRadiusM } = context.settings;
  // With a turning radius, dry legs are laid afresh and cannot be sprayed along.
  const withLongRuns = (short: Route): Route =>
    turnRadiusM > 0 ? short : dryNearZones(withoutShortRuns(short, minRunM), context);
  let result = dryNearZones(route, context);
  for (let round = 0; round < ROUNDS; round++) {
    const passes = missingPasses(result, context);
    if (passes.length === 0) return round === 0 ? withLongRuns(result) : result;
    result = withLongRuns(spliced(result, passes, context));
  }
  return result;
}
