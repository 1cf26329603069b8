/** The planner's entry: a job and settings in, a stream of ever better plans out. */
import { flightModel } from '../flight/autopilots';
import type { Point } from '../geometry/point';
import { resolveSettings } from '../model/check-settings';
import type { Job } from '../model/job';
import { ENTRANCE, words } from '../model/message';
import type { Plan, Preview } from '../model/plan';
import { tidied, type Route, type RouteLeg } from '../model/route';
import { type Settings } from '../model/settings';
import { checkFeasible } from './finish/feasible';
import { measurerFor } from './finish/measure';
import { mendedSplit } from './finish/mend/sorties';
import { withRoundedLegs, withRoundedRuns } from './finish/shaping/rounding';
import { shaped } from './finish/shaping/shape';
import { improvedSplit, splitIntoSorties, type Split } from './finish/sorties/split';
import { overTerrain, type Terrain } from './finish/terrain';
import { METHOD_TABLE } from './methods';
import { dryNearZones } from './methods/touch-up/zones';
import { createContext } from './site/create-context';
import { narrowed } from './site/narrowed';
import { type Prepare } from './site/site';

export interface PlanOptions {
  /** Holds the height above the ground. Without it, height is above the take-off point. */
  terrain?: Terrain;
}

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

export function* planSteps(
  job: Job,
  given: Partial<Settings> = {},
  { terrain }: PlanOptions = {},
  prepare?: Prepare,
): Generator<PlanStep, void, void> {
  const settings = resolveSettings(given);
  const context = createContext(job, settings, prepare);
  const { site } = context;
  const method = METHOD_TABLE[settings.method];
  const coversAll = method.coversAll(settings);
  checkFeasible(context, coversAll && settings.turnRadiusM === 0);
  if (settings.drones > 1)
    context.warn(
      'not-deconflicted',
      words`The drones' paths are not deconflicted: they share the ${ENTRANCE} and may cross. Keep them apart in time or height.`,
    );
  const planning = narrowed(context);
  const measurer = measurerFor(job, context);

  function complete(route: Route): Route {
    const hop = (from: Point, to: Point): RouteLeg => ({ kind: 'transit', spray: false, points: [from, to] });
    const flight = tidied([
      hop(site.entrance, site.gate),
      ...shaped(route, context),
      hop(site.gate, site.entrance),
    ]);
    return terrain ? overTerrain(flight, terrain, context) : flight;
  }

  const split = (route: Route): Split =>
    splitIntoSorties(tidied(dryNearZones(route, context)), complete, context);

  function finish(route: Route): Plan {
    const whole = coversAll ? withRoundedLegs(method.touchUp(route, planning), planning) : route;
    // With a turning radius the dry legs are laid later, so the track is not yet known.
    const isMended = coversAll && flightModel(settings).firmware && settings.turnRadiusM === 0;
    const sorties = isMended
      ? mendedSplit(dryNearZones(whole, context), complete, context)
      : improvedSplit(split(whole), complete, context);
    return measurer.plan(sorties, coversAll);
  }

  for (const step of method.search(planning)) {
    const { progress, version } = step;
    const route = (): Route => withRoundedRuns(step.route(), planning);
    yield {
      progress,
      version,
      preview: () => measurer.preview(split(route())),
      finish: () => finish(route()),
    };
  }
}

/** Runs the steps to their end. */
export function lastPlanOf(steps: Iterable<PlanStep>): Plan {
  let last: PlanStep | undefined;
  for (const step of steps) last = step;
  if (!last) throw new Error('The search found no route');
  return last.finish();
}

/** Plans a job to the end. */
export const planJob = (job: Job, settings: Partial<Settings> = {}, options: PlanOptions = {}): Plan =>
  lastPlanOf(planSteps(job, settings, options));
