import { expect, test } from 'vitest';
import { Loop } from '../../../geometry/loop';
import { sum } from '../../../geometry/math';
import { seededRandom } from '../../../geometry/random';
import { routeLength } from '../../../model/route';
import { contextOf, jobOf, rect, ring } from '../../../testing/jobs';
import { planJob } from '../../pipeline';
import { classicTour } from './classic';
import { lanesAlong } from './layout';
import { pairEnds } from './matching';
import { moveM } from './moves';
import { optimisedTour } from './optimised';

const { router } = contextOf({ field: rect(-50, -50, 100, 100), patches: [rect(0, 0, 5, 5)] });
const blockOf = (rings, widthM) => {
  const loops = rings.map((ring) => new Loop(ring));
  return { loops, lanes: lanesAlong(loops, { x: 0, y: 1 }, widthM) };
};

test('an 8 x 2 headland with nine lanes takes 54.4 as Classic and 48.0 as Optimised', () => {
  const block = blockOf([rect(0, 0, 8, 2)], 0.8);
  const start = block.lanes[0][0];
  expect(block.lanes).toHaveLength(9);
  const [classic, optimised] = [classicTour, optimisedTour].map((tour) => tour(block, start, router));
  // Lap 20, lanes 18, eight steps of 0.8, and half a lap back.
  expect(routeLength(classic)).toBeCloseTo(54.4);
  expect(routeLength(optimised)).toBeCloseTo(48);
  for (const route of [classic, optimised])
    expect(routeLength(route.filter((leg) => leg.spray))).toBeCloseTo(38);
});

test('lane ends are paired as cheaply as brute force can, with and without a hole', () => {
  const random = seededRandom(2);
  const least = ([first, ...rest]) =>
    first ? Math.min(...rest.map((mate, i) => moveM(first, mate, router) + least(rest.toSpliced(i, 1)))) : 0;
  for (let round = 0; round < 12; round++) {
    const hole = rect(1 + random() * 2, 0.2 + random(), 3, 1 + random() * 3).reverse();
    const block = blockOf([rect(0, 0, 9 + random(), 6), ...(round % 3 ? [hole] : [])], 2);
    expect(sum(pairEnds(block, router), ([a, b]) => moveM(a, b, router))).toBeCloseTo(
      least(block.lanes.flat()),
      2,
    );
  }
});

test('touch-up pushes the headland out to a ragged outline, and costs little', () => {
  const stairs = Array.from({ length: 40 }, (_, i) => [
    [20 - i / 2, i / 2],
    [20 - i / 2, (i + 1) / 2],
  ]).flat();
  const job = jobOf({ field: rect(-30, -30, 60, 60), patches: [ring([0, 0], ...stairs, [0, 20])] });
  const [published, touchedUp] = [false, true].map(
    (touchUp) => planJob(job, { method: 'optimised', touchUp }).summary,
  );
  expect(published.coverage).toBeLessThan(0.99);
  expect(touchedUp.coverage).toBeGreaterThan(0.999);
  expect(touchedUp.lengthM).toBeLessThan(1.15 * published.lengthM);
  expect(touchedUp.waypoints).toBeLessThan(published.waypoints);
});
