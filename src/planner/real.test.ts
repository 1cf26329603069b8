/** Planning for a real autopilot, with its reserves, and beside no-spray zones. */
import { describe, expect, test } from 'vitest';
import { allowancesFor } from '../flight/allowances';
import { exportPlan } from '../formats/export';
import { planeAt } from '../geometry/plane';
import { direction, distance } from '../geometry/point';
import { resolveSettings } from '../model/check-settings';
import { METHODS } from '../model/settings';
import { jobOf, rect, ring } from '../testing/jobs';
import { planJob, planSteps } from './pipeline';
import { tryOut } from './try-out';

const plane = planeAt([8.5, 47.4]);
const field = rect(-60, -60, 120, 120);
const job = jobOf({
  field,
  obstacles: [rect(-25, -25, 12, 12)],
  patches: [rect(0, 0, 12, 9), rect(20, 0, 12, 9), rect(-40, 30, 1, 1)],
});
const pointsOf = (runs) => runs.flatMap(({ points }) => points.map(plane.toMetres));
const real = (given) => planJob(job, { autopilot: 'ardupilot', ...given });

test.each(METHODS)('%s sweeps what it promises, as rehearsed', (method) => {
  const plan = real({ method });
  expect(plan.summary.coverage).toBeGreaterThan(0.995);
  expect(plan.summary.underdosed).toBeLessThan(0.015);
  expect(plan.rehearsal.track.at(-1).timesS.at(-1)).toBeCloseTo(plan.summary.timeS);
  expect(tryOut(plan, { autopilot: 'ardupilot' })).toMatchObject({ timeS: plan.summary.timeS, strayM: 0 });
});

test('Joint flies its lanes across both patches, and is quicker than its ideal route would really be', () => {
  const plan = real();
  // The patches are 9 m high and 8 m apart: five lanes go on from one to the other, dry and without a bend.
  const overGap = plan.legs.filter(({ spray, points }) => {
    const [from, to] = points.map(plane.toMetres);
    return !spray && points.length === 2 && Math.abs(to.y - from.y) < 0.5 && Math.abs(from.x + to.x - 32) < 2;
  });
  expect(overGap.length).toBeGreaterThanOrEqual(5);
  expect(plan.summary.timeS).toBeLessThan(0.9 * tryOut(planJob(job), { autopilot: 'ardupilot' }).timeS);
});

test('lanes keep a set bearing', () => {
  const long = real({ laneAngleDeg: 0 }).legs.filter(({ spray, lengthM }) => spray && lengthM > 6);
  expect(long.length).toBeGreaterThan(10);
  for (const points of long.map((leg) => pointsOf([leg])))
    for (const [i, to] of points.slice(1).entries())
      if (distance(points[i], to) > 6) expect(Math.abs(direction(points[i], to).y)).toBeGreaterThan(0.995);
});

test('the wind changes no time, since the mission commands ground speed', () => {
  const { summary } = real({ wind: { speedMps: 6, fromDeg: 40 } });
  expect([summary.timeS, summary.windTimeS]).toEqual([real().summary.timeS, real().summary.timeS]);
});

test('an error of position widens the margins and the patches', () => {
  const { airspace, summary } = real({ positionErrorM: 1 });
  expect(Math.max(...airspace[0].map((at) => plane.toMetres(at).x))).toBeLessThan(60 - 1 - 1 - 0.25);
  expect(summary.weedM2).toBeGreaterThan(2 * 14 * 11 - 2);
});

test('over hills, waypoints hold the height and switches add none', () => {
  const slope = planJob(job, { autopilot: 'ardupilot' }, { terrain: (at) => plane.toMetres(at).x / 10 });
  expect(slope.summary.waypoints).toBe(real().summary.waypoints);
  const hills = planJob(
    job,
    { autopilot: 'ardupilot' },
    { terrain: (at) => 3 * Math.sin(plane.toMetres(at).x / 9) },
  );
  expect(hills.summary.waypoints).toBeGreaterThan(slope.summary.waypoints + 5);
  expect(hills.summary.coverage).toBeGreaterThan(0.995);
});

