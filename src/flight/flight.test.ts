/** Legs and corners that can be worked by hand. */
import { describe, expect, test } from 'vitest';
import { distance } from '../geometry/point';
import { resolveSettings } from '../model/check-settings';
import { rect, ring } from '../testing/jobs';
import { allowancesFor } from './allowances';
import { flownM, moveOver, overlapS } from './ardupilot/s-curve';
import { flightModel } from './autopilots';
import { drainAt } from './battery';
import { doseField, doseGrid, piecesAlong } from './dose';
import { heldInside } from './holds';
import { flightTimeS } from './model';
import { liquidM, rehearse, rehearseMission } from './rehearse';
import { durationS, placeAt } from './track';

const settingsFor = (given) => resolveSettings({ autopilot: 'ardupilot', waypointRadiusM: 0.25, ...given });
const firmwareFor = (given) => flightModel(settingsFor(given)).firmware;
const through = (...pairs) => ring(...pairs).map((at) => ({ at, heightM: 3, switches: [] }));
const OPEN = { hopM: 0, isAstray: () => false };

describe("ArduPilot's moves", () => {
  const limits = { speedMps: 5, accelerationMps2: 2.5, jerkMps3: 1 };

  test('a long leg takes its cruise and one ramp', () => {
    // The ramp peaks at (√(0.09 + 20) - 0.3) / 2 = 2.091 m/s², and lasts 5 / 2.091 + 2.091 + 0.3 s.
    const move = moveOver(100, limits);
    expect(move.timeS).toBeCloseTo(20 + 4.782, 2);
    expect(flownM(move, 4.782)).toBeCloseTo(2.5 * 4.782, 1);
    expect(flownM(move, move.timeS)).toBe(100);
  });

  test('a metre takes 3.6 s, and a stiffer tuning is held by its acceleration', () => {
    // 0.554 m/s peaks at 0.609 m/s², so its ramp lasts 1.82 s and covers half the metre.
    expect(moveOver(1, limits).timeS).toBeCloseTo(3.63, 1);
    expect(moveOver(100, { ...limits, jerkMps3: 10 }).timeS).toBeCloseTo(20 + 2 + 0.25 + 0.3, 6);
  });

  test('a right angle is cut by the radius, and a short link is lost in its two corners', () => {
    // Each move has gone 0.875 t³ / 6 by the middle of the overlap, and √2 of that is 0.25 m at t = 1.066 s.
    const long = moveOver(100, limits);
    expect(overlapS(long, long, 0, 0.25)).toBeCloseTo(2.132, 1);
    const link = moveOver(1, limits);
    expect(overlapS(long, link, 0, 0.25)).toBe(link.timeS / 2);
  });

  test('the track takes that time, runs wide of the corner by under half a metre, and stops at a hold', () => {
    const waypoints = through([0, 0], [100, 0], [100, 100]);
    const track = firmwareFor().fly(waypoints);
    expect(durationS(track)).toBeCloseTo(2 * 24.782 - 2.132, 1);
    expect(Math.max(...track.x) - 100).toBeGreaterThan(0.2);
    expect(Math.max(...track.x) - 100).toBeLessThan(allowancesFor(settingsFor()).strayM);
    expect(durationS(firmwareFor().fly(waypoints.with(1, { ...waypoints[1], holdS: 1 })))).toBeCloseTo(
      2 * 24.782 + 1,
      1,
    );
  });

  test('a steep descent is held to 1.5 m/s', () => {
    const [top, foot] = through([0, 0], [100, 0]);
    expect(durationS(firmwareFor().fly([{ ...top, heightM: 63 }, foot]))).toBeGreaterThan(60 / 1.5);
  });
});

test('PX4 cruises at its speed, and counts a waypoint as reached at its radius', () => {
  const { fly } = firmwareFor({ autopilot: 'px4', waypointRadiusM: null });
  const track = fly(through([0, 0], [100, 0], [200, 0]));
  expect(distance(placeAt(track, 10), placeAt(track, 11))).toBeCloseTo(5, 1);
  expect(placeAt(track, track.reachedS[1]).x).toBeCloseTo(99.7, 1);
});

test.each(['ardupilot', 'px4'])("a search's estimate for %s is within 4% of the rehearsal", (autopilot) => {
  const model = flightModel(settingsFor({ autopilot }));
  const waypoints = through([0, 0], [40, 0], [40, 2], [10, 2], [10, 4], [25, 4], [60, 50], [0, 0]);
  const ratio =
    flightTimeS(
      waypoints.map(({ at }) => at),
      model,
    ) / durationS(model.firmware.fly(waypoints));
  expect(Math.abs(ratio - 1)).toBeLessThan(0.04);
});

