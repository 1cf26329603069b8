import { InputError } from '../../../model/errors';
import type { Route } from '../../../model/route';
import { tidied } from '../../../model/route';
import type { Context } from '../../site/context';
import { fits, limitsOf } from '../sorties/load';
import { splitIntoSorties, splitOf, type Complete, type Split } from '../sorties/split';
import { mended } from './mend';

/** What is kept in hand for mending, at the second try. */
const SPARE_SHARE = 0.05;

/**
 * Mends a route and splits it into sorties. A cut changes the way into the run after it, so the sorties are
 * mended again. If they then break a limit, the route is cut once more with something in hand.
 */
export function mendedSplit(route: Route, complete: Complete, context: Context): Split {
  const [whole] = mended([route], context);
  const first = splitIntoSorties(tidied(whole), complete, context);
  if (first.routes.length === 1) return first;
  const limits = limitsOf(context.settings);
  function mendedIfFits(split: Split): Split | undefined {
    const routes = mended(split.routes, context);
    const result = routes === split.routes ? split : splitOf(routes, complete, context);
    return result.loads.every((load) => fits(load, limits)) ? result : undefined;
  }
  function withSpare(): Split | undefined {
    const less = (limit: number | null): number | null => limit && limit * (1 - SPARE_SHARE);
    const { tankL, enduranceMin, emptyEnduranceMin, maxItems } = context.settings;
    const lower = {
      tankL: less(tankL),
      enduranceMin: less(enduranceMin),
      emptyEnduranceMin: less(emptyEnduranceMin),
      maxItems: less(maxItems),
    };
    try {
      return mendedIfFits(
        splitIntoSorties(tidied(whole), complete, {
          ...context,
          settings: { ...context.settings, ...lower },
        }),
      );
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
  return mendedIfFits(first) ?? withSpare() ?? first;
}
