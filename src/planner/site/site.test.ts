import { expect, test } from 'vitest';
import { contextOf, jobOf, rect, ring } from '../../testing/jobs';
import { lastPlanOf, planJob, planSteps } from '../pipeline';
import { preparingOnce } from './site';

const field = rect(-50, -50, 100, 100);
const patches = [rect(0, 0, 10, 10)];

test.each([
  ['self-crossing', { patches: [ring([0, 0], [10, 10], [10, 0], [0, 10])] }, [25, 25]],
  ['merged', { patches: [rect(0, 0, 10, 10), rect(5, 0, 10, 10)] }, [150]],
  ['off-ground', { patches: [rect(45, 0, 10, 10)] }, [50]],
  ['off-ground', { patches, obstacles: [rect(5, -5, 20, 20)] }, [50]],
  ['out-of-reach', { patches: [...patches, rect(30, 0, 5, 5)], obstacles: [rect(20, -60, 2, 120)] }, [100]],
])('warns %s, with a place', (code, shapes, areasM2) => {
  const { site } = contextOf({ field, ...shapes });
  expect(site.warnings).toMatchObject([{ code, at: [expect.any(Number), expect.any(Number)] }]);
  expect(site.patches.map((patch) => Math.round(patch.areaM2))).toEqual(areasM2);
});

test('widens patches on request', () => {
  expect(contextOf({ field, patches }, { growM: 1 }).site.patches[0].areaM2).toBeCloseTo(140 + Math.PI, 0);
});

test('avoids an obstacle of no width', () => {
  const { router } = contextOf({ field, patches, obstacles: [ring([-20, -10], [-20, 0], [-20, 10])] });
  expect(router.isClear({ x: -30, y: 0 }, { x: -10, y: 0 })).toBe(false);
});

test.each([
  [/nothing to spray/, { field }, {}],
  [/No weeds lie within reach/, { field, patches: [rect(60, 0, 5, 5)] }, {}],
  [
    /inside an obstacle/,
    { field, patches, obstacles: [rect(-30, -30, 10, 10)], entrance: { x: -25, y: -25 } },
    {},
  ],
  [
    /obstacle lies between/,
    { field, patches, obstacles: [rect(-60, -10, 2, 20)], entrance: { x: -70, y: 0 } },
    {},
  ],
  [/No room is left/, { field, patches }, { fieldMarginM: 60 }],
  [/Swath must be/, { field, patches }, { widthM: 0 }],
  [/km across/, { field: rect(0, 0, 300_000, 300_000), patches }, {}],
  [/km of spraying/, { field: rect(0, 0, 2000, 2000), patches: [rect(0, 0, 2000, 2000)] }, { widthM: 0.1 }],
])('refuses: %s', (message, shapes, settings) => {
  expect(() => contextOf(shapes, settings)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});

test('what is kept from one edit to the next changes no plan', () => {
  const prepare = preparingOnce();
  const edits = [
    [jobOf({ field, patches }), {}],
    [jobOf({ field, patches: [rect(6, 5, 9, 7)] }), {}],
    [jobOf({ field, patches, obstacles: [rect(-15, -15, 12, 40)] }), {}],
    [jobOf({ field, patches }), { widthM: 4 }],
    [jobOf({ field, patches }), {}],
  ];
  for (const [job, given] of edits) {
    const settings = { autopilot: 'ardupilot', effort: 'quick', ...given };
    expect(lastPlanOf(planSteps(job, settings, {}, prepare))).toEqual(planJob(job, settings));
  }
});
