import { paintComparison, type ComparisonScene } from './comparison';
import { paintFlight, type FlightScene } from './flight';
import { labeller } from './labels';
import type { Lines } from './lines';
import { paintMark, type Mark } from './marks';
import type { Pen } from './pen';
import { paintRehearsal, type RehearsalScene } from './rehearsal';
import { paintRoute, type RouteScene } from './route';
import { paintNames, paintShapes, type GroundScene } from './shapes';

/** All that one canvas shows, from the bottom up. */
export interface Scene {
  ground?: GroundScene;
  /** The rings of weeds that are missed or out of reach. */
  unsprayed?: Lines;
  marks?: Mark[];
  route?: RouteScene;
  rehearsal?: RehearsalScene;
  comparisons?: ComparisonScene[];
  flights?: FlightScene[];
}

export function paintScene(
  pen: Pen,
  { ground, unsprayed, marks = [], route, rehearsal, comparisons = [], flights = [] }: Scene,
): void {
  const label = labeller(pen);
  if (ground) paintShapes(pen, ground, unsprayed);
  for (const mark of marks) paintMark(pen, mark);
  if (route) paintRoute(pen, label, route);
  if (rehearsal) paintRehearsal(pen, rehearsal);
  for (const comparison of comparisons) paintComparison(pen, comparison);
  for (const flight of flights) paintFlight(pen, flight);
  if (ground) paintNames(pen, label, ground);
}
