import { expect, test } from 'vitest';
import { flightModel } from '../../flight/autopilots';
import { measureFlight } from '../../flight/figures';
import { flightTimeS } from '../../flight/model';
import { planeAt } from '../../geometry/plane';
import { sprayRuns } from '../../model/route';
import { contextOf, rect, ring } from '../../testing/jobs';
import { measureGround } from './ground';

const context = contextOf({ field: rect(-50, -50, 100, 100), patches: [rect(0, -1, 10, 4)] });
const ideal = flightModel(context.settings);
const sprayed = (...pairs) => [{ kind: 'pass', spray: true, points: ring(...pairs) }];

test('a thousandth of a degree at the equator has its WGS 84 length, across longitude 180 too', () => {
  const plane = planeAt([180, 0]);
  const { x, y } = plane.toMetres([-179.999, 0.001]);
  expect([x.toFixed(3), y.toFixed(3)]).toEqual(['111.319', '110.574']);
  expect(plane.toDegrees({ x, y })[0]).toBeCloseTo(-179.999, 9);
});

test('flight time counts speeding up, and a full stop to turn back', () => {
  expect(flightTimeS(ring([0, 0], [100, 0]), ideal)).toBeCloseTo(22);
  expect(flightTimeS(ring([0, 0], [100, 0], [0, 0]), ideal)).toBeCloseTo(44);
  // A right angle is flown at 1.228 m/s, which loses (5 - 1.228)² / 12.5 s.
  expect(flightTimeS(ring([0, 0], [100, 0], [100, 100]), ideal)).toBeCloseTo(43.138);
});

test('a pass along half a patch covers half, and its overrun is off target', () => {
  const route = sprayed([0, 0], [15, 0]);
  const { figures } = measureGround(sprayRuns(route), context);
  expect(figures.coverage).toBeCloseTo(0.5025, 3);
  expect(figures.offTargetM2).toBeCloseTo(10, 1);
  expect(measureFlight(route, context.settings).litres).toBeCloseTo(0.06);
});

test('the bar pivots at a corner', () => {
  expect(measureGround([ring([-30, -30], [-20, -30], [-20, -20])], context).figures.offTargetM2).toBeCloseTo(
    39 + Math.PI / 4,
    1,
  );
});
