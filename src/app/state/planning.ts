/** Keeps a plan for every method in step with the document. */
import { proxy } from 'comlink';
import { create } from 'zustand';
import { InputError } from '../../model/errors';
import { hasFieldAndWeeds, ROLES } from '../../model/job';
import { type Message } from '../../model/message';
import { METHODS, SETTING_KEYS, type Method } from '../../model/settings';
import type { PackedRoute } from '../../picture/packed-route';
import type { PackedPlan } from '../../worker/planning';
import { type Order } from '../../worker/planning';
import { messageOf } from '../words';
import { useDocument } from './document';
import { jobJson } from './job-json';
import { dismiss, tellPlanners, withEachPlanner, type Planner } from './planners';
import { setView, shownMethods, useView } from './view';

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

/** Rises with every edit. What belongs to an earlier round is dropped. */
let round = 0;
export const stopPlanning = (): void => tellPlanners('stop', round);

function planAll(order: Order): void {
  const left = new Set(METHODS);
  const progressOf = new Map<Method, number>();
  const onShow = (): Method[] => shownMethods(useView.getState(), useDocument.getState().settings.method);
  const byInterest = (): Method[] => [...onShow(), ...METHODS];
  const isCurrent = (): boolean => order.round === round;
  function update(change: (state: Planning) => Partial<Planning>): void {
    const method = byInterest().find((one) => progressOf.has(one) || left.has(one));
    const running = method && { method, progress: progressOf.get(method) ?? 0 };
    if (isCurrent()) usePlanning.setState((state) => ({ ...change(state), running }));
  }
  // The second planner waits for the first route, so as not to slow it.
  let firstRoute: Promise<void> | undefined;
  let showFirstRoute = (): void => {};

  async function planOne(method: Method, planner: Planner): Promise<void> {
    // Reports travel on a channel of their own, and may arrive after the plan.
    function report(progress: number, preview?: PackedRoute): void {
      showFirstRoute();
      if (!progressOf.has(method)) return;
      progressOf.set(method, progress);
      update(({ routes }) => (preview ? { routes: { ...routes, [method]: preview } } : {}));
    }
    progressOf.set(method, 0);
    try {
      const plan = await planner.ask((api) =>
        api.plan(
          { ...order, settings: { ...order.settings, method }, isAside: !onShow().includes(method) },
          proxy(report),
        ),
      );
      progressOf.delete(method);
      update(({ routes }) => ({ routes: { ...routes, [method]: plan } }));
    } catch (error) {
      if (!(error instanceof InputError)) dismiss(planner);
      progressOf.delete(method);
      update(({ routes, errors }) => ({
        routes: { ...routes, [method]: undefined },
        errors: { ...errors, [method]: messageOf(error) },
      }));
    }
    showFirstRoute();
  }

  update(() => ({}));
  withEachPlanner(async (planner) => {
    if (firstRoute) await firstRoute;
    else firstRoute = new Promise((resume) => (showFirstRoute = resume));
    while (isCurrent() && left.size > 0)
      await planOne(
        byInterest().find((method) => left.delete(method))!,
        planner(),
      );
    showFirstRoute();
  });
}

let plannedId: string | undefined;

export function replan(): void {
  const { id, job, settings } = useDocument.getState();
  tellPlanners('cancel', round++);
  const canPlan = hasFieldAndWeeds(job);
  const kept = canPlan && id === plannedId ? METHODS : [];
  const earlier = Object.fromEntries(
    kept.map((method) => [method, latestPlan(usePlanning.getState(), method)]),
  );
  plannedId = id;
  usePlanning.setState({ routes: {}, errors: {}, earlier }, true);
  if (canPlan) planAll({ round, job: jobJson(job), settings, dem: useTerrain.getState().dem });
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
