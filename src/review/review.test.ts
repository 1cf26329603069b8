import { describe, expect, test } from 'vitest';
import { reviewFlights } from '.';
import { BOOT_MS, dataflashOf, momentsAlong, telemetryOf, ulogOf } from '../bench/log-files';
import { readJob, writeJob } from '../formats/job-file';
import { readLog } from '../formats/logs';
import { planeAt } from '../geometry/plane';
import { seededRandom } from '../geometry/random';
import { resolveSettings } from '../model/check-settings';
import { planJob } from '../planner/pipeline';
import { damagedBytes, outcomeOf } from '../testing/damage';
import { jobOf, rect } from '../testing/jobs';

const plane = planeAt([8.5, 47.4]);
const at = (x, y) => plane.toDegrees({ x, y });
const leg = (spray, ...pairs) => ({
  sortie: 1,
  kind: 'lane',
  spray,
  points: pairs.map(([x, y]) => at(x, y)),
});
const logOf = (bytes, name = 'flight.log') => readLog(new File([bytes], name));
const codes = ({ warnings }) => warnings.map(({ code }) => code);

/** A patch of 20 m by 4 m, and the two lanes of 2 m that cover it. */
const job = jobOf({
  field: rect(-30, -30, 60, 60),
  patches: [rect(0, 0, 20, 4)],
  entrance: { x: -10.1, y: 1 },
});
const legs = [
  leg(false, [-10.1, 1], [0, 1]),
  leg(true, [0, 1], [20, 1]),
  leg(false, [20, 1], [20, 3]),
  leg(true, [20, 3], [0, 3]),
  leg(false, [0, 3], [-10.1, 3]),
];
const plan = { job, legs, settings: resolveSettings({ speedMps: 4 }) };
const firstLane = legs.slice(0, 3);
const review = async (bytes, flown = {}, of = plan) =>
  reviewFlights(of, { logs: [await logOf(bytes)], ...flown });

test.each([
  [dataflashOf, {}],
  [dataflashOf, { wiring: 'relay' }],
  [telemetryOf, { wiring: 'servo' }],
  [ulogOf, {}],
])('one lane of two is half of the weeds: %o %j', async (write, options) => {
  const { summary, flights, rest } = await review(write(momentsAlong(firstLane), options));
  expect(summary).toMatchObject({
    coverage: expect.closeTo(0.5, 1.9),
    missedM2: expect.closeTo(40, 0),
    sprayM: expect.closeTo(20, 1),
    sprayedM2: expect.closeTo(40, 0),
    timeS: expect.closeTo(15.6, 0),
    underHalfDose: expect.closeTo(0.5, 0.7),
    outsideFieldM2: 0,
  });
  expect(flights[0].startMs).toBeCloseTo(BOOT_MS + 60_000, -1);
  // The other lane, and 0.1 m of overlap with this one.
  expect(planJob(rest.job, rest.settings).summary.weedM2).toBeCloseTo(42, 0);
});

test('at a quarter of the set speed, a constant flow gives four times the dose, and a sprayer the same', async () => {
  const slow = async (wiring) => (await review(dataflashOf(momentsAlong(legs, 1), { wiring }))).summary;
  // 80 m² at 20 L/ha.
  expect(await slow('sprayer')).toMatchObject({ litres: expect.closeTo(0.16, 2), overDoubleDose: 0 });
  const relay = await slow('relay');
  expect(relay.litres).toBeCloseTo(0.64, 2);
  expect(relay.overDoubleDose).toBeGreaterThan(0.85);
});

test("a run starts late by the valve's delay", async () => {
  const late = { ...plan, settings: { ...plan.settings, valveDelayS: 0.5 } };
  expect((await review(dataflashOf(momentsAlong(legs)), {}, late)).summary.sprayM).toBeCloseTo(38, 1);
});

