/** Keeps a plan for every method in step with the document. */
import { proxy, wrap, type Remote } from 'comlink';
import { create } from 'zustand';
import type { Job } from '../../planner/job';
import type { Plan, Preview } from '../../planner/plan';
import { METHODS, SETTING_KEYS, type Method, type Settings } from '../../planner/settings';
import type { PlannerApi } from '../../worker/planner';
import { useDocument } from './document';
import { setView } from './view';

interface Planning {
  routes: Partial<Record<Method, Preview | Plan>>;
  running?: { method: Method; progress: number };
  error?: string;
}

export const usePlanning = create<Planning>(() => ({ routes: {} }));
/** A terrain model is held only while the page is open. */
export const useTerrain = create<{ dem?: File }>(() => ({}));
export const finished = (route?: Preview | Plan): Plan | undefined =>
  route && 'job' in route ? route : undefined;

export function useShownRoute(): Preview | Plan | undefined {
  const method = useDocument((state) => state.settings.method);
  return usePlanning((state) => state.routes[method]);
}

export const messageOf = (error: unknown): string =>
  error instanceof Error && error.name === 'InputError'
    ? error.message
    : `Spotpath failed, and your job is unchanged. ${String(error)}`;

export function startWorker() {
  const worker = new Worker(new URL('../../worker/planner.ts', import.meta.url), { type: 'module' });
  const died = new Promise<never>((_, reject) =>
    worker.addEventListener('error', () => reject(new Error('The planner stopped running.'))),
  );
  return { worker, died, api: wrap<PlannerApi>(worker) };
}

/** One question to a worker of its own, which no edit cancels. */
export function askPlanner<Result>(question: (api: Remote<PlannerApi>) => Promise<Result>): Promise<Result> {
  const { worker, died, api } = startWorker();
  return Promise.race([question(api), died]).finally(() => worker.terminate());
}

let current: ReturnType<typeof startWorker> | undefined;
export const stopPlanning = (): void => void current?.api.stop();

async function planAll(job: Job, settings: Settings): Promise<void> {
  const run = (current = startWorker());
  const update = (change: (state: Planning) => Partial<Planning>): void => {
    if (run === current) usePlanning.setState(change);
  };
  try {
    for (const method of [settings.method, ...METHODS.filter((other) => other !== settings.method)]) {
      update(() => ({ running: { method, progress: 0 } }));
      // Reports travel on a channel of their own, and may arrive after the plan.
      const report = (progress: number, preview?: Preview): void =>
        update(({ routes, running }) =>
          running?.method === method
            ? { running: { method, progress }, routes: preview ? { ...routes, [method]: preview } : routes }
            : {},
        );
      const plan = await Promise.race([
        run.api.plan(job, { ...settings, method }, proxy(report), useTerrain.getState().dem),
        run.died,
      ]);
      update(({ routes }) => ({ routes: { ...routes, [method]: plan }, running: undefined }));
    }
  } catch (error) {
    update(({ routes }) => ({
      error: messageOf(error),
      running: undefined,
      routes: Object.fromEntries(Object.entries(routes).filter(([, route]) => finished(route))),
    }));
  }
  run.worker.terminate();
}

export function replan(): void {
  const { job, settings } = useDocument.getState();
  current?.worker.terminate();
  current = undefined;
  usePlanning.setState({ routes: {} }, true);
  if (job.fields.length > 0 && job.patches.length > 0) void planAll(job, settings);
}

export function planOnEveryEdit(): void {
  useTerrain.subscribe(replan);
  useDocument.subscribe((now, before) => {
    setView({ hoveredLeg: undefined, pickedLeg: undefined, tracedPatch: undefined, sortie: undefined });
    if (
      (['fields', 'obstacles', 'patches', 'entrance'] as const).some(
        (part) => now.job[part] !== before.job[part],
      ) ||
      SETTING_KEYS.some((key) => key !== 'method' && now.settings[key] !== before.settings[key])
    )
      replan();
  });
}
