/** Splits a route into sorties that each fit the tank, the battery and the autopilot. */
import { flightModel } from '../../../flight/autopilots';
import { FIXED_ITEMS } from '../../../flight/mission';
import { sum } from '../../../geometry/math';
import { InputError, refusal } from '../../../model/errors';
import { LIMITS } from '../../../model/limits';
import { amount, ENTRANCE, words } from '../../../model/message';
import { routeLength, sprayedLength, tidied, type Route } from '../../../model/route';
import type { Settings } from '../../../model/settings';
import type { Context } from '../../site/context';
import { transitConnector } from '../../site/transit/connector';
import { chooseCuts } from './cuts';
import { shareOut } from './drones';
import { exchanged } from './exchange';
import {
  brokenLimits,
  counted,
  fits,
  limitsOf,
  LOAD_KEYS,
  loadAsFlown,
  loadFrom,
  loadOf,
  type Load,
} from './load';
import { cutsAlong, sortieBetween, type Station } from './stations';
import { routeThrough, standingAt, visitsOf } from './visits';

const CUTS_WANTED = 1500;
const LEAST_STEP_M = 0.5;
/** As shares of a limit. */
const LEAST_TIGHTENING = 0.005;
const MOST_TIGHTENING = 0.1;
const ROUNDS = { quick: 1, normal: 3, thorough: 8 };

/** Turns a route from gate to gate into the flight that is flown, on which the limits are checked. */
export type Complete = (route: Route) => Route;

export interface Split {
  /** From gate to gate. */
  routes: Route[];
  flights: Route[];
  loads: Load[];
  /** For each flight, its drone, from 1. */
  droneOf: number[];
  /** When the busiest drone has flown its last. */
  doneS: number;
}

export function splitOf(routes: Route[], complete: Complete, context: Context): Split {
  const { settings } = context;
  const flights = routes.map(complete);
  const loads = flights.map((flight) => loadAsFlown(flight, context));
  return {
    routes,
    flights,
    loads,
    ...shareOut(
      loads.map(({ timeS }) => timeS),
      settings.drones,
    ),
  };
}

/** Where no limit asks for the load, an estimate does, and spares a rehearsal. */
function unsplit(route: Route, complete: Complete, { settings }: Context): Split {
  const flight = complete(route);
  const load = loadOf(flight, settings);
  return { routes: [route], flights: [flight], loads: [load], droneOf: [1], doneS: load.timeS };
}

const greatest = (loads: Load[]): Load => loadFrom((key) => Math.max(...loads.map((load) => load[key])));

function outOfRange({ home, lengthM }: Station, limits: Load, { settings }: Context): InputError {
  const where = words`Weeds ${amount(home.lengthM, 'm', 0)} from the ${ENTRANCE}, ${amount(lengthM, 'm', 0)} along the route,`;
  return refusal(
    'out-of-range',
    settings.enduranceMin === null || limits.items - 2 * home.items < 3
      ? words`${where} need over ${settings.maxItems!} mission items to reach and spray: raise the limit.`
      : words`${where} take ${((2 * home.timeS) / 60).toFixed(1)} min to reach and return from, which leaves too little of the battery's ${settings.enduranceMin} min: move the ${ENTRANCE} or raise the endurance.`,
  );
}

const TRUE_TO_SCALE = loadFrom(() => 1);

