/** Keeps a plan for every method in step with the document. */
import { proxy } from 'comlink';
import { create } from 'zustand';
import { InputError } from '../../model/errors';
import { type Words } from '../../model/message';
import { METHODS, SETTING_KEYS, type Method, type Settings } from '../../model/settings';
import type { PackedRoute } from '../../picture/packed-route';
import type { PackedPlan, PlannerApi } from '../../worker/planner';
import { wordsOf } from '../words';
import { useDocument } from './document';
import { jobJson } from './job-json';
import { setView, shownMethods, useShownMethods, useView } from './view';
import { startPlanner, type Connection } from './workers';

interface Planning {
  routes: Partial<Record<Method, PackedRoute | PackedPlan>>;
  /** Limits that suit one method's route may not suit another's. */
  errors: Partial<Record<Method, Words>>;
  running?: { method: Method; progress: number };
}

export const usePlanning = create<Planning>(() => ({ routes: {}, errors: {} }));
/** A terrain model is held only while the page is open. */
export const useTerrain = create<{ dem?: File }>(() => ({}));
export const finished = (route?: PackedRoute | PackedPlan): PackedPlan | undefined =>
  route && 'file' in route ? route : undefined;

/** The route that the tables describe: of two on show, the second. */
export function useShownRoute(): PackedRoute | PackedPlan | undefined {
  const method = useShownMethods().at(-1)!;
  return usePlanning((state) => state.routes[method]);
}

let current: Connection<PlannerApi> | undefined;
/** A planner that has finished is kept, since warm code plans much faster. A busy one is ended. */
let idle: Connection<PlannerApi> | undefined;
export const stopPlanning = (): void => void current?.ask((api) => api.setStopped(true));

async function planAll(job: string, settings: Settings): Promise<void> {
  const planner = (current = idle ?? startPlanner());
  idle = undefined;
  let isSound = true;
  const update = (change: (state: Planning) => Partial<Planning>): void => {
    if (planner === current) usePlanning.setState(change);
  };
  for (const left = new Set(METHODS); left.size > 0;) {
    const wanted = [...shownMethods(useView.getState(), useDocument.getState().settings.method), ...left];
    const method = wanted.find((other) => left.delete(other))!;
    update(() => ({ running: { method, progress: 0 } }));
    // Reports travel on a channel of their own, and may arrive after the plan.
    const report = (progress: number, preview?: PackedRoute): void =>
      update(({ routes, running }) =>
        running?.method === method
          ? { running: { method, progress }, routes: preview ? { ...routes, [method]: preview } : routes }
          : {},
      );
    try {
      const plan = await planner.ask((api) =>
        api.plan(job, { ...settings, method }, proxy(report), useTerrain.getState().dem),
      );
      update(({ routes }) => ({ routes: { ...routes, [method]: plan } }));
    } catch (error) {
      isSound &&= error instanceof InputError;
      update(({ routes, errors }) => ({
        routes: { ...routes, [method]: undefined },
        errors: { ...errors, [method]: wordsOf(error) },
      }));
    }
  }
  update(() => ({ running: undefined }));
  if (planner !== current) return;
  current = undefined;
  if (!isSound) return planner.end();
  idle = planner;
  await planner.ask((api) => api.setStopped(false));
}

export function replan(): void {
  const { job, settings } = useDocument.getState();
  current?.end();
  current = undefined;
  usePlanning.setState({ routes: {}, errors: {} }, true);
  if (job.fields.length > 0 && job.patches.length > 0) void planAll(jobJson(job), settings);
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
