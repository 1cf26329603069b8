import { distance, type Point } from '../geometry/point';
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
  return solve(rows.filter((row) => row.length === 3).map(([, x, y]) => ({ x, y })));
}

function solve(cities: Point[], effort = DEFAULT_SETTINGS.effort): number {
  const cost = (a: number, b: number): number => Math.round(distance(cities[a], cities[b]));
  // Rounding may take a cost half a unit below the distance.
  const costs = costsAmong(
    cities.map((city) => boxOf([city], 0.25)),
    cost,
  );
  const tour = firstTour(costs, 'best');
  Array.from(refineTour(tour, costs, 'lk', { effort, timeLimitS: null }, seededRandom(1)));
  return tourLength(tour, costs);
}

const PITCH = 100;

const gridAt = (x: number, y: number, columns: number, rows: number): Point[] =>
  Array.from({ length: columns * rows }, (_, i) => ({
    x: x + PITCH * (i % columns),
    y: y + PITCH * Math.floor(i / columns),
  }));

/** Drilling problems of about 1,300 holes. The clusters' optimum is not known, so a thorough search stands for it. */
export function timeGriddedTours(): void {
  const random = seededRandom(1);
  const chips = Array.from({ length: 27 }, () =>
    gridAt(300 * PITCH * random(), 200 * PITCH * random(), 12, 4),
  ).flat();
  const cases: [string, Point[], number][] = [
    ['One grid, against its optimum', gridAt(0, 0, 36, 36), 36 * 36 * PITCH],
    ['27 gridded clusters, against a thorough search', chips, solve(chips, 'thorough')],
  ];
  for (const [name, cities, best] of cases) {
    const startMs = performance.now();
    const over = solve(cities) / best - 1;
    console.log(
      `${name}: ${(100 * over).toFixed(2)}% over, in ${((performance.now() - startMs) / 1000).toFixed(1)} s`,
    );
  }
}