describe('several logs', () => {
  const first = dataflashOf(momentsAlong(firstLane));
  const together = async (other) =>
    reviewFlights(plan, { logs: [await logOf(other, 'b'), await logOf(first, 'a')] });

  test('add up', async () => {
    const both = await together(telemetryOf(momentsAlong(legs.slice(2))));
    expect(both.summary.coverage).toBeGreaterThan(0.995);
    expect(both.rest).toBeUndefined();
  });

  test('of one flight count once, but the same mission flown again counts twice', async () => {
    const twins = await together(telemetryOf(momentsAlong(firstLane)));
    expect(twins.flights).toMatchObject([{ log: 'a' }]);
    expect(codes(twins)).toEqual(['same-flight']);
    const again = await together(telemetryOf(momentsAlong(firstLane), { bootMs: BOOT_MS + 900_000 }));
    expect(again.summary).toMatchObject({ sprayM: expect.closeTo(40, 0), sprayedM2: expect.closeTo(40, 0) });
  });

  const nextDoor = momentsAlong([leg(false, [25, 0], [40, 0]), leg(true, [40, 0], [80, 0])]);
  test('refuse by name one of the field next door', () =>
    expect(together(dataflashOf(nextDoor))).rejects.toThrow(/^b is a log of another field/));

  test("leave out the other fields of a day's telemetry", async () => {
    const day = await review(Buffer.concat([telemetryOf(momentsAlong(legs)), telemetryOf(nextDoor)]));
    expect(codes(day)).toEqual(['flights-elsewhere']);
    expect(day.summary.outsideFieldM2).toBe(0);
  });
});

test.each(['sprayer', 'servo', 'relay'])(
  'finds a %s that the log does not name, and says so',
  async (wiring) => {
    const found = await review(telemetryOf(momentsAlong(legs), { wiring, output: 6, tellsWiring: false }));
    expect(found.flights[0].pump).toEqual({ kind: wiring === 'relay' ? 'relay' : 'servo', number: 6 });
    expect(codes(found)).toEqual(['pump-guessed']);
  },
);

test('never takes a motor for the pump', async () => {
  const dry = momentsAlong(legs).map((moment) => ({ ...moment, isOn: false }));
  const silent = telemetryOf(dry, { tellsWiring: false });
  await expect(review(silent)).rejects.toThrow(/does not show which output/);
  expect(codes(await review(silent, { pump: { kind: 'servo', number: 9 } }))).toEqual(['nothing-sprayed']);
  expect((await review(dataflashOf(dry))).summary.coverage).toBe(0);
});

test('what a gap in the log hides counts as missed', async () => {
  const gapped = await review(telemetryOf(momentsAlong(legs).toSpliced(70, 50)));
  expect(gapped.summary.missedM2).toBeCloseTo(20.4, 0);
  expect(codes(gapped)).toEqual(['log-gaps']);
});

test('reports spray outside the field, on an obstacle and in a buffer', async () => {
  const ditch = { polygons: [], lines: [[at(-15, -20), at(-15, 20)]], points: [], bufferM: 2, downwindM: 0 };
  const { obstacles } = jobOf({ field: rect(-30, -30, 60, 60), obstacles: [rect(5, -15, 3, 10)] });
  const wild = [
    leg(false, [-25, 0], [-25, -10.1]),
    leg(true, [-25, -10.1], [35, -10.1]),
    leg(false, [35, -10.1], [35, 0]),
  ];
  const found = await review(
    dataflashOf(momentsAlong(wild), { wiring: 'relay' }),
    {},
    { ...plan, job: { ...job, obstacles, noSpray: [ditch] } },
  );
  expect(found.summary).toMatchObject({
    outsideFieldM2: expect.closeTo(10, 0),
    onObstaclesM2: expect.closeTo(6, 0),
    inBuffersM2: expect.closeTo(8, 0),
  });
  expect(codes(found)).toEqual(['sprayed-buffer', 'sprayed-outside', 'sprayed-obstacle']);
});

describe('marks', () => {
  const marked = (...marks) => reviewFlights(plan, { marks });

  test('a flown sortie leaves nothing, and a stopped one what lay ahead', () => {
    expect(marked({ sortie: 1 }).rest).toBeUndefined();
    const stopped = marked({ sortie: 1, stoppedAt: at(15, 3.2) });
    expect(stopped.summary.missedM2).toBeCloseTo(30, 0);
    expect(stopped.sprayed).toEqual({
      source: 'marks',
      areaM2: expect.closeTo(50),
      litres: expect.closeTo(0.1),
    });
  });

  test.each(['sprayer', 'relay'])('a sortie for ArduPilot may stop in mid-run, with a %s', (sprayBy) => {
    const real = planJob(job, { autopilot: 'ardupilot', sprayBy, effort: 'quick' });
    const whole = reviewFlights(real, { marks: [{ sortie: 1 }] });
    expect(whole.rest).toBeUndefined();
    expect(whole.summary.litres).toBeCloseTo(real.summary.litres, 3);
    const part = reviewFlights(real, { marks: [{ sortie: 1, stoppedAt: at(10, 2) }] });
    expect(part.summary.litres).toBeLessThan(whole.summary.litres);
    expect(part.summary.missedM2).toBeGreaterThan(10);
  });

  test('a place that is passed twice means the first time', () => {
    expect(marked({ sortie: 1, stoppedAt: at(15, 2.1) }).summary.sprayM).toBeCloseTo(15);
    expect(marked({ sortie: 1, stoppedAt: job.entrance }).summary.coverage).toBeCloseTo(0);
  });

  test.each([
    [[], /nothing to review/],
    [[{ sortie: 2 }], /no sortie 2/],
    [[{ sortie: 1 }, { sortie: 1 }], /marked twice/],
    [[{ sortie: 1, stoppedAt: at(0, 90) }], /never comes within/],
  ])('refuses %j', (marks, reason) => expect(() => marked(...marks)).toThrow(reason));
});

