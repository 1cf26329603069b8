/** The compared pair's plans, and where they differ. */
import { useEffect } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Method } from '../../model/settings';
import type { ComparisonScene } from '../../picture/comparison';
import type { Difference } from '../../picture/difference';
import { METHOD_LOOK } from '../../picture/looks';
import type { PackedPlan } from '../../worker/planning';
import { useDocument } from '../state/document';
import { askPainter } from '../state/painter';
import { finished, usePlanning } from '../state/planning';
import { useView } from '../state/view';

export interface Comparison {
  jobId: string;
  methods: Method[];
  plans: PackedPlan[];
  differences: Difference[];
  widthM: number;
  /** The largest difference first. `gapM` is the second method's metres less the first's. */
  patches: (PackedPlan['patches'][number] & { gapM: number })[];
}

const useLast = create<{ comparison?: Comparison }>(() => ({}));
let asked: Pick<Comparison, 'jobId' | 'plans'> | undefined;

async function compare(methods: Method[], plans: PackedPlan[]): Promise<void> {
  const { id: jobId, settings } = useDocument.getState();
  // A copy of a job has the same plans under another id.
  if (jobId === asked?.jobId && plans.every((plan, i) => plan === asked?.plans[i])) return;
  const own = (asked = { jobId, plans });
  const [first, second] = plans;
  const differences = await askPainter((api) => api.differences(first.legs, second.legs));
  if (!differences || asked !== own) return;
  const patches = first.patches
    .map((patch, i) => ({ ...patch, gapM: second.patches[i].flownM - patch.flownM }))
    .sort((a, b) => Math.abs(b.gapM) - Math.abs(a.gapM));
  useLast.setState({ comparison: { jobId, methods, plans, differences, patches, widthM: settings.widthM } });
}

/** After an edit, the comparison from before it stays until both plans are made again, and is stale meanwhile. */
export function useComparison(): { comparison?: Comparison; isStale: boolean } {
  const pair = useView((state) => state.pair);
  const plans = usePlanning(
    useShallow(({ routes }) => pair.flatMap((method) => finished(routes[method]) ?? [])),
  );
  const isComing = usePlanning(({ running, errors }) => !!running && !pair.some((method) => errors[method]));
  const jobId = useDocument((state) => state.id);
  const last = useLast((state) => state.comparison);
  useEffect(() => void (plans.length === 2 && compare(pair, plans)), [pair, plans, jobId]);
  const isOfUse = last?.jobId === jobId && (plans.length === 2 || isComing);
  return {
    comparison: isOfUse ? last : undefined,
    isStale: !last?.plans.every((plan, i) => plan === plans[i]),
  };
}

export const sceneOfSide = ({ methods, differences, widthM }: Comparison, side: number): ComparisonScene => ({
  difference: differences[side],
  colour: METHOD_LOOK[methods[side]].colour,
  widthM,
  opacity: 1,
});
