import { expect, test } from 'vitest';
import { planeAt } from '../geometry/plane';
import { dryMetresBy, durationS, packTrack, trackInPatch } from './track';

const east = (x) => planeAt([5, 50]).toDegrees({ x, y: 0 });
/** At 1 m/s, so that metres are seconds. */
const line = (from, to, spray, inPatch) => ({
  points: [east(from), east(to)],
  timesS: [from, to],
  drone: 1,
  spray,
  inPatch,
});
const track = packTrack([
  line(0, 20, false, 0),
  line(20, 30, true, 1),
  line(30, 70, false, 0),
  line(70, 74, false, 1),
]);

test('dry metres are counted up to the moment', () => {
  expect([5, 25, 40, 99].map((timeS) => Math.round(dryMetresBy(track, timeS)))).toEqual([5, 20, 30, 64]);
});

test("a patch's clock stands still while the drone is away", () => {
  const inPatch = trackInPatch(track, 1);
  expect(durationS(inPatch)).toBe(14);
  expect(dryMetresBy(inPatch, 12)).toBeCloseTo(2);
});
