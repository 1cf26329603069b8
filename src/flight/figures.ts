import { sum } from '../geometry/math';
import type { FlightFigures } from '../model/plan';
import { routeLength, routePoints, sprayedLength, type Route } from '../model/route';
import type { Settings } from '../model/settings';
import { flightModel } from './autopilots';
import { flightTimeS, timeInWindS } from './model';
import { liquidM, type Rehearsal } from './rehearse';

export const litresFor = (areaM2: number, { rateLPerHa }: Settings): number => (areaM2 * rateLPerHa) / 10_000;

export function totalOf(flights: readonly FlightFigures[]): FlightFigures {
  const total = (key: keyof FlightFigures): number => sum(flights, (flight) => flight[key] ?? 0);
  return {
    lengthM: total('lengthM'),
    sprayM: total('sprayM'),
    transitM: total('transitM'),
    timeS: total('timeS'),
    ...(flights[0].windTimeS !== undefined && { windTimeS: total('windTimeS') }),
    litres: total('litres'),
    waypoints: total('waypoints'),
  };
}

/** The figures of one sortie. */
export function measureFlight(route: Route, settings: Settings): FlightFigures {
  const points = routePoints(route);
  const model = flightModel(settings);
  const sprayM = sprayedLength(route);
  return {
    lengthM: routeLength(route),
    sprayM,
    transitM: routeLength(route.filter((leg) => leg.kind === 'transit')),
    timeS: flightTimeS(points, model),
    ...(settings.wind && { windTimeS: timeInWindS(points, model) }),
    litres: litresFor(sprayM * settings.widthM, settings),
    waypoints: points.length,
  };
}

/** The same with a real autopilot, whose ground speed no wind changes. */
export function measureRehearsal(route: Route, rehearsal: Rehearsal, settings: Settings): FlightFigures {
  const { timeS, mission } = rehearsal;
  return {
    ...measureFlight(route, settings),
    timeS,
    ...(settings.wind && { windTimeS: timeS }),
    litres: litresFor(liquidM(rehearsal, settings.speedMps) * settings.widthM, settings),
    waypoints: mission.length,
  };
}

/** At cruise. */
export const flowLPerMin = (settings: Settings): number =>
  60 * litresFor(settings.widthM * settings.speedMps, settings);
