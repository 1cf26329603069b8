import { expect, test } from 'vitest';
import { formatsIn } from '../formats/units';
import { resolveSettings } from './check-settings';
import { refusal } from './errors';
import { amount, inWords, words } from './message';

const inFeet = formatsIn(() => 'us').say;

test("quantities change their units, and a user's name that looks like one does not", () => {
  const said = words`${{ role: 'patch', index: 0, name: '3 m (--wide)' }} and ${'row 5 m'} are ${amount(3.048, 'm', 1)} apart${{ flag: '--grow 2' }}.`;
  expect(inWords(said)).toBe('patch "3 m (--wide)" and row 5 m are 3.0 m apart (--grow 2).');
  expect(inFeet(said)).toBe('patch "3 m (--wide)" and row 5 m are 10 ft apart.');
});

test('an error keeps its sentence for programs, and its data for the page', () => {
  const error = refusal('too-many-items', words`Use ${650}.`, { mend: { maxItems: 650 } });
  expect(error.message).toBe('Use 650.');
  expect(error.details).toMatchObject({ code: 'too-many-items', mend: { maxItems: 650 } });
});

test('a range is converted at both ends', () => {
  expect.assertions(2);
  try {
    resolveSettings({ widthM: 0 });
  } catch (error) {
    expect(error.message).toBe('Swath must be a number from 0.1 to 50 m, not 0.');
    expect(inFeet(error.details.words)).toBe('Swath must be a number from 0.328 to 164 ft, not 0.');
  }
});
