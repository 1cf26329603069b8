import { distance } from '../geometry/point';
import { seededRandom } from '../planner/random';
import { DEFAULT_SETTINGS } from '../planner/settings';
import { firstTour, refineTour, tourLength } from '../planner/tour/tour';

/** The length of LK's tour of a TSPLIB EUC_2D instance. */
export function solveTsplib(text: string): number {
  const rows = (text.split('NODE_COORD_SECTION')[1] ?? '')
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const cities = rows.filter((row) => row.length === 3).map(([, x, y]) => ({ x, y }));
  const cost = (a: number, b: number): number => Math.round(distance(cities[a], cities[b]));
  const costs = { count: cities.length, cost, bound: cost };
  const tour = firstTour(costs, 'best');
  Array.from(refineTour(tour, costs, 'lk', DEFAULT_SETTINGS, seededRandom(1)));
  return tourLength(tour, costs);
}
