/** The table of methods. */
import type { Method, Settings } from '../../model/settings';
import type { Context } from '../site/context';
import { paperSearch } from './paper/search';
import { jointAgainstRivals } from './rivals';
import type { SearchStep } from './search-step';

interface MethodEntry {
  search(context: Context): Generator<SearchStep, void, void>;
  /** Whether its route is touched up until it covers every weed. */
  coversAll(settings: Settings): boolean;
}

const FROM_THE_PAPER: MethodEntry = { search: paperSearch, coversAll: ({ touchUp }) => touchUp };

export const METHOD_TABLE: Record<Method, MethodEntry> = {
  classic: FROM_THE_PAPER,
  optimised: FROM_THE_PAPER,
  boustrophedon: FROM_THE_PAPER,
  joint: { search: jointAgainstRivals, coversAll: () => true },
};
