/** What accepting would give: the patches, and the litres of a flight planned over them. */
import { useEffect, useMemo, useState } from 'react';
import type { Shape } from '../../model/job';
import type { Summary } from '../../model/plan';
import { useDocument } from '../state/document';
import { useFinder } from '../state/finder';
import { jobJson } from '../state/job-json';
import { useAnswer, type Question } from '../state/use-answer';

/** Lets the slider be dragged, and examples be added, without a plan at every step. */
const SETTLE_MS = 300;

/** Undefined until they match the map on show. */
function usePatches(): Shape[] | undefined {
  const { worker, scored, cutOff } = useFinder();
  const [made, setMade] = useState<{ scored: unknown; cutOff: number; patches: Shape[] }>();
  useEffect(() => {
    if (!worker || !scored) return;
    const timer = setTimeout(() => {
      void worker
        .ask((api) => api.patches(cutOff / 100))
        .then((patches) => setMade({ scored, cutOff, patches }));
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [worker, scored, cutOff]);
  return made?.scored === scored && made?.cutOff === cutOff ? made.patches : undefined;
}

/** `kept` are the job's patches that would stay. */
export function useTrial(kept: Shape[]) {
  const patches = usePatches();
  const job = useDocument((state) => state.job);
  const settings = useDocument((state) => state.settings);
  const question = useMemo((): Question<Summary> | undefined => {
    if (!patches?.length || job.fields.length === 0) return undefined;
    return (api) => api.summary(jobJson({ ...job, patches: [...kept, ...patches] }), settings);
  }, [patches, kept, job, settings]);
  const { result: summary, fault } = useAnswer(question);
  return { patches, summary, fault, isPlanning: !patches || (!!question && !summary && !fault) };
}
