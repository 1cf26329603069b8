/** The planner's entry: a job and settings in, a stream of ever better plans out. */
import { paperSearch } from './paper/search';
import type { Job } from './job';
import { jointSearch } from './joint/search';
import { measureFlight } from './measure/flight';
import { measureGround } from './measure/ground';
import type { Plan, Preview } from './plan';
import { createContext } from './prepare/context';
import { legsInDegrees, patchPresenter, polygonInDegrees } from './present';
import { tidied, type Route } from './route';
import { routeCheckFor } from './safety';
import { resolveSettings, type Settings } from './settings';
import { touchUp } from './touch-up/touch-up';

export interface PlanStep {
  /** 0 to 1. */
  progress: number;
  /** Rises whenever the best route changes. */
  version: number;
  /** The best route so far, checked for safety. */
  preview(): Preview;
  /** The best route so far, touched up, checked and fully measured. */
  finish(): Plan;
}

export function* planSteps(job: Job, given: Partial<Settings> = {}): Generator<PlanStep, void, void> {
  const settings = resolveSettings(given);
  const context = createContext(job, settings);
  const { site } = context;
  const checkSafe = routeCheckFor(site, settings);
  const presentPatches = patchPresenter(site);

  function fly(route: Route): { flown: Route; preview: Preview } {
    const flown = tidied([
      { kind: 'transit', spray: false, points: [site.entrance, site.gate] },
      ...route,
      { kind: 'transit', spray: false, points: [site.gate, site.entrance] },
    ]);
    const legs = legsInDegrees(flown, site.plane);
    checkSafe(legs);
    return {
      flown,
      preview: { legs, patches: presentPatches(flown), summary: measureFlight(flown, settings) },
    };
  }

  function finish(route: Route): Plan {
    const { flown, preview } = fly(
      settings.touchUp || settings.method === 'joint' ? touchUp(route, context) : route,
    );
    const { figures, missed } = measureGround(flown, context);
    return {
      ...preview,
      job,
      settings,
      summary: { ...preview.summary, ...figures },
      warnings: [...site.warnings],
      missed: missed.map((polygon) => polygonInDegrees(polygon, site.plane)),
      unreachable: site.unreachable.map((polygon) => polygonInDegrees(polygon, site.plane)),
      airspace: polygonInDegrees(site.airspace, site.plane),
    };
  }

  for (const step of (settings.method === 'joint' ? jointSearch : paperSearch)(context)) {
    const { progress, version } = step;
    yield { progress, version, preview: () => fly(step.route()).preview, finish: () => finish(step.route()) };
  }
}

/** Plans a job to the end. */
export function planJob(job: Job, settings: Partial<Settings> = {}): Plan {
  let last: PlanStep | undefined;
  for (const step of planSteps(job, settings)) last = step;
  if (!last) throw new Error('The search found no route');
  return last.finish();
}
