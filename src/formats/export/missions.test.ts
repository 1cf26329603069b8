/** Missions for real autopilots, read back from their files. */
import { describe, expect, test } from 'vitest';
import { planeAt } from '../../geometry/plane';
import { distance, lerp, nearestOnSegment } from '../../geometry/point';
import { planJob } from '../../planner/pipeline';
import { tryOut } from '../../planner/try-out';
import { jobOf, rect } from '../../testing/jobs';
import { readPlan, writePlan } from '../plan-file';
import { exportPlan } from './index';

const plane = planeAt([8.5, 47.4]);
const specks = [-30, -10, 10, 30].map((x) => rect(x, -40, 0.5, 0.5));
const job = jobOf({
  field: rect(-60, -60, 120, 120),
  obstacles: [rect(-20, -10, 15, 15)],
  patches: [rect(10, 10, 30, 12), ...specks],
});
const plan = planJob(job, { autopilot: 'ardupilot', maxFlowLPerMin: 6 });

async function exported(which, format, options) {
  const { files, notes } = await exportPlan(readPlan(writePlan(which)), format, options);
  return {
    notes: notes.join('\n'),
    texts: Object.fromEntries(files.map(({ name, bytes }) => [name, new TextDecoder().decode(bytes)])),
  };
}
const itemsOf = async (which, format = 'ardupilot', options = {}) =>
  JSON.parse(Object.values((await exported(which, format, options)).texts)[0]).mission.items;

const isOnAfter = ({ command, params }) =>
  ({ 216: params[0] === 1, 181: params[1] === 1, 183: params[1] > 1500, 187: params[0] > 0 })[command];

/** Flies straight between the waypoints, and gives the segments over which the pump is commanded on. */
function wetSegments(items, dropsConditions = false) {
  const wet = [];
  let [here, on, waiting] = [undefined, false, []];
  for (const item of items) {
    if (![16, 21, 22].includes(item.command)) {
      waiting.push(item);
      continue;
    }
    const next = plane.toMetres([item.params[5], item.params[4]]);
    const flyTo = (to) => {
      if (on) wet.push([here, to]);
      here = to;
    };
    for (const command of waiting) {
      if (command.command === 114 && dropsConditions) break;
      if (command.command === 114)
        flyTo(lerp(next, here, Math.min(1, command.params[0] / distance(here, next))));
      else on = isOnAfter(command) ?? on;
    }
    flyTo(next);
    waiting = [];
  }
  expect(on).toBe(false);
  return wet;
}

