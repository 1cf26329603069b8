/** Keeps the review in step with the plan, the logs and the marks, and the job's record in step with the review. */
import { proxy } from 'comlink';
import { useEffect } from 'react';
import { create } from 'zustand';
import type { Message } from '../../model/message';
import type { Sprayed } from '../../model/record';
import type { Flown } from '../../model/review';
import type { PackedPlan } from '../../worker/planning';
import type { LogEntry, PackedReview, Reviewed, ReviewerApi } from '../../worker/reviewer';
import { editJob, useDocument } from '../state/document';
import { usePlan } from '../state/planning';
import { connected, type Connection } from '../state/workers';
import { messageOf } from '../words';
import { useLogs, useMarks } from './flown';

interface Reviewing extends Reviewed {
  /** The plan that the review is of. */
  plan?: PackedPlan;
  isBusy?: boolean;
  reading?: { id: string; share: number };
  fault?: Message;
}

export const useReviewing = create<Reviewing>(() => ({ refusals: {} }));

/** Of the job as it stands. */
export function useReview(): PackedReview | undefined {
  const plan = usePlan();
  return useReviewing((state) => (state.plan === plan ? state.review : undefined));
}

let reviewer: Connection<ReviewerApi> | undefined;
let asked: unknown[] = [];

async function review(plan: PackedPlan, logs: LogEntry[], flown: Omit<Flown, 'logs'>): Promise<void> {
  const question = [plan, logs, flown.marks, flown.pump];
  if (question.every((part, i) => part === asked[i])) return;
  asked = question;
  // An idle reviewer is kept for the logs that it has read.
  if (useReviewing.getState().isBusy) endReviewer();
  if (logs.length === 0 && !flown.marks?.length) return useReviewing.setState({ refusals: {}, plan }, true);
  reviewer ??= connected(
    new Worker(new URL('../../worker/reviewer.ts', import.meta.url), { type: 'module' }),
    'reviewer',
  );
  useReviewing.setState({ isBusy: true, reading: undefined, fault: undefined });
  const report = (id: string, share: number): void => {
    if (asked === question && useReviewing.getState().isBusy)
      useReviewing.setState({ reading: { id, share } });
  };
  try {
    const reviewed = await reviewer.ask((api) => api.review(plan.file, logs, flown, proxy(report)));
    if (asked === question) useReviewing.setState({ ...reviewed, plan }, true);
  } catch (error) {
    if (asked !== question) return;
    endReviewer();
    useReviewing.setState({ refusals: {}, fault: messageOf(error) }, true);
  }
}

function endReviewer(): void {
  reviewer?.end();
  reviewer = undefined;
}

/** Figures that this page put into a record, and so may replace. */
const ownFigures = new WeakSet<Sprayed>();

/** It follows from the review, and so is no step to undo. */
export function recordFigures(sprayed?: Sprayed): void {
  if (sprayed) ownFigures.add(sprayed);
  const { pause, resume } = useDocument.temporal.getState();
  pause();
  editJob({ record: { ...useDocument.getState().job.record, sprayed } });
  resume();
}

/** Logs do not outlast the page, so a later review may hold only some of the flights that these figures do. */
export const isFromEarlierLogs = (sprayed?: Sprayed): boolean =>
  !!sprayed && sprayed.source !== 'marks' && !ownFigures.has(sprayed);

export function useLiveReview(): void {
  const plan = usePlan();
  const { logs, pump } = useLogs();
  const { marks } = useMarks();
  useEffect(() => {
    if (plan) void review(plan, logs, { marks, pump });
  }, [plan, logs, marks, pump]);

  const isSettled = useReviewing((state) => !!plan && state.plan === plan);
  const found = useReview()?.sprayed;
  const recorded = useDocument(({ job }) => job.record?.sprayed);
  useEffect(() => {
    const mayReplace = found ? !isFromEarlierLogs(recorded) : recorded && ownFigures.has(recorded);
    if (isSettled && found !== recorded && mayReplace) recordFigures(found);
  }, [isSettled, found, recorded]);
}
