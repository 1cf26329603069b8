/** Plainer routes that the search must beat, and that are flown in its place when it does not. */
import { resolveSettings } from '../check-settings';
import { flightTimeS } from '../measure/flight-time';
import { paperSearch } from '../paper/search';
import { routeLength, routePoints, type Route } from '../route';
import { appliesTo, DEFAULT_SETTINGS, SETTING_KEYS } from '../settings';
import { touchUp } from '../touch-up/touch-up';
import { assembler } from './assemble';
import type { Joint } from './model';
import { plainLanes } from './plain-lanes';

/** From this many patches a map may be dense. With fewer, lanes would gain a moment and spray more crop. */
const MANY_PATCHES = 10;

const timeS = (route: Route, { settings }: Joint): number =>
  flightTimeS(routePoints(route), settings.speedMps);

/** The search's price also counts length and crop, so on a dense map it may settle for a slower flight. */
export function quickerPlainLanes(found: Route, joint: Joint): Route | undefined {
  if (joint.site.patches.length < MANY_PATCHES || joint.settings.cropCare > DEFAULT_SETTINGS.cropCare)
    return undefined;
  const toBeatS = timeS(found, joint);
  const lanes = plainLanes(toBeatS, joint);
  const route = lanes && touchUp(assembler(joint)(lanes), joint);
  return route && timeS(route, joint) < toBeatS ? route : undefined;
}

/** An Euler tour ends where it began, which can win on a lone patch that the drone leaves the way it came. */
export function betterEulerTours(found: Route, joint: Joint): Route | undefined {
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
