import { expect, test } from 'vitest';
import { headlineOf, reasonOf } from './wording';

const NAMES = ['Classic', 'Joint'];
const flight = (sprayM, transitM, dryM, timeS) => ({
  lengthM: sprayM + transitM + dryM,
  sprayM,
  transitM,
  timeS,
});

test.each([
  [
    flight(600, 200, 120, 290),
    600,
    'Joint flies 80 m less than Classic (8.0%)',
    'Both spray the same lines. The saving is dry flying inside patches. Joint is 10 s quicker.',
  ],
  [
    flight(550, 230, 100, 300),
    0,
    'Joint flies 120 m less than Classic (12.0%)',
    'They spray different lines. The saving is 100 m less dry flying inside patches and 50 m less spraying, against 30 m more flying between patches.',
  ],
  [
    flight(600, 250, 200, 400),
    400,
    'Joint flies 50 m more than Classic (5.0%)',
    'Both spray mostly the same lines. The difference is flying between patches. Joint is 1 min 40 s slower.',
  ],
  [flight(600, 200, 200.3, 300), 600, 'Joint flies as far as Classic', 'Both spray the same lines.'],
])('the verdict follows from the two plans (%#)', (second, sharedSprayM, headline, reason) => {
  const figures = [flight(600, 200, 200, 300), second];
  expect(headlineOf(NAMES, figures)).toBe(headline);
  expect(reasonOf(NAMES, figures, sharedSprayM)).toBe(reason);
});
