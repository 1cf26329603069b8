import { expect, test } from 'vitest';
import { flightModel } from '../../../flight/autopilots';
import { flightTimeS } from '../../../flight/model';
import { seededRandom } from '../../../geometry/random';
import { routeLength, sprayRuns } from '../../../model/route';
import { DEFAULT_SETTINGS } from '../../../model/settings';
import { sampleJob } from '../../../samples';
import { contextOf, jobOf, rect, ring } from '../../../testing/jobs';
import { measureGround } from '../../finish/ground';
import { planJob, planSteps } from '../../pipeline';
import { pricesFor } from './prices';
import { tightened } from './tighten/tighten';

const field = rect(-50, -50, 100, 100);
const entrance = { x: -40, y: 0 };
const runsOf = (plan) => plan.legs.filter((leg) => leg.spray);

test('a speck gets one pass of the shortest run, along the way', () => {
  const plan = planJob(jobOf({ field, entrance, patches: [rect(0, -0.05, 0.1, 0.1)] }), { minRunM: 2 });
  expect(runsOf(plan).map((leg) => leg.lengthM)).toEqual([expect.closeTo(2)]);
  expect(plan.summary.lengthM).toBeLessThan(82.2);
});

test('neighbours share a pass', () => {
  const plan = planJob(jobOf({ field, entrance, patches: [rect(0, -2, 1, 1), rect(0, 1, 1, 1)] }), {
    widthM: 6,
  });
  expect(runsOf(plan)).toHaveLength(1);
  expect(plan.summary.coverage).toBeCloseTo(1);
  expect(plan.patches.map((patch) => patch.order).sort()).toEqual([1, 2]);
});

test('a thin bent patch gets one bent pass', () => {
  const side = (radiusM) =>
    Array.from({ length: 25 }, (_, i) => [radiusM * Math.cos(i / 12), radiusM * Math.sin(i / 12)]);
  const plan = planJob(jobOf({ field, entrance, patches: [ring(...side(20.7), ...side(19.3).reverse())] }));
  expect(runsOf(plan)).toHaveLength(1);
  expect(plan.summary.sprayM).toBeLessThan(42);
});

test('the spray stays on through a turn where that shortens the lanes', () => {
  const disc = Array.from({ length: 32 }, (_, i) => [
    4 * Math.cos((i * Math.PI) / 16),
    4 * Math.sin((i * Math.PI) / 16),
  ]);
  const context = contextOf({ field, entrance, patches: [ring(...disc)] });
  const ends = [
    [-3.5, -3],
    [3.5, -3],
    [4, -1],
    [-4, -1],
    [-4, 1],
    [4, 1],
    [3.5, 3],
    [-3.5, 3],
  ];
  const stops = ring([-40, 0], ...ends, [-40, 0]);
  const lanes = stops
    .slice(1)
    .map((to, i) => ({ kind: i % 2 ? 'lane' : 'link', spray: i % 2 === 1, points: [stops[i], to] }));
  const tightening = tightened(lanes, Infinity, { ...context, prices: pricesFor(context.settings) });
  let step;
  while (!(step = tightening.next()).done);
  expect(sprayRuns(step.value).length).toBeLessThan(4);
  expect(routeLength(step.value)).toBeLessThan(routeLength(lanes) - 3);
  expect(measureGround(sprayRuns(step.value), context).figures.coverage).toBeGreaterThan(0.9999);
});

test('dense specks take no longer than plain lanes over the lot', () => {
  const random = seededRandom(4);
  const patches = Array.from({ length: 400 }, () => rect(random() * 39.7, random() * 39.7 - 20, 0.3, 0.3));
  const lanes = Array.from({ length: 10 }, (_, i) =>
    (i % 2 ? [40, 0] : [0, 40]).map((x) => [x, 4 * i - 18]),
  ).flat();
  expect(planJob(jobOf({ field, entrance, patches }), { widthM: 4 }).summary.timeS).toBeLessThanOrEqual(
    flightTimeS(ring([-40, 0], ...lanes, [-40, 0]), flightModel(DEFAULT_SETTINGS)),
  );
});

test('is no longer than Optimised on lone patches, where an Euler tour does well', () => {
  const random = seededRandom(1);
  for (let run = 0; run < 12; run++) {
    const corners = Array.from({ length: 7 }, (_, i) =>
      [Math.cos(0.9 * i), Math.sin(0.9 * i)].map((part) => part * (14 + 10 * random())),
    );
    const [joint, optimised] = ['joint', 'optimised'].map(
      (method) => planJob(jobOf({ field, entrance, patches: [ring(...corners)] }), { method }).summary,
    );
    expect(joint.lengthM).toBeLessThanOrEqual(optimised.lengthM);
  }
});

test('beats Optimised, and trades time for crop as told', () => {
  const job = sampleJob(19);
  const [paper, usual, quick, careful] = [{ method: 'optimised' }, {}, { cropCare: 0 }, { cropCare: 1 }].map(
    (settings) => planJob(job, settings).summary,
  );
  expect(usual.lengthM).toBeLessThan(paper.lengthM);
  expect(usual.timeS).toBeLessThan(paper.timeS);
  expect(quick.timeS).toBeLessThan(careful.timeS);
  expect(careful.offTargetM2).toBeLessThan(quick.offTargetM2);
});

test('watching the search does not change it, and its first route can be finished', () => {
  const job = sampleJob(15);
  const steps = planSteps(job, { effort: 'quick' });
  expect(steps.next().value.finish().summary.coverage).toBeGreaterThan(0.999);
  let last;
  for (last of steps) last.preview();
  expect(last.finish().legs).toEqual(planJob(job, { effort: 'quick' }).legs);
});