/** The best cuts along the route as it stands, or why there are none. `scale` is an estimated load over the true one. */
function cutToFit(
  route: Route,
  complete: Complete,
  context: Context,
  scale = TRUE_TO_SCALE,
): Split | InputError {
  const { settings } = context;
  const given = limitsOf(settings);
  // Steps divide a tankful, so that a tank can be emptied exactly.
  const roughM = Math.max(LEAST_STEP_M, sprayedLength(route) / CUTS_WANTED);
  const tankM = scale.sprayM * given.sprayM;
  const stepM = settings.tankL === null ? roughM : tankM / Math.ceil(tankM / roughM);
  const cuts = cutsAlong(route, stepM, context);
  const limits = {
    ...given,
    sprayM: tankM,
    timeS: scale.timeS * given.timeS - flightModel(settings).stopS,
    items: scale.items * given.items - FIXED_ITEMS - 2,
  };
  for (;;) {
    const chosen = chooseCuts(cuts, limits, settings.drones);
    if (chosen.at(-1) !== cuts.at(-1)) return outOfRange(chosen.at(-1)!.resume, limits, context);
    const routes = chosen
      .slice(1)
      .map(({ stop }, i) => sortieBetween(route, chosen[i].resume, stop, context));
    const split = splitOf(routes, complete, context);
    const most = greatest(split.loads.map((load) => counted(load, given)));
    const broken = brokenLimits(most, { ...given, drain: undefined });
    if (broken.length === 0) return split;
    // The estimates leave out terrain and turns: tighten whichever limit was broken, and cut again.
    for (const key of broken)
      limits[key] -=
        scale[key] *
        Math.min(
          Math.max(most[key] - given[key], LEAST_TIGHTENING * given[key]),
          MOST_TIGHTENING * given[key],
        );
  }
}

export function checkTank(sprayM: number, settings: Settings): void {
  const tankM = limitsOf(settings).sprayM;
  if (tankM < Math.max(settings.minRunM, sprayM / LIMITS.tankFills))
    throw refusal(
      'tank-too-small',
      words`A tank of ${amount(settings.tankL!, 'L')} sprays only ${amount(tankM, 'm', 1)} of the ${amount(sprayM, 'm', 0)} or more to be sprayed: use a larger tank or a lower rate.`,
    );
}

export function splitIntoSorties(route: Route, complete: Complete, context: Context): Split {
  const { settings } = context;
  const limits = limitsOf(settings);
  if (settings.drones === 1 && LOAD_KEYS.every((key) => limits[key] === Infinity))
    return unsplit(route, complete, context);
  const whole = splitOf([route], complete, context);
  const sprayM = sprayedLength(route);
  if (sprayM === 0 || (settings.drones === 1 && fits(whole.loads[0], limits))) return whole;
  checkTank(sprayM, settings);
  const estimated = loadOf(whole.flights[0], settings);
  const split = cutToFit(
    route,
    complete,
    context,
    loadFrom((key) => estimated[key] / whole.loads[0][key]),
  );
  if (split instanceof InputError) throw split;
  return split;
}

/** Exchanges visits between the sorties, strings them together and cuts them afresh, for as long as that pays. */
export function improvedSplit(first: Split, complete: Complete, context: Context): Split {
  const { site, settings } = context;
  // With a turning radius or a real autopilot, transits are not flown as the exchanges would measure them.
  if (first.routes.length < 2 || settings.turnRadiusM > 0 || flightModel(settings).firmware) return first;
  const given = limitsOf(settings);
  const gate = standingAt(site.gate);
  const lengthM = ({ flights }: Split): number => sum(flights, routeLength);
  const isBetter = (a: Split, b: Split): boolean =>
    a.loads.every((load) => fits(load, given)) &&
    (settings.drones > 1
      ? a.doneS < b.doneS - 0.1 || (a.doneS < b.doneS + 0.1 && lengthM(a) < lengthM(b) - 0.1)
      : (a.routes.length - b.routes.length || lengthM(a) - lengthM(b) + 0.1) < 0);

  let best = first;
  for (let round = 0; round < ROUNDS[settings.effort]; round++) {
    const { routes, loads } = best;
    // What the hop, lead-ins and terrain add to a route must still fit.
    const added = greatest(
      routes
        .map((route) => loadOf(route, settings))
        .map((bare, i) => loadFrom((key) => loads[i][key] - bare[key])),
    );
    const most = { ...given, ...(settings.drones > 1 && { timeS: greatest(loads).timeS }) };
    const moved = exchanged(routes, { ...given, ...loadFrom((key) => most[key] - added[key]) }, context);
    const strung = routeThrough(
      [gate, ...moved.flatMap((route) => visitsOf(route, settings)), gate],
      transitConnector(context),
    );
    for (const split of [splitOf(moved, complete, context), cutToFit(tidied(strung), complete, context)])
      if (!(split instanceof InputError) && isBetter(split, best)) best = split;
    if (best.routes === routes) break;
  }
  return best;
}