describe('the job that is left', () => {
  const shapes = {
    field: rect(-40, -40, 80, 80),
    patches: [rect(-30, -30, 24, 18), rect(5, 5, 20, 12), rect(20, -20, 0.3, 0.3)],
  };
  const record = { crop: 'Beet', date: '2026-05-12' };
  const whole = planJob(
    { ...jobOf(shapes), name: 'Top', record },
    { effort: 'quick', growM: 0.5, cropCare: 0 },
  );
  const random = seededRandom(1);
  const wandering = (errorM) => {
    const phase = 6 * random();
    return momentsAlong(whole.legs, 1).map((moment) => {
      const { x, y } = plane.toMetres(moment.at);
      const by = (periodS) => errorM * Math.sin(phase + moment.timeS / periodS);
      return { ...moment, at: at(x + by(3), y + by(4)) };
    });
  };

  test('holds no slivers from a few centimetres of noise', async () => {
    const { summary, rest } = await review(dataflashOf(wandering(0.04)), {}, whole);
    expect(summary.missedM2).toBeGreaterThan(0.5);
    expect(rest).toBeUndefined();
  });

  test('planned, flown and added to a cut-off flight, covers 99.5%', async () => {
    const moments = wandering(0.02);
    const first = await logOf(dataflashOf(moments.slice(0, moments.length / 3)));
    const { summary, rest } = reviewFlights(whole, { logs: [first] });
    expect(summary.coverage).toBeLessThan(0.6);
    expect([rest.job.name, rest.job.record]).toEqual(['Top (rest)', { crop: 'Beet' }]);

    const saved = readJob(writeJob(rest.job, rest.settings));
    const next = planJob(saved.job, saved.settings);
    expect(next.summary.weedM2 / summary.missedM2).toBeCloseTo(1, 1.5);
    const second = await logOf(dataflashOf(momentsAlong(next.legs, 0.5), { bootMs: BOOT_MS + 900_000 }));
    expect(reviewFlights(whole, { logs: [first, second] }).summary.coverage).toBeGreaterThan(0.995);
  });

  test('keeps the weeds that a buffer spared, for another wind', () => {
    const hives = { polygons: [], lines: [], points: [at(25, 17)], bufferM: 4, downwindM: 0 };
    const buffered = planJob({ ...jobOf(shapes), noSpray: [hives] }, { effort: 'quick' });
    const { rest } = reviewFlights(buffered, {
      marks: [{ sortie: 1, stoppedAt: buffered.legs[0].points[0] }],
    });
    expect(planJob(rest.job, rest.settings).summary.sparedM2).toBeCloseTo(buffered.summary.sparedM2, -0.3);
    expect(buffered.summary.sparedM2).toBeGreaterThan(12);
  });
});

test.each([
  ['bin', dataflashOf],
  ['tlog', telemetryOf],
  ['ulg', ulogOf],
])('a damaged %s log is reviewed or refused with a sentence', async (format, write) => {
  const outcomes = new Set();
  for (const bytes of damagedBytes(write(momentsAlong(legs)))) {
    const reviewed = async () => {
      const { summary } = reviewFlights(plan, { logs: [await logOf(bytes, `a.${format}`)] });
      expect(Object.values(summary).every(Number.isFinite)).toBe(true);
    };
    outcomes.add(await outcomeOf(reviewed));
  }
  outcomes.delete('refused');
  expect([...outcomes]).toEqual(['done']);
});
