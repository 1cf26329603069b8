import { sum } from '../../geometry/math';
import type { FlightFigures } from '../plan';
import { routeLength, routePoints, sprayedLength, type Route } from '../route';
import type { Settings } from '../settings';
import { flightTimeS } from './flight-time';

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
  const sprayM = sprayedLength(route);
  return {
    lengthM: routeLength(route),
    sprayM,
    transitM: routeLength(route.filter((leg) => leg.kind === 'transit')),
    timeS: flightTimeS(points, settings.speedMps),
    ...(settings.wind && { windTimeS: flightTimeS(points, settings.speedMps, settings.wind) }),
    litres: litresFor(sprayM * settings.widthM, settings),
    waypoints: points.length,
  };
}
