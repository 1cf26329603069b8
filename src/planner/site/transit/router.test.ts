import { expect, test } from 'vitest';
import { distance } from '../../../geometry/point';
import { lengthOf } from '../../../geometry/polyline';
import { seededRandom } from '../../../geometry/random';
import { contextOf, rect, ring } from '../../../testing/jobs';

const routerOf = (shapes, margin = 0) =>
  contextOf(
    { field: rect(-50, -50, 100, 100), patches: [rect(-45, -45, 3, 3)], ...shapes },
    { fieldMarginM: margin, obstacleMarginM: margin },
  ).router;

test('goes round an obstacle by its corners', () => {
  const router = routerOf({ obstacles: [rect(-5, -4, 10, 20)] });
  expect(router.distance({ x: -8, y: 0 }, { x: 8, y: 0 })).toBeCloseTo(5 + 10 + 5, 1);
});

test('follows the arc of a margin with few waypoints', () => {
  const router = routerOf({ obstacles: [rect(-0.01, -0.01, 0.02, 0.02)] }, 5);
  const path = router.path({ x: -10, y: 0 }, { x: 10, y: 0 });
  expect(lengthOf(path)).toBeCloseTo(2 * Math.sqrt(75) + (5 * Math.PI) / 3, 0.7);
  expect(path.length).toBeLessThan(9);
});

test('goes round the bottom of a U-shaped field', () => {
  const field = ring([-50, -50], [50, -50], [50, 50], [10, 50], [10, 0], [-10, 0], [-10, 50], [-50, 50]);
  expect(routerOf({ field }).distance({ x: -40, y: 40 }, { x: 40, y: 40 })).toBeCloseTo(120, 1);
});

test('clips a segment to the airspace', () => {
  const parts = routerOf({ obstacles: [rect(-5, -5, 10, 10)] }, 1).clip({ x: -60, y: 0 }, { x: 20, y: 0 });
  expect(parts.flat().map((point) => Math.round(point.x))).toEqual([-49, -6, 6, 20]);
});

test('matches Floyd-Warshall over all corners among random obstacles', () => {
  const random = seededRandom(3);
  for (let round = 0; round < 8; round++) {
    const obstacles = Array.from({ length: 9 }, () =>
      rect(random() * 60 - 35, random() * 60 - 35, 2 + random() * 18, 2 + random() * 18),
    );
    const { router, site } = contextOf(
      { field: rect(-50, -50, 100, 100), obstacles, patches: [rect(-48, -48, 3, 3)] },
      { fieldMarginM: 0, obstacleMarginM: 0 },
    );
    const ends = Array.from({ length: 12 }, () =>
      router.nearestInside({ x: random() * 90 - 45, y: random() * 90 - 45 }),
    );
    const nodes = [...ends, ...site.airspace.flat()];
    const cost = nodes.map((a) => nodes.map((b) => (router.isClear(a, b) ? distance(a, b) : Infinity)));
    for (const k of nodes.keys())
      for (const row of cost) for (const j of nodes.keys()) row[j] = Math.min(row[j], row[k] + cost[k][j]);
    for (const i of ends.keys()) {
      for (const j of ends.keys()) {
        expect(router.distance(ends[i], ends[j])).toBeCloseTo(cost[i][j], 1);
        const path = router.path(ends[i], ends[j]);
        expect(path.slice(1).every((point, k) => router.isClear(path[k], point))).toBe(true);
      }
    }
  }
});
