/** The planner's entry: a job and settings in, a stream of ever better plans out. */
import { measureFlight, totalOf } from '../flight/figures';
import { minBy, sum } from '../geometry/math';
import type { Point } from '../geometry/point';
import { polygonArea, type Region } from '../geometry/polygon';
import { resolveSettings } from '../model/check-settings';
import type { Job } from '../model/job';
import type { Warning } from '../model/message';
import { amount, squareMetres, warningOf, words } from '../model/message';
import type { Plan, Preview } from '../model/plan';
import { tidied, type Route, type RouteLeg } from '../model/route';
import { type Settings } from '../model/settings';
import { measureGround, type GroundFigures } from './finish/ground';
import { legsInDegrees, patchPresenter, polygonInDegrees } from './finish/present';
import { routeCheckFor } from './finish/safety';
import { withRoundedLegs, withRoundedRuns } from './finish/shaping/rounding';
import { shaped } from './finish/shaping/shape';
import { missionItems } from './finish/sorties/load';
import { checkTank, improvedSplit, splitIntoSorties, type Split } from './finish/sorties/split';
import { overTerrain, type Terrain } from './finish/terrain';
import { METHOD_TABLE } from './methods';
import { touchUp } from './methods/touch-up/touch-up';
import type { Context } from './site/context';
import { createContext } from './site/create-context';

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

/** The warning for a plan that should have covered every weed and does not. */
function shortfall(figures: GroundFigures, missed: Region, { site, settings }: Context): Warning[] {
  if (figures.coverage >= 0.999 && figures.worstPatchCoverage >= 0.95) return [];
  const turns =
    settings.turnRadiusM > 0 ? words` with room for turns of ${amount(settings.turnRadiusM, 'm')}` : '';
  return [
    warningOf({
      code: 'missed',
      words: words`${squareMetres(figures.missedM2)} of weeds are not sprayed, since no safe pass over them${turns} was found.`,
      at: site.plane.toDegrees(minBy(missed, (part) => -polygonArea(part))[0][0]),
    }),
  ];
}

export function* planSteps(
  job: Job,
  given: Partial<Settings> = {},
  { terrain }: PlanOptions = {},
): Generator<PlanStep, void, void> {
  const settings = resolveSettings(given);
  const context = createContext(job, settings);
  const { site } = context;
  // The least that any route sprays, so that a hopeless tank is refused before the search.
  checkTank(sum(site.patches, ({ areaM2 }) => areaM2) / settings.widthM, settings);
  if (settings.drones > 1)
    context.warn(
      'not-deconflicted',
      "The drones' paths are not deconflicted: they share the entrance and may cross. Keep them apart in time or height.",
    );
  const wantsAll = METHOD_TABLE[settings.method].coversAll(settings);
  const checkSafe = routeCheckFor(site, settings);
  const presentPatches = patchPresenter(site);

  function complete(route: Route): Route {
    const hop = (from: Point, to: Point): RouteLeg => ({ kind: 'transit', spray: false, points: [from, to] });
    const flight = tidied([
      hop(site.entrance, site.gate),
      ...shaped(route, context),
      hop(site.gate, site.entrance),
    ]);
    return terrain ? overTerrain(flight, terrain, context) : flight;
  }

  const split = (route: Route): Split => splitIntoSorties(tidied(route), complete, context);

  function present({ flights, droneOf }: Split): Preview {
    const drone = (i: number): { drone?: number } => (settings.drones > 1 ? { drone: droneOf[i] } : {});
    const legs = flights.flatMap((flight, i) =>
      legsInDegrees(flight, site.plane, { sortie: i + 1, ...drone(i) }),
    );
    checkSafe(legs);
    const sorties = flights.map((flight, i) => ({
      number: i + 1,
      ...drone(i),
      ...measureFlight(flight, settings),
      missionItems: missionItems(flight),
    }));
    return { legs, sorties, patches: presentPatches(flights.flat()), summary: totalOf(sorties) };
  }

  function finish(route: Route): Plan {
    const whole = wantsAll ? withRoundedLegs(touchUp(route, context), context) : route;
    const sorties = improvedSplit(split(whole), complete, context);
    const preview = present(sorties);
    const { figures, missed } = measureGround(sorties.flights.flat(), context);
    return {
      ...preview,
      job,
      settings,
      summary: {
        ...preview.summary,
        ...figures,
        takeOffAndLandingS: 2 * settings.altitudeM * preview.sorties.length,
        refills: preview.sorties.length - new Set(preview.sorties.map(({ drone }) => drone)).size,
      },
      warnings: [...(wantsAll ? shortfall(figures, missed, context) : []), ...site.warnings],
      missed: missed.map((polygon) => polygonInDegrees(polygon, site.plane)),
      unreachable: site.unreachable.map((polygon) => polygonInDegrees(polygon, site.plane)),
      airspace: polygonInDegrees(site.airspace, site.plane),
    };
  }

  for (const step of METHOD_TABLE[settings.method].search(context)) {
    const { progress, version } = step;
    const route = (): Route => withRoundedRuns(step.route(), context);
    yield { progress, version, preview: () => present(split(route())), finish: () => finish(route()) };
  }
}

/** Plans a job to the end. */
export function planJob(job: Job, settings: Partial<Settings> = {}, options: PlanOptions = {}): Plan {
  let last: PlanStep | undefined;
  for (const step of planSteps(job, settings, options)) last = step;
  if (!last) throw new Error('The search found no route');
  return last.finish();
}
