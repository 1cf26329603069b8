/** Chooses the best of several methods' routes: plainer ones are flown in Joint's place when it does not beat them. */
import { flightTimeS } from '../../flight/model';
import { resolveSettings } from '../../model/check-settings';
import { routeLength, routePoints, type Route } from '../../model/route';
import { appliesTo, DEFAULT_SETTINGS, SETTING_KEYS } from '../../model/settings';
import { assembler } from './joint/assemble';
import type { Joint } from './joint/model';
import { plainLanes } from './joint/plain-lanes';
import { jointSearch, pullTight } from './joint/search';
import { paperSearch } from './paper/search';
import { showing, type SearchStep } from './search-step';
import { touchUp } from './touch-up/touch-up';

/** From this many patches a map may be dense. With fewer, lanes would gain a moment and spray more crop. */
const MANY_PATCHES = 10;

const timeS = (route: Route, { prices }: Joint): number => flightTimeS(routePoints(route), prices.flight);

/** The search's price also counts length and crop, so on a dense map it may settle for a slower flight. */
function quickerPlainLanes(found: Route, joint: Joint): Route | undefined {
  if (joint.site.patches.length < MANY_PATCHES || joint.settings.cropCare > DEFAULT_SETTINGS.cropCare)
    return undefined;
  const toBeatS = timeS(found, joint);
  const lanes = plainLanes(toBeatS, joint);
  const route = lanes && touchUp(assembler(joint)(lanes), joint);
  return route && timeS(route, joint) < toBeatS ? route : undefined;
}

/** An Euler tour ends where it began, which can win on a lone patch that the drone leaves the way it came. */
function betterEulerTours(found: Route, joint: Joint): Route | undefined {
  const { site, settings } = joint;
  if (site.patches.length >= MANY_PATCHES || settings.turnRadiusM > 0) return undefined;
  const shared = Object.fromEntries(
    SETTING_KEYS.filter((key) => appliesTo(key, 'joint')).map((key) => [key, settings[key]]),
  );
  const context = {
    ...joint,
    settings: resolveSettings({ ...shared, method: 'optimised', timeLimitS: null }),
  };
  const route = touchUp([...paperSearch(context)].at(-1)!.route(), context);
  const isShorter = settings.cropCare >= DEFAULT_SETTINGS.cropCare && routeLength(route) < routeLength(found);
  const isQuicker =
    settings.cropCare <= DEFAULT_SETTINGS.cropCare && timeS(route, joint) < timeS(found, joint);
  return isShorter || isQuicker ? route : undefined;
}

export function* jointAgainstRivals(joint: Joint): Generator<SearchStep, void, void> {
  const found = yield* jointSearch(joint);
  const tours = betterEulerTours(found.route(), joint);
  const tight = tours ? yield* showing(found, pullTight(tours, joint)) : found.route();
  const best = quickerPlainLanes(tight, joint) ?? tight;
  yield { progress: 1, version: found.version + 1, route: () => best };
}
