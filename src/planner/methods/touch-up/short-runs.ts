import { lengthOf, splitAt } from '../../../geometry/polyline';
import { tidied, type Route } from '../../../model/route';

/** A run that is too short for the valve goes on spraying along the dry leg after it. The path stays as it is. */
export function withoutShortRuns(route: Route, minRunM: number): Route {
  const legs: Route = [];
  let runM = 0;
  for (const leg of tidied(route)) {
    const lengthM = lengthOf(leg.points);
    const wantedM = runM > 0 ? minRunM - runM : 0;
    // A centimetre is rounding.
    if (leg.spray || wantedM < 0.01) legs.push(leg);
    else {
      const [sprayed, dry] = splitAt(leg.points, wantedM);
      legs.push({ ...legs.findLast(({ spray }) => spray)!, points: sprayed }, { ...leg, points: dry });
    }
    runM = leg.spray || wantedM > lengthM ? runM + lengthM : 0;
  }
  return tidied(legs);
}
