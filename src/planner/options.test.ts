/** The paper's alternatives, each on a shape that can be checked by hand. */
import { expect, test } from 'vitest';
import { planeAt } from '../geometry/plane';
import { distance } from '../geometry/point';
import { jobOf, rect, ring } from '../testing/jobs';
import { isGentle } from './finish/shaping/rounding';
import { planJob } from './pipeline';

const plane = planeAt([8.5, 47.4]);
const planned = (shapes, settings) =>
  planJob(jobOf({ field: rect(-100, -100, 200, 200), entrance: { x: -80, y: 0 }, ...shapes }), {
    method: 'classic',
    touchUp: false,
    ...settings,
  });
const pointsOf = (leg) => leg.points.map(plane.toMetres);
const ofKind = (plan, kind) => plan.legs.filter((leg) => leg.kind === kind);
const block = { patches: [rect(0, -5, 30, 10)] };

test('centroid costs enter where the line to the centroid meets the outline', () => {
  const shapes = { patches: [rect(0, 0, 40, 20)] };
  expect(pointsOf(planned(shapes, { cost: 'centroid' }).legs[0]).at(-1).y).toBeCloseTo(8, 1);
  expect(pointsOf(planned(shapes, {}).legs[0]).at(-1).y).toBeCloseTo(0, 1);
});

test('a wind of 3 m/s along the way slows 5 m/s to 2 and speeds it to 8', () => {
  const [along, across] = [90, 0].map(
    (fromDeg) => planned({ patches: [rect(80, 0, 0.1, 0.1)] }, { wind: { speedMps: 3, fromDeg } }).summary,
  );
  expect(along.windTimeS / along.timeS).toBeCloseTo((5 / 2 + 5 / 8) / 2);
  expect(across.windTimeS / across.timeS).toBeCloseTo(5 / 4);
  expect(() => planned(block, { wind: { speedMps: 5, fromDeg: 0 } })).toThrow(/not below/);
});

test('leaving along the headland goes round, not across', () => {
  const shapes = { patches: [rect(0, -10, 20, 20), rect(60, 0, 1, 1), rect(-40, 0, 1, 1)] };
  expect(planned(shapes, { exit: 'headland' }).summary.lengthM).toBeGreaterThan(
    planned(shapes, {}).summary.lengthM + 2,
  );
});

test('contour avoidance flies up to the obstacle first', () => {
  const shapes = { obstacles: [rect(-40, -10, 10, 30)], patches: [rect(0, 0, 0.1, 0.1)] };
  expect(planned(shapes, { avoid: 'contour', obstacleMarginM: 0 }).legs[0].lengthM).toBeCloseTo(
    40 + 10 + 10 + Math.hypot(30, 10),
    1,
  );
});

test('a hull adds the notch of an L, and says so', () => {
  const { warnings } = planned(
    { patches: [ring([0, 0], [20, 0], [20, 10], [10, 10], [10, 20], [0, 20])] },
    { hull: true },
  );
  expect(warnings[0].message).toContain('50 m²');
});

test('plain boustrophedon has no headland, and leaves gaps at slanted edges', () => {
  expect(planned(block, { method: 'boustrophedon' }).summary.sprayM).toBeCloseTo(150, 1);
  expect(planned(block, { method: 'boustrophedon', laneAngleDeg: 45 }).summary.coverage).toBeLessThan(0.97);
});

test.each(['classic', 'joint'])('%s keeps a fixed lane angle', (method) => {
  const lanes = ofKind(planned(block, { method, laneAngleDeg: 0, cropCare: 0 }), 'lane').map(pointsOf);
  expect(lanes.length).toBeGreaterThan(10);
  for (const [a, b] of lanes) expect(a.x).toBeCloseTo(b.x, 1);
});

test('freeform lanes follow a curved strip', () => {
  const side = (radiusM) =>
    Array.from({ length: 41 }, (_, i) => [radiusM * Math.cos(i / 16), radiusM * Math.sin(i / 16)]);
  const [straight, freeform] = ['straight', 'freeform'].map((lanes) =>
    planned({ patches: [ring(...side(60), ...side(50).reverse())] }, { lanes }),
  );
  expect(ofKind(freeform, 'lane').length).toBeLessThan(ofKind(straight, 'lane').length / 2);
  expect(freeform.summary.coverage).toBeGreaterThan(0.98);
});

test('headlands nest until the patch is full', () => {
  const plan = planned({ patches: [rect(0, 0, 12, 12)] }, { headlands: 9 });
  expect(ofKind(plan, 'headland').map((leg) => Math.round(leg.lengthM))).toEqual([40, 24, 8]);
});

test('a lead-in runs straight up to each lane', () => {
  const { legs } = planned(block, { method: 'boustrophedon', leadInM: 6 });
  for (const [i, leg] of [...legs.entries()].filter(([, { spray }]) => spray))
    expect(distance(pointsOf(legs[i - 1]).at(-2), pointsOf(leg)[1])).toBeCloseTo(36, 1);
});

test('lanes a diameter apart are joined by half circles', () => {
  expect(
    ofKind(planned(block, { method: 'boustrophedon', turnRadiusM: 0.999 }), 'link').map((leg) => leg.lengthM),
  ).toEqual(Array(4).fill(expect.closeTo(Math.PI, 1)));
});

test.each(['optimised', 'joint'])('no turn of %s is tighter than the radius', (method) => {
  const { legs, summary } = planned(
    { ...block, obstacles: [rect(-40, -20, 10, 40)], entrance: { x: -102, y: 30 } },
    { method, turnRadiusM: 4, touchUp: true },
  );
  const points = legs.flatMap((leg, i) => pointsOf(leg).slice(i ? 1 : 0));
  expect(points.slice(2).filter((to, i) => !isGentle(points[i], points[i + 1], to, 3.9))).toEqual([]);
  expect(summary.coverage).toBeGreaterThan(0.999);
});
