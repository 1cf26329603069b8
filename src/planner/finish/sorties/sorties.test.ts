import { expect, test } from 'vitest';
import { sum } from '../../../geometry/math';
import { seededRandom } from '../../../geometry/random';
import { routeLength, sprayRuns } from '../../../model/route';
import { contextOf, jobOf, rect, ring } from '../../../testing/jobs';
import { planJob } from '../../pipeline';
import { shareOut } from './drones';
import { exchanged } from './exchange';
import { brokenLimits } from './load';
import { splitIntoSorties } from './split';

const field = rect(-60, -60, 120, 120);
const entrance = { x: 0, y: 0 };
const random = seededRandom(2);
const job = jobOf({
  field,
  obstacles: [rect(-20, -20, 15, 15)],
  patches: [
    rect(10, 10, 40, 22),
    ...Array.from({ length: 25 }, () => rect(110 * random() - 55, 50 * random() - 55, 2, 3)),
  ],
});

/** A route from the entrance through some passes, each [x, y, x, y], and back. */
const through = (...passes) =>
  [...passes, [0, 0]].flatMap(([x, y, ...end], i) => [
    { kind: 'transit', spray: false, points: ring(passes[i - 1]?.slice(2) ?? [0, 0], [x, y]) },
    ...(end.length > 0 ? [{ kind: 'pass', spray: true, points: ring([x, y], end) }] : []),
  ]);

test.each(['joint', 'classic', 'optimised', 'boustrophedon'])(
  '%s keeps each limit, and sprays what one flight would',
  (method) => {
    const single = planJob(job, { method }).summary;
    for (const [setting, limit, used] of [
      ['tankL', 0.8, ({ litres }) => litres - 1e-6],
      ['enduranceMin', 2.5, ({ timeS }) => timeS / 60],
      ['maxItems', 60, ({ missionItems }) => missionItems],
    ]) {
      const { sorties, summary } = planJob(job, { method, [setting]: limit });
      expect(Math.max(...sorties.map(used))).toBeLessThanOrEqual(limit);
      expect(sorties.length, setting).toBeLessThanOrEqual(Math.ceil(sum(sorties, used) / limit) + 1);
      expect(summary.sprayM).toBeCloseTo(single.sprayM, 2);
      expect(summary.coverage).toBeCloseTo(single.coverage, 4);
    }
  },
);

test('two sorties that each cross the field swap visits, and keep to one side', () => {
  const context = contextOf({ field, entrance, patches: [rect(0, 0, 1, 1)] });
  const crossing = [through([40, 0, 45, 0], [-40, 1, -45, 1]), through([45, 1, 40, 1], [-45, 0, -40, 0])];
  const sorties = exchanged(crossing, { sprayM: 10, timeS: Infinity, items: Infinity }, context);
  expect(sorties.map((sortie) => sprayRuns(sortie).length)).toEqual([2, 2]);
  expect(sorties.map(routeLength)).toEqual([expect.closeTo(91, 1), expect.closeTo(91, 1)]);
});

test('a cut leaves no run too short for the valve', () => {
  // The tank sprays 10 m, and the cut nearest home would leave half a metre of the pass.
  const context = contextOf({ field, entrance, patches: [rect(0, 0, 1, 1)] }, { tankL: 0.04, minRunM: 2 });
  const { flights } = splitIntoSorties(through([20, 0, 30.5, 0]), (route) => route, context);
  expect(flights.map((flight) => routeLength(flight.filter((leg) => leg.spray)))).toEqual([
    expect.closeTo(2),
    expect.closeTo(8.5),
  ]);
});

test('a limit that is broken by a hair is one to tighten', () => {
  const limits = { sprayM: 10, timeS: 60, items: 50 };
  expect(brokenLimits({ sprayM: 10.00001, timeS: 60.00001, items: 50 }, limits)).toEqual(['timeS']);
});

test('drones share sorties by time, not by count', () => {
  expect(shareOut([100, 20, 30, 40], 2)).toEqual({ droneOf: [1, 2, 2, 2], doneS: expect.closeTo(100, 1) });
  expect(shareOut([10, 10, 100], 3).droneOf).toEqual([1, 2, 3]);
  expect(shareOut([10], 3).droneOf).toEqual([1]);
});

test('two drones land at about the same time', () => {
  const { sorties, warnings } = planJob(job, { drones: 2 });
  expect(sorties.map(({ drone }) => drone)).toEqual([1, 2]);
  expect(Math.abs(sorties[0].timeS / sorties[1].timeS - 1)).toBeLessThan(0.1);
  expect(warnings.map(({ code }) => code)).toContain('not-deconflicted');
});

test('refuses a short battery and a tiny tank, with the numbers', () => {
  expect(() => planJob(job, { enduranceMin: 0.8 })).toThrow(/\d+ m from the entrance.*0.8 min/);
  expect(() => planJob(job, { tankL: 0.002 })).toThrow(/0.002 L sprays only 0.5 m/);
});
