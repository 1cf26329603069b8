/** Keeps a plan for every method in step with the document. */
import { proxy } from 'comlink';
import { create } from 'zustand';
import { InputError } from '../../model/errors';
import { ROLES } from '../../model/job';
import { type Message } from '../../model/message';
import { METHODS, SETTING_KEYS, type Method, type Settings } from '../../model/settings';
import type { PackedRoute } from '../../picture/packed-route';
import type { PackedPlan, PlannerApi } from '../../worker/planner';
import { messageOf } from '../words';
import { useDocument } from './document';
import { jobJson } from './job-json';
import { setView, shownMethods, useView } from './view';
import { startPlanner, type Connection } from './workers';

interface Planning {
  routes: Partial<Record<Method, PackedRoute | PackedPlan>>;
  /** Limits that suit one method's route may not suit another's. */
  errors: Partial<Record<Method, Message>>;
  /** The plans from before the last edit, which stay on show, dimmed, until new ones come. Never exported. */
  earlier: Partial<Record<Method, PackedPlan>>;
  running?: { method: Method; progress: number };
}

export const usePlanning = create<Planning>(() => ({ routes: {}, errors: {}, earlier: {} }));
export const useTerrain = create<{ dem?: File }>(() => ({}));
export const finished = (route?: PackedRoute | PackedPlan): PackedPlan | undefined =>
  route && 'file' in route ? route : undefined;

/** The method's finished plan, or else the one before the last edit. To look at only. */
export const latestPlan = ({ routes, errors, earlier }: Planning, method: Method): PackedPlan | undefined =>
  finished(routes[method]) ?? (errors[method] ? undefined : earlier[method]);

/** The plan of the job as it stands, by its chosen method: the one to export. */
export function usePlan(): PackedPlan | undefined {
  const method = useDocument((state) => state.settings.method);
  return usePlanning((state) => finished(state.routes[method]));
}

/** The chosen method's route as the map shows it: a plan, a preview, or the plan before the last edit. */
export function useShownRoute(): PackedRoute | PackedPlan | undefined {
  const method = useDocument((state) => state.settings.method);
  return usePlanning((state) => state.routes[method] ?? latestPlan(state, method));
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
        errors: { ...errors, [method]: messageOf(error) },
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

let plannedId: string | undefined;

export function replan(): void {
  const { id, job, settings } = useDocument.getState();
  current?.end();
  current = undefined;
  const canPlan = job.fields.length > 0 && job.patches.length > 0;
  const kept = canPlan && id === plannedId ? METHODS : [];
  const earlier = Object.fromEntries(
    kept.map((method) => [method, latestPlan(usePlanning.getState(), method)]),
  );
  plannedId = id;
  usePlanning.setState({ routes: {}, errors: {}, earlier }, true);
  if (canPlan) void planAll(jobJson(job), settings);
}

/** The members of a job that a route depends on. */
const PLANNED_PARTS = [...Object.values(ROLES), 'noSpray', 'entrance'] as const;

export function planOnEveryEdit(): void {
  useTerrain.subscribe(replan);
  useDocument.subscribe((now, before) => {
    setView({ hoveredLeg: undefined, pickedLeg: undefined, tracedPatch: undefined, sortie: undefined });
    if (
      PLANNED_PARTS.some((part) => now.job[part] !== before.job[part]) ||
      SETTING_KEYS.some((key) => key !== 'method' && now.settings[key] !== before.settings[key])
    )
      replan();
  });
}
