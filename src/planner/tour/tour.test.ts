import { expect, test } from 'vitest';
import { distance } from '../../geometry/point';
import { boxOf } from '../../geometry/polygon';
import { seededRandom } from '../../geometry/random';
import { costsAmong, tourLength } from './costs';
import { firstTour } from './first-tour';
import { refineTour } from './refine';

function costsOf(points) {
  const cost = (a, b) => distance(points[a], points[b]);
  return costsAmong(
    points.map((point) => boxOf([point], 0.01)),
    cost,
  );
}
const scattered = (count, seed, random = seededRandom(seed)) =>
  costsOf(Array.from({ length: count }, () => ({ x: random(), y: random() })));
const orders = (nodes) =>
  nodes.length < 2
    ? [nodes]
    : nodes.flatMap((node, i) => orders(nodes.toSpliced(i, 1)).map((rest) => [node, ...rest]));

function refined(costs, heuristics) {
  const tour = firstTour(costs, 'nn');
  for (const heuristic of heuristics)
    Array.from(refineTour(tour, costs, heuristic, { effort: 'quick', timeLimitS: null }, seededRandom(1)));
  return tour;
}

test('NN grows one branch and DENN two', () => {
  const costs = costsOf([0, 1, -2, 3, -5].map((x) => ({ x, y: 0 })));
  expect(firstTour(costs, 'nn')).toEqual([0, 1, 3, 2, 4, 0]);
  expect(firstTour(costs, 'denn')).toEqual([0, 1, 3, 4, 2, 0]);
});

test.each([2, 3, 4, 5, 8])('against brute force on %i nodes, LK is optimal and H1-H4 are close', (count) => {
  for (let seed = 0; seed < 10; seed++) {
    const costs = scattered(count, seed);
    const best = Math.min(
      ...orders([...Array(count).keys()].slice(1)).map((order) => tourLength([0, ...order, 0], costs)),
    );
    expect(tourLength(refined(costs, ['lk']), costs)).toBeCloseTo(best, 9);
    expect(tourLength(refined(costs, ['h1', 'h2', 'h3', 'h4']), costs)).toBeLessThan(1.06 * best);
  }
});

test('H4 leaves no reversal that would pay', () => {
  const costs = scattered(60, 3);
  const tour = refined(costs, ['h4']);
  for (let i = 1; i < 59; i++)
    for (let j = i + 2; j <= 60; j++)
      expect(tourLength(tour.toSpliced(i, j - i, ...tour.slice(i, j).reverse()), costs)).toBeGreaterThan(
        tourLength(tour, costs) - 1e-8,
      );
});

test.each(['h1', 'h2', 'h3', 'h4', 'lk'])(
  '%s shortens a tour, keeps every node, and repeats itself',
  (heuristic) => {
    const costs = scattered(80, 5);
    const tour = refined(costs, [heuristic]);
    expect(tour.slice(1).toSorted((a, b) => a - b)).toEqual([...Array(80).keys()]);
    expect(tourLength(tour, costs)).toBeLessThan(tourLength(firstTour(costs, 'nn'), costs));
    expect(refined(costs, [heuristic])).toEqual(tour);
  },
);
