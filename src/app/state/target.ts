/** What the files are made for. */
import { useMemo } from 'react';
import type { AgrasFigures } from '../../formats/export/prescription/agras-figures';
import { editSettings, useDocument } from './document';
import { usePlan } from './planning';
import { usePreferences, type Target } from './preferences';
import { useAnswer, type Question } from './use-answer';
import { useView } from './view';

/** A plan for a real autopilot goes to that autopilot. An ideal one goes where this device last sent one. */
export function useTarget(): Target {
  const preferred = usePreferences((state) => state.target);
  const autopilot = useDocument((state) => state.settings.autopilot);
  return autopilot === 'ideal' || preferred === 'maps' ? preferred : autopilot;
}

export function chooseTarget(target: Target): void {
  const { autopilot } = useDocument.getState().settings;
  usePreferences.setState({ target });
  if (autopilot !== 'ideal' && target !== 'maps' && target !== autopilot)
    editSettings({ autopilot: target === 'agras' ? 'ideal' : target });
}

export function useAgrasFigures(isWanted = true) {
  const latest = usePlan();
  const plan = isWanted ? latest : undefined;
  return useAnswer(
    useMemo((): Question<AgrasFigures> | undefined => plan && ((api) => api.agrasFigures(plan.file)), [plan]),
  );
}

/** An Agras takes no route, so it is shown one only where routes are the subject. */
export function useShowsRoute(): boolean {
  const isAgras = useTarget() === 'agras';
  return useView(({ step }) => step === 'route' || step === 'compare') || !isAgras;
}
