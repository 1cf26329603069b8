import { paintFlight, type FlightScene } from './flight';
import type { Layer } from './looks';
import type { Pen } from './pen';
import { paintRoute, type RouteScene } from './route';
import { paintShapes, type PackedShapes } from './shapes';

/** All that one canvas shows, from the bottom up. */
export interface Scene {
  ground?: { shapes: PackedShapes; hidden: Layer[]; overImagery: boolean };
  routes?: RouteScene[];
  flights?: FlightScene[];
}

export function paintScene(pen: Pen, { ground, routes = [], flights = [] }: Scene): void {
  if (ground) paintShapes(pen, ground.shapes, ground.hidden, ground.overImagery);
  for (const route of routes) paintRoute(pen, route);
  for (const flight of flights) paintFlight(pen, flight);
}
