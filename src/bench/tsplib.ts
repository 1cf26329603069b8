import { distance } from '../geometry/point';
import { boxOf } from '../geometry/polygon';
import { seededRandom } from '../geometry/random';
import { DEFAULT_SETTINGS } from '../model/settings';
import { costsAmong, tourLength } from '../planner/tour/costs';
import { firstTour } from '../planner/tour/first-tour';
import { refineTour } from '../planner/tour/refine';

/** The length of LK's tour of a TSPLIB EUC_2D instance. */
export function solveTsplib(text: string): number {
  const rows = (text.split('NODE_COORD_SECTION')[1] ?? '')
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const cities = rows.filter((row) => row.length === 3).map(([, x, y]) => ({ x, y }));
  const cost = (a: number, b: number): number => Math.round(distance(cities[a], cities[b]));
  // Rounding may take a cost half a unit below the distance.
  const costs = costsAmong(
    cities.map((city) => boxOf([city], 0.25)),
    cost,
  );
  const tour = firstTour(costs, 'best');
  Array.from(refineTour(tour, costs, 'lk', DEFAULT_SETTINGS, seededRandom(1)));
  return tourLength(tour, costs);
}
