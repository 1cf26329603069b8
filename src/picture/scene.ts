import { paintFlight, type FlightScene } from './flight';
import type { Pen } from './pen';
import { paintRoute, type RouteScene } from './route';
import { paintShapes, type GroundScene } from './shapes';

/** All that one canvas shows, from the bottom up. */
export interface Scene {
  ground?: GroundScene;
  routes?: RouteScene[];
  flights?: FlightScene[];
}

export function paintScene(pen: Pen, { ground, routes = [], flights = [] }: Scene): void {
  if (ground) paintShapes(pen, ground, routes.at(-1)?.route.unsprayed);
  for (const route of routes) paintRoute(pen, route);
  for (const flight of flights) paintFlight(pen, flight);
}
