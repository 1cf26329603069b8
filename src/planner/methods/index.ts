/** The table of methods. */
import { flightModel } from '../../flight/autopilots';
import { type Route } from '../../model/route';
import type { Method, Settings } from '../../model/settings';
import type { Context } from '../site/context';
import { longLegSearch } from './joint/long-legs/search';
import { pricesFor } from './joint/prices';
import { paperSearch } from './paper/search';
import { jointAgainstRivals } from './rivals';
import type { SearchStep } from './search-step';
import { touchUp } from './touch-up/touch-up';

interface MethodEntry {
  search(context: Context): Generator<SearchStep, void, void>;
  /** Whether its route is touched up until it covers every weed. */
  coversAll(settings: Settings): boolean;
  touchUp(route: Route, context: Context): Route;
}

const FROM_THE_PAPER: MethodEntry = {
  search: paperSearch,
  coversAll: (settings) => settings.touchUp,
  touchUp,
};

/** Long legs that meet at sharp corners do not suit a turning radius. */
const fliesLongLegs = (settings: Settings): boolean =>
  flightModel(settings).firmware !== undefined && settings.turnRadiusM === 0;

function searchJointly(context: Context): Generator<SearchStep, void, void> {
  const joint = { ...context, prices: pricesFor(context.settings) };
  return fliesLongLegs(context.settings) ? longLegSearch(joint) : jointAgainstRivals(joint);
}

export const METHOD_TABLE: Record<Method, MethodEntry> = {
  classic: FROM_THE_PAPER,
  optimised: FROM_THE_PAPER,
  boustrophedon: FROM_THE_PAPER,
  joint: {
    search: searchJointly,
    coversAll: () => true,
    // Long legs are aimed for the track, so their lines are meant to leave gaps.
    touchUp: (route, context) => (fliesLongLegs(context.settings) ? route : touchUp(route, context)),
  },
};
