/** The planner's entry: a job and settings in, a stream of ever better plans out. */
import { paperSearch } from './paper/search';
import type { Point } from '../geometry/point';
import { minBy } from '../geometry/math';
import { polygonArea } from '../geometry/polygon';
import { squareMetres } from './prepare/warnings';
import { withRoundedLegs, withRoundedRuns } from './shaping/rounding';
import { shaped } from './shaping/shape';
import type { Job, Warning } from './job';
import { jointSearch } from './joint/search';
import { measureFlight, totalOf } from './measure/flight';
import { measureGround } from './measure/ground';
import type { Plan, Preview } from './plan';
import { createContext } from './prepare/context';
import { legsInDegrees, patchPresenter, polygonInDegrees } from './present';
import { tidied, type Route, type RouteLeg } from './route';
import { routeCheckFor } from './safety';
import { resolveSettings, type Settings } from './settings';
import { missionItems, splitIntoSorties } from './sorties/split';
import { overTerrain, type Terrain } from './terrain';
import { touchUp } from './touch-up/touch-up';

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
): Generator<PlanStep, void, void> {
  const settings = resolveSettings(given);
  const context = createContext(job, settings);
  const { site } = context;
  if (settings.drones > 1)
    context.warn(
      'not-deconflicted',
      "The drones' paths are not deconflicted: they share the entrance and may cross. Keep them apart in time or height.",
    );
  const wantsAll = settings.touchUp || settings.method === 'joint';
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

  function fly(route: Route): { flown: Route; preview: Preview } {
    const flights = splitIntoSorties(tidied(route), complete, context);
    const droneOf = (i: number): { drone?: number } =>
      settings.drones > 1
        ? { drone: 1 + Math.floor((i * Math.min(settings.drones, flights.length)) / flights.length) }
        : {};
    const legs = flights.flatMap((flight, i) =>
      legsInDegrees(flight, site.plane, { sortie: i + 1, ...droneOf(i) }),
    );
    checkSafe(legs);
    const sorties = flights.map((flight, i) => ({
      number: i + 1,
      ...droneOf(i),
      ...measureFlight(flight, settings),
      missionItems: missionItems(flight),
    }));
    const flown = flights.flat();
    return { flown, preview: { legs, sorties, patches: presentPatches(flown), summary: totalOf(sorties) } };
  }

  function finish(route: Route): Plan {
    const { flown, preview } = fly(wantsAll ? withRoundedLegs(touchUp(route, context), context) : route);
    const { figures, missed } = measureGround(flown, context);
    const shortfall: Warning[] = [];
    if (wantsAll && (figures.coverage < 0.999 || figures.worstPatchCoverage < 0.95)) {
      const reason =
        settings.turnRadiusM > 0
          ? `the airspace has no room there for turns of ${settings.turnRadiusM} m`
          : 'no safe pass over them was found';
      const at = site.plane.toDegrees(minBy(missed, (part) => -polygonArea(part))[0][0]);
      shortfall.push({
        code: 'missed',
        message: `${squareMetres(figures.missedM2)} of weeds are not sprayed, since ${reason}.`,
        at,
      });
    }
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
      warnings: [...shortfall, ...site.warnings],
      missed: missed.map((polygon) => polygonInDegrees(polygon, site.plane)),
      unreachable: site.unreachable.map((polygon) => polygonInDegrees(polygon, site.plane)),
      airspace: polygonInDegrees(site.airspace, site.plane),
    };
  }

  for (const step of (settings.method === 'joint' ? jointSearch : paperSearch)(context)) {
    const { progress, version } = step;
    const route = (): Route => withRoundedRuns(step.route(), context);
    yield { progress, version, preview: () => fly(route()).preview, finish: () => finish(route()) };
  }
}

/** Plans a job to the end. */
export function planJob(job: Job, settings: Partial<Settings> = {}, options: PlanOptions = {}): Plan {
  let last: PlanStep | undefined;
  for (const step of planSteps(job, settings, options)) last = step;
  if (!last) throw new Error('The search found no route');
  return last.finish();
}
