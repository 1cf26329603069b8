import { useMemo } from 'react';
import type { Layer } from '../../picture/looks';
import { usePlan } from '../state/planning';
import { useView, type Step } from '../state/view';

export const REHEARSED: Layer[] = ['rehearsal', 'dose'];
const STEPS_WITH_ROUTE: Step[] = ['drone', 'route', 'fly'];

/** Those of the rehearsal's layers that are on show. They take the place of the plan's own lines. */
export function useRehearsedLayers(): Layer[] {
  const hidden = useView((state) => state.hidden);
  const isWanted = useView(
    ({ step, drawer }) => STEPS_WITH_ROUTE.includes(step) && (!drawer || drawer === 'warnings'),
  );
  const isRehearsed = !!usePlan()?.dose;
  return useMemo(
    () => REHEARSED.filter((layer) => isWanted && isRehearsed && !hidden.includes(layer)),
    [hidden, isWanted, isRehearsed],
  );
}