describe('a run from 40 to 60 m along one leg', () => {
  const route = [
    [0, 40, false],
    [40, 60, true],
    [60, 100, false],
    [100, 0, false],
  ].map(([from, to, spray]) => ({
    kind: 'pass',
    spray,
    points: ring([from, 0], [to, 0]),
  }));
  const flown = (given, surroundings = OPEN) =>
    rehearse(route, settingsFor(given), firmwareFor(given), surroundings);
  const metresOf = ({ track }, spans) =>
    spans.flatMap(({ fromS, toS }) => [fromS, toS].map((timeS) => placeAt(track, timeS).x));

  test('costs no waypoint, and is switched on early by the longest delay', () => {
    const rehearsal = flown();
    // 0.707 s at 5 m/s, and 6 cm of padding.
    expect(rehearsal.mission.map(({ switches }) => switches)).toEqual([
      [
        { on: true, withinM: expect.closeTo(63.6, 1) },
        { on: false, withinM: expect.closeTo(39.94, 1) },
      ],
      [{ on: false }],
      [],
    ]);
    expect(metresOf(rehearsal, rehearsal.surely)).toEqual([
      expect.closeTo(39.94, 1),
      expect.closeTo(60.06, 1),
    ]);
    expect(flown({ sprayBy: 'relay', valveDelayS: 1 }).mission[0].switches[0].withinM).toBeCloseTo(65.26, 1);
  });

  test('never starts early over a no-spray zone', () => {
    const rehearsal = flown({}, { ...OPEN, isNearZone: ({ x }) => x < 39.5 });
    expect(metresOf(rehearsal, rehearsal.possibly)[0]).toBeGreaterThanOrEqual(39.5);
    expect(metresOf(rehearsal, rehearsal.surely)[0]).toBeLessThan(42.5);
  });

  test('has waypoints on PX4, which takes no conditions', () => {
    const rehearsal = flown({ autopilot: 'px4' });
    expect(rehearsal.mission.flatMap(({ switches }) => switches)).toEqual([{ on: true }, { on: false }]);
    const [fromM, toM] = metresOf(rehearsal, rehearsal.surely);
    expect([fromM < 40, fromM > 39.5, toM > 60, toM < 60.5]).toEqual([true, true, true, true]);
  });
});

describe('at a right angle with a wall beside it', () => {
  const flown = (isAstray) =>
    heldInside(through([0, 0], [100, 0], [100, 100]), firmwareFor({ waypointRadiusM: 1 }), isAstray);
  const holdsOf = ({ waypoints }) => waypoints.filter(({ holdS }) => holdS).map(({ at }) => at);

  test('the drone stops at a corner that it would cut, and short of one that it would overshoot', () => {
    expect(holdsOf(flown(() => false))).toEqual([]);
    expect(holdsOf(flown(({ x, y }) => x < 99.7 && y > 0.3))).toEqual([{ x: 100, y: 0 }]);
    const braked = flown(({ x }) => x > 100.2);
    expect(holdsOf(braked)).toEqual([{ x: 97, y: 0 }]);
    expect(Math.max(...braked.x)).toBeLessThan(100.2);
  });
});

test('a condition that is never met is dropped with all behind it', () => {
  const mission = through([0, 0], [50, 0], [50, 50]);
  mission[0].switches = [{ on: true }, { on: false, withinM: 0.01 }];
  expect(() => rehearseMission(mission, firmwareFor({ waypointRadiusM: 2 }))).toThrow(/pump running/);
});

test('a constant flow is reckoned by the second', () => {
  const mission = through([0, 0], [10, 0]);
  mission[0].switches = [{ on: true }];
  mission[1].switches = [{ on: false }];
  // Ten metres take 7.27 s and the firmware 2.5% more, in which a pump set for 5 m/s gives what 37 m should get.
  expect(liquidM(rehearseMission(mission, firmwareFor({ sprayBy: 'relay' })), 5)).toBeCloseTo(37.2, 0);
  expect(liquidM(rehearseMission(mission, firmwareFor()), 5)).toBeCloseTo(10.2, 0);
});

test('the dose is 1 under a pass, half at its edge, and adds up', () => {
  const pass = piecesAlong(ring([0, 0], [20, 0]));
  const doseAt = doseField(pass, 2);
  expect(ring([10, 0], [10, 1], [10, 2], [0, 0]).map(doseAt)).toEqual(
    [1, 0.5, 0, 0.5].map((dose) => expect.closeTo(dose)),
  );
  const { shares } = doseGrid(
    [...pass, ...piecesAlong(ring([10, 0], [30, 0]), 1.5)],
    [[rect(-10, -0.4, 40, 0.8)]],
    2,
  );
  expect(shares).toEqual({
    little: expect.closeTo(0.25, 1),
    right: expect.closeTo(0.5, 1),
    much: expect.closeTo(0.25, 1),
  });
});

test('the battery drains by the mass to the power 1.6', () => {
  const settings = settingsFor({ tankL: 40, enduranceMin: 7, emptyEnduranceMin: 18 });
  // 18 minutes at 50 kg and 7 at 90 kg give 10.5 at 70 kg.
  expect([0, 0.5, 1].map((share) => 18 / drainAt(share, settings))).toEqual(
    [18, 10.5, 7].map((min) => expect.closeTo(min, 1)),
  );
});

test('take-off and landing from 3 m take 17 s', () => {
  expect(flightModel(settingsFor()).takeOffAndLandingS(3)).toBeCloseTo(17, 0);
});
