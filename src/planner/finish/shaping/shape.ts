import { tidied, type Route } from '../../../model/route';
import type { Context } from '../../site/context';
import { withLeadIns } from './lead-in';
import { withTurns } from './turns';

/** Refits the dry legs of any method's sortie to how the drone must fly. */
export function shaped(route: Route, context: Context): Route {
  const { turnRadiusM, leadInM } = context.settings;
  if (turnRadiusM > 0) return withTurns(tidied(route), context);
  return leadInM > 0 ? withLeadIns(tidied(route), context) : route;
}
