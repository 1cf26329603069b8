import { sum } from '../geometry/math';
import type { FlightFigures } from '../model/plan';
import { routeLength, routePoints, sprayedLength, type Route } from '../model/route';
import type { Settings } from '../model/settings';
import { flightModel } from './autopilots';
import { flightTimeS, timeInWindS } from './model';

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
