import { expect, test } from 'vitest';
import { planeAt } from '../geometry/plane';
import { LEG_KINDS } from '../model/plan';
import { DEFAULT_SETTINGS } from '../model/settings';
import { planSteps } from '../planner/pipeline';
import { sampleJob } from '../samples';
import { differences } from './difference';
import { packLines } from './lines';
import { packRoute } from './packed-route';

const plane = planeAt([5, 50]);

/** Each leg is its kind, and then its points in metres. */
const legsOf = (...legs) => ({
  ...packLines(legs.map(([, ...points]) => points.map(([x, y]) => plane.toDegrees({ x, y })))),
  kind: Uint8Array.from(legs, ([kind]) => LEG_KINDS.indexOf(kind)),
  spray: Uint8Array.from(legs, ([kind]) => Number(kind === 'lane')),
});
const lengths = (difference) =>
  Object.fromEntries(
    Object.entries(difference)
      .map(([name, { lengthM }]) => [name, Number(lengthM.toFixed(2))])
      .filter(([, lengthM]) => lengthM > 0),
  );

test('a line is shared however it is cut or directed, and a retraced part of it is flown twice', () => {
  const retracing = legsOf(['lane', [0, 0], [10, 0]], ['link', [10, 0], [6, 0], [6, 3]]);
  const plain = legsOf(
    ['lane', [10, 0], [3, 0], [0, 0]],
    ['lane', [0, 1], [5, 1]],
    ['transit', [5, 1], [5, 8]],
  );
  expect(differences(retracing, plain).map(lengths)).toEqual([
    { sharedSpraying: 10, twice: 4, dry: 3 },
    { sharedSpraying: 10, spraying: 5, transit: 7 },
  ]);
});

test('what Classic alone flies, less what Optimised alone flies, is the saving', () => {
  const [classic, optimised] = ['classic', 'optimised'].map((method) => {
    const settings = { ...DEFAULT_SETTINGS, method };
    return packRoute([...planSteps(sampleJob(15), settings)].at(-1).finish(), settings);
  });
  const [first, second] = differences(classic.legs, optimised.legs).map(
    ({ spraying, dry, transit, twice }) => spraying.lengthM + dry.lengthM + transit.lengthM + twice.lengthM,
  );
  expect(first).toBeLessThan(0.15 * classic.summary.lengthM);
  expect(first - second).toBeCloseTo(classic.summary.lengthM - optimised.summary.lengthM, -0.7);
});
