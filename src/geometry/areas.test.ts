import { describe, expect, test } from 'vitest';
import { areaLeft, union } from './clip';
import { moved, unitAt } from './point';
import { regionArea } from './polygon';
import { seededRandom } from './random';
import { scannedAreaLeft } from './scan';
import { gridOver, lanesOver } from './strips';
import { swathParts, swathPieces } from './swath';
import { uncovered } from './uncovered';

const line = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const box = (x, y, width, height) => line([x, y], [x + width, y], [x + width, y + height], [x, y + height]);
const FRAME = [box(0, 0, 10, 10), box(3, 3, 4, 4).reverse()];

/** Steps of up to `longestM`, each turning by up to `sharpestRad`. */
function wander(random, steps, longestM, sharpestRad) {
  const run = [{ x: 10 * random(), y: 10 * random() }];
  for (let headingRad = 7 * random(); run.length <= steps; headingRad += sharpestRad * (2 * random() - 1))
    run.push(moved(run.at(-1), unitAt(headingRad), 0.02 + longestM * random()));
  return run;
}
const asRegion = (pieces) => pieces.map((ring) => [ring]);

describe('the outline of a swath', () => {
  test('of a right angle is two strips, less their overlap, and a quarter disc', () => {
    const swath = union(swathParts([line([0, 0], [10, 0], [10, 10])], 2));
    expect(regionArea(swath)).toBeCloseTo(40 - 1 + Math.PI / 4, 1);
  });

  test('of a run that turns straight back is one strip and a half disc', () => {
    const swath = union(swathParts([line([0, 0], [10, 0], [4, 0])], 2));
    expect(regionArea(swath)).toBeCloseTo(20 + Math.PI / 2, 1);
  });

  test.each([
    ['long legs', 8, 10, Math.PI],
    ['legs shorter than the bar', 12, 0.8, Math.PI],
    ['a long, dense track', 150, 0.3, 0.5],
  ])('holds the same ground as its pieces, on %s', (_, steps, longestM, sharpestRad) => {
    const random = seededRandom(steps);
    for (let i = 0; i < 30; i++) {
      const run = wander(random, steps, longestM, sharpestRad);
      // Each is padded in turn, by what the chords of their arcs may differ.
      expect(areaLeft(swathParts([run], 2), asRegion(swathPieces(run, 2, 0.007)))).toBeLessThan(0.001);
      expect(areaLeft(asRegion(swathPieces(run, 2)), swathParts([run], 2, 0.007))).toBeLessThan(0.02);
    }
  });
});

describe('what convex pieces leave', () => {
  test('keeps a hole open, and a polygon that they miss whole', () => {
    expect(regionArea(uncovered([FRAME], [box(-1, 4, 12, 2)]))).toBeCloseTo(84 - 12, 9);
    expect(uncovered([FRAME], [box(4, 4, 1, 1), box(20, 0, 1, 1)])).toEqual([FRAME]);
    expect(uncovered([FRAME], [box(-1, -1, 7, 12), box(5, -1, 7, 12)])).toEqual([]);
  });

  test('has the area that a general boolean finds', () => {
    const random = seededRandom(1);
    for (let i = 0; i < 50; i++) {
      const pieces = swathPieces(wander(random, 6, 5, Math.PI), 2);
      expect(regionArea(uncovered([FRAME], pieces))).toBeCloseTo(areaLeft([FRAME], asRegion(pieces)), 1);
    }
  });
});

describe('a scanned area', () => {
  test('counts overlaps once and holes not at all', () => {
    expect(scannedAreaLeft([FRAME, [box(8, 0, 4, 10)]], [[box(-5, 0, 7, 5)]], 2, 2000)).toBeCloseTo(94, 2);
    expect(scannedAreaLeft([[box(2, 2, 6, 6)]], [FRAME], 2, 2000)).toBeCloseTo(16, 2);
    expect(scannedAreaLeft([], [FRAME], 2, 2000)).toBe(0);
  });

  test('is within a part in a thousand of a boolean', () => {
    const random = seededRandom(2);
    for (let i = 0; i < 20; i++) {
      const swath = swathParts([wander(random, 60, 20, 2)], 2);
      expect(scannedAreaLeft(swath, [FRAME], 2, 2000) / areaLeft(swath, [FRAME])).toBeCloseTo(1, 3);
    }
  });
});

test('lanes stop at a hole, unless it is short enough to bridge', () => {
  const grid = gridOver(FRAME[0], { x: 1, y: 0 }, 2);
  const middle = (bridgeM) =>
    lanesOver(FRAME, grid, bridgeM, 1)
      .filter(([from]) => from.y === 5)
      .map(([from, to]) => [from.x, to.x]);
  expect(middle(1)).toEqual([
    [0, 3],
    [7, 10],
  ]);
  expect(middle(4)).toEqual([[0, 10]]);
});