describe('before the search', () => {
  const firstStep = (given) => () => planSteps(job, { autopilot: 'ardupilot', ...given }).next();

  test('a flow that the pump cannot give is refused, and is a warning for the ideal drone', () => {
    expect(firstStep({ rateLPerHa: 100, maxFlowLPerMin: 3 })).toThrow(
      /needs a flow of 6.00 L\/min, and the pump gives 3 L\/min.*speed to 2.5 m\/s/,
    );
    expect(firstStep({ rateLPerHa: 2000 })).toThrow(/120.00 L\/min, and no drone's pump/);
    expect(planJob(job, { rateLPerHa: 100, maxFlowLPerMin: 3 }).warnings.map(({ code }) => code)).toContain(
      'flow',
    );
  });

  test('a battery too short for one sortie is refused', () => {
    expect(firstStep({ enduranceMin: 0.7 })).toThrow(
      /Weeds 11\d m from the entrance take 0.9 min .* 0.7 min/,
    );
  });
});

describe('reserves and load', () => {
  const large = jobOf({ field, patches: [rect(-30, -30, 60, 40)] });
  const sortiesWith = (given) => planJob(large, { effort: 'quick', ...given }).sorties;
  const most = (sorties, key) => Math.max(...sorties.map((sortie) => sortie[key]));

  test('reserves are kept', () => {
    expect(most(sortiesWith({ tankL: 2, tankReservePercent: 25 }), 'litres')).toBeLessThan(1.5001);
    expect(most(sortiesWith({ enduranceMin: 4, batteryReservePercent: 50 }), 'timeS')).toBeLessThanOrEqual(
      120,
    );
  });

  test('a light load flies longer, but no longer than that load allows', () => {
    const light = sortiesWith({ tankL: 10, enduranceMin: 2, emptyEnduranceMin: 5 });
    expect(light.length).toBeLessThan(sortiesWith({ tankL: 10, enduranceMin: 2 }).length);
    for (const { litres, timeS } of light)
      expect(timeS).toBeLessThan(300 / (1 + (litres / 10) * (2.5 ** (1 / 1.6) - 1)) ** 1.6 + 0.01);
    expect(() => sortiesWith({ emptyEnduranceMin: 5 })).toThrow(/needs a tank/);
  });
});

describe('a ditch right across the field', () => {
  const ditch = {
    polygons: [],
    lines: [ring([0, -70], [0, 70]).map(plane.toDegrees)],
    points: [],
    bufferM: 3,
    downwindM: 10,
  };
  const divided = { ...jobOf({ field, patches: [rect(-20, 0, 40, 10)] }), noSpray: [ditch] };
  const wetX = (plan) =>
    pointsOf((plan.rehearsal?.track ?? plan.legs).filter(({ spray }) => spray)).map(({ x }) => x);

  test.each(
    METHODS.flatMap((method) => [
      [method, 'ideal'],
      [method, 'ardupilot'],
    ]),
  )('is flown over and never sprayed by %s on %s', async (method, autopilot) => {
    const plan = planJob(divided, { method, autopilot });
    expect(Math.min(...wetX(plan).map(Math.abs))).toBeGreaterThan(3 + 1);
    expect(plan.summary.coverage).toBeGreaterThan(0.995);
    expect(plan.summary.sparedM2).toBeGreaterThan(60);
    expect(plan.summary.sparedM2 + plan.summary.weedM2).toBeCloseTo(400, -0.5);
    expect(plan.warnings.map(({ code }) => code)).toEqual(['no-wind', 'spared']);
    expect((await exportPlan(plan, 'ardupilot')).files.length).toBeGreaterThan(0);
  });

  test('is kept further from on the side that the wind comes from', () => {
    const xs = wetX(planJob(divided, { wind: { speedMps: 2, fromDeg: 270 } }));
    expect(Math.max(...xs.filter((x) => x < 0))).toBeLessThan(-11);
    expect(Math.min(...xs.filter((x) => x > 0))).toBeLessThan(5.7);
  });

  test('refuses the export of a plan that sprays it', async () => {
    const plan = planJob({ ...divided, noSpray: [] });
    await expect(exportPlan({ ...plan, job: divided }, 'kml')).rejects.toThrow(/sprays a no-spray zone/);
  });
});

test('a sharply tuned ArduPilot gets more overlap, the more so between wide lanes', () => {
  const overlapM = (widthM, jerkMps3) =>
    allowancesFor(resolveSettings({ autopilot: 'ardupilot', widthM, jerkMps3 })).overlapM;
  expect(overlapM(2, null)).toBeCloseTo(0.13);
  expect(overlapM(2, 0.5)).toBeCloseTo(0.13);
  expect(overlapM(2, 4)).toBeCloseTo(0.17);
  expect(overlapM(6, 4)).toBeCloseTo(0.315);
});