describe('a plan for ArduPilot', () => {
  test('has the items that it counted, and waypoints only where it turns', async () => {
    const items = await itemsOf(plan);
    expect(items.length + 1).toBe(plan.sorties[0].missionItems);
    expect(items.filter(({ command }) => command === 16).length + 1).toBe(plan.summary.waypoints);
    const waypoints = (await itemsOf(planJob({ ...job, patches: job.patches.slice(1) }, plan.settings)))
      .filter(({ command }) => command === 16)
      .map(({ params }) => plane.toMetres([params[5], params[4]]));
    expect(waypoints.filter(({ y }) => Math.abs(y + 40) < 8).length).toBeLessThan(specks.length);
  });

  test.each([
    ['ardupilot', 'sprayer'],
    ['ardupilot', 'relay'],
    ['ardupilot', 'servo'],
    ['px4', 'sprayer'],
  ])('on %s by %s commands the pump over every weed', async (autopilot, sprayBy) => {
    const wet = wetSegments(await itemsOf(planJob(job, { autopilot, sprayBy }), autopilot));
    const weeds = [
      ...specks.flat(),
      ...Array.from({ length: 290 }, (_, i) => ({ x: 11 + (i % 29), y: 10.5 + 1.2 * Math.floor(i / 29) })),
    ];
    expect(
      weeds.filter((at) => wet.every(([from, to]) => distance(at, nearestOnSegment(at, from, to)) > 1.2)),
    ).toEqual([]);
  });

  test('sprays no further than the next waypoint if a condition is dropped', async () => {
    const items = await itemsOf(plan);
    const meant = wetSegments(items);
    // A whole leg may be sprayed, but none that was to be dry from its start.
    const isMeant = ([from]) => meant.some(([start]) => distance(start, from) < 1e-6);
    expect(wetSegments(items, true).filter((leg) => !isMeant(leg))).toEqual([]);
    items.forEach((item, i) => {
      const isLastOff =
        items[i - 1]?.command === 114 && isOnAfter(item) === false && items[i + 1].command === 16;
      if (isLastOff) expect(items[i + 2].command).toBe(216);
    });
  });

  test('comes with parameters for both firmwares that leave the tuning alone, a fence and a checklist', async () => {
    const { texts } = await exported(plan, 'waypoints');
    // 1.2 L/min of 6, at 5 m/s, is 4% for each m/s.
    expect(texts['copter-4.6-and-earlier.param']).toBe(
      'WPNAV_RADIUS,100\nSPRAY_ENABLE,1\nSPRAY_SPEED_MIN,0\nSPRAY_PUMP_MIN,0\nSPRAY_PUMP_RATE,4\nFENCE_ENABLE,1\nFENCE_TYPE,4\nFENCE_ACTION,4\n',
    );
    expect(texts['copter-4.7-and-later.param']).toMatch(/^WP_RADIUS_M,1\n/);
    expect(texts['fence.txt'].match(/\t5002\t4\t/g)).toHaveLength(4);
    expect(texts['checklist-ardupilot.txt']).toMatch(/failsafe.*does not stop the pump/);
    expect(texts['checklist-ardupilot.txt']).toMatch(/fence leaves only \d\.\d\d m/);
  });

  test('keeps its figures on the job sheet', async () => {
    expect((await exported(plan, 'sheet')).texts['job-sheet.html']).toContain(
      `${plan.summary.litres.toFixed(2)} L`,
    );
  });
});

test('PX4 waypoints carry their radius, and only actuators 1 to 4 are taken', async () => {
  const items = await itemsOf(planJob(job, { autopilot: 'px4' }), 'px4', { sprayOutput: 4 });
  expect(new Set(items.filter(({ command }) => command === 16).map(({ params }) => params[1]))).toEqual(
    new Set([0.3]),
  );
  expect(items.some(({ command }) => command === 114)).toBe(false);
  await expect(exportPlan(plan, 'px4', { sprayOutput: 5 })).rejects.toThrow(/from 1 to 4, not 5/);
});

test('an ideal plan is exported with what it would really do', async () => {
  const ideal = planJob(job, { enduranceMin: 1.5 });
  const found = tryOut(ideal, { autopilot: 'ardupilot' });
  expect(found.coverage).toBeLessThan(ideal.summary.coverage - 0.003);
  expect(found.timeS).toBeGreaterThan(1.2 * ideal.summary.timeS);
  const { notes } = await exported(ideal, 'ardupilot');
  expect(notes).toMatch(
    /made for an ideal drone. Rehearsed on ArduPilot, it sweeps 9\d.\d% .*: plan again for ArduPilot/,
  );
  expect(notes).toMatch(/would outlast the battery, and must not be flown/);
});

test('a constant flow is said to overdose, and fills the tank sooner', () => {
  const relay = planJob(job, { autopilot: 'ardupilot', sprayBy: 'relay', tankL: 0.7 });
  expect(relay.summary.litres).toBeGreaterThan(1.3 * plan.summary.litres);
  expect(Math.max(...relay.sorties.map(({ litres }) => litres))).toBeLessThanOrEqual(0.7);
  expect(relay.warnings.map(({ code }) => code)).toContain('overdose');
  expect(plan.warnings.map(({ code }) => code)).not.toContain('overdose');
});
