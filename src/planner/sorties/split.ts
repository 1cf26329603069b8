/** Splits a route into sorties that each fit the tank, the battery and the autopilot. */
import type { Context } from '../context';
import { InputError } from '../errors';
import { litresFor, measureFlight } from '../measure/flight';
import { ACCELERATION_MPS2 } from '../measure/flight-time';
import { routeLength, routePoints, sprayRuns, type Route } from '../route';
import { cutsAlong, sortieBetween, type Cut, type Station } from './stations';

/** Home, take-off, spray off, speed and landing, less the first waypoint, which take-off stands for. */
const FIXED_ITEMS = 4;
const MOST_SORTIES = 1000;
const CUTS_WANTED = 1500;

/** No mission made from this flight has more items. */
export const missionItems = (flight: Route): number =>
  routePoints(flight).length + 2 * sprayRuns(flight).length + FIXED_ITEMS;

interface Limits {
  sprayM: number;
  timeS: number;
  items: number;
}

/** The fewest sorties, and of those the shortest, by dynamic programming. Short of the end if there is no way on. */
function bestCuts(cuts: Cut[], limits: Limits): number[] {
  const best = cuts.map((_, i) => ({ price: i === 0 ? 0 : Infinity, previous: -1 }));
  cuts.forEach(({ resume: from }, i) => {
    for (let j = i + 1; j < cuts.length && best[i].price < Infinity; j++) {
      const to = cuts[j].stop;
      const [outS, outItems] = [
        from.home.timeS + to.timeS - from.timeS,
        from.home.items + to.items - from.items,
      ];
      if (to.sprayM - from.sprayM > limits.sprayM + 1e-6 || outS > limits.timeS || outItems > limits.items)
        break;
      if (outS + to.home.timeS > limits.timeS || outItems + to.home.items > limits.items) continue;
      const price = best[i].price + 1e7 + from.home.lengthM + to.lengthM - from.lengthM + to.home.lengthM;
      if (price < best[j].price) best[j] = { price, previous: i };
    }
  });
  const chosen: number[] = [];
  for (let i = best.findLastIndex(({ price }) => price < Infinity); i >= 0; i = best[i].previous)
    chosen.unshift(i);
  return chosen;
}

/** Shortens the longest sortie as far as it will go with a whole number of sorties for each drone. */
function shared(cuts: Cut[], limits: Limits, drones: number, longestS: number): number[] {
  let chosen = bestCuts(cuts, limits);
  const most = drones * Math.ceil((chosen.length - 1) / drones);
  for (
    let [round, lowS, highS] = [0, 0, Math.min(limits.timeS, longestS)];
    drones > 1 && round < 9;
    round++
  ) {
    const timeS = (lowS + highS) / 2;
    const tried = bestCuts(cuts, { ...limits, timeS });
    if (tried.at(-1) === cuts.length - 1 && tried.length - 1 <= most) [chosen, highS] = [tried, timeS];
    else lowS = timeS;
  }
  return chosen;
}

function refuse({ home, lengthM }: Station, limits: Limits, { settings }: Context): never {
  const where = `Weeds ${Math.round(home.lengthM)} m from the entrance, ${Math.round(lengthM)} m along the route,`;
  throw new InputError(
    limits.items - 2 * home.items < 3
      ? `${where} need over ${settings.maxItems} mission items to reach and spray: raise the limit.`
      : `${where} take ${((2 * home.timeS) / 60).toFixed(1)} min to reach and return from, which leaves too little of the battery's ${settings.enduranceMin} min: move the entrance or raise the endurance.`,
  );
}

/** `complete` turns a route from gate to gate into the flight that is flown, on which the limits are checked. */
export function splitIntoSorties(route: Route, complete: (route: Route) => Route, context: Context): Route[] {
  const { settings } = context;
  const { tankL, enduranceMin, maxItems, drones, minRunM, speedMps } = settings;
  const given: Limits = {
    sprayM: (tankL ?? Infinity) / litresFor(settings.widthM, settings),
    timeS: 60 * (enduranceMin ?? Infinity),
    items: maxItems ?? Infinity,
  };
  const excess = (flights: Route[]): Limits => {
    const figures = flights.map((flight) => measureFlight(flight, settings));
    return {
      sprayM: Math.max(...figures.map(({ sprayM }) => sprayM)) - given.sprayM - 1e-4,
      timeS: Math.max(...figures.map(({ timeS, windTimeS }) => windTimeS ?? timeS)) - given.timeS,
      items: Math.max(...flights.map(missionItems)) - given.items,
    };
  };
  const fits = (over: Limits): boolean => Math.max(over.sprayM, over.timeS, over.items) <= 0;
  const whole = complete(route);
  const sprayM = routeLength(route.filter((leg) => leg.spray));
  if (sprayM === 0 || (drones === 1 && fits(excess([whole])))) return [whole];
  if (given.sprayM < Math.max(minRunM, sprayM / MOST_SORTIES)) {
    throw new InputError(
      `A tank of ${tankL} L sprays only ${given.sprayM.toFixed(1)} m of the ${Math.round(sprayM)} m to be sprayed: use a larger tank or a lower rate.`,
    );
  }

  // Steps divide a tankful, so that a tank can be emptied exactly.
  const roughM = Math.max(0.5, sprayM / CUTS_WANTED);
  const cuts = cutsAlong(
    route,
    tankL === null ? roughM : given.sprayM / Math.ceil(given.sprayM / roughM),
    context,
  );
  const limits = {
    ...given,
    timeS: given.timeS - speedMps / ACCELERATION_MPS2,
    items: given.items - FIXED_ITEMS - 2,
  };
  for (;;) {
    const chosen = shared(
      cuts,
      limits,
      drones,
      2 *
        (cuts[cuts.length - 1].stop.timeS +
          cuts[0].resume.home.timeS +
          cuts[cuts.length - 1].stop.home.timeS),
    );
    if (chosen.at(-1) !== cuts.length - 1) refuse(cuts[chosen.at(-1)!].resume, limits, context);
    const flights = chosen
      .slice(1)
      .map((end, i) => complete(sortieBetween(route, cuts[chosen[i]].resume, cuts[end].stop, context)));
    const over = excess(flights);
    if (fits(over)) return flights;
    // The estimates leave out terrain and turns: tighten whichever limit was broken, and cut again.
    for (const key of ['sprayM', 'timeS', 'items'] as const)
      if (over[key] > 0) limits[key] -= Math.min(Math.max(over[key], 0.005 * given[key]), 0.1 * given[key]);
  }
}
