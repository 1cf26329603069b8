import { expect, test } from 'vitest';
import { contextOf, rect, ring } from '../../testing/jobs';
import { routeCheckFor } from './safety';

const { site, settings } = contextOf({
  field: rect(-50, -50, 100, 100),
  obstacles: [rect(-5, -5, 10, 10)],
  patches: [rect(20, 20, 5, 5)],
  entrance: { x: -40, y: 0 },
});
const check =
  (...legs) =>
  () =>
    routeCheckFor(
      site,
      settings,
    )(legs.map((pairs) => ({ sortie: 1, spray: false, points: ring(...pairs).map(site.plane.toDegrees) })));

test('passes a safe loop', () => {
  expect(
    check(
      [
        [-40, 0],
        [-6.1, 0],
      ],
      [
        [-6.1, 0],
        [-40, 0],
      ],
    ),
  ).not.toThrow();
});

test.each([
  [
    /obstacle's margin/,
    [
      [
        [-40, 0],
        [40, 0],
        [-40, 0],
      ],
    ],
  ],
  [
    /obstacle's margin/,
    [
      [
        [-40, 0],
        [-5.5, 0],
        [-40, 0],
      ],
    ],
  ],
  [
    /field's margin/,
    [
      [
        [-40, 0],
        [-49.5, 0],
        [-40, 0],
      ],
    ],
  ],
  [
    /away from the entrance/,
    [
      [
        [-40, 0],
        [-30, 0],
      ],
    ],
  ],
  [
    /does not start where/,
    [
      [
        [-40, 0],
        [-30, 0],
      ],
      [
        [-20, 0],
        [-40, 0],
      ],
    ],
  ],
])('refuses a route: %s', (fault, legs) => {
  expect(check(...legs)).toThrow(fault);
});
