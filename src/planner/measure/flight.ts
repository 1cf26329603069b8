import type { FlightFigures } from '../plan';
import { routeLength, routePoints, type Route } from '../route';
import type { Settings } from '../settings';
import { flightTimeS } from './flight-time';

export const litresFor = (areaM2: number, { rateLPerHa }: Settings): number => (areaM2 * rateLPerHa) / 10_000;

/** The figures of one sortie. */
export function measureFlight(route: Route, settings: Settings): FlightFigures {
  const points = routePoints(route);
  const sprayM = routeLength(route.filter((leg) => leg.spray));
  return {
    lengthM: routeLength(route),
    sprayM,
    transitM: routeLength(route.filter((leg) => leg.kind === 'transit')),
    timeS: flightTimeS(points, settings.speedMps),
    litres: litresFor(sprayM * settings.widthM, settings),
    waypoints: points.length,
  };
}
