/** Seeded damage to files. SPOTPATH_RUNS sets how many copies are made. */
import { randomBelow, seededRandom } from '../geometry/random';

export const RUNS = Number(process.env.SPOTPATH_RUNS ?? 25);

/** Copies with a few bytes changed, and some of them cut short. */
export function* damagedBytes(original) {
  const random = seededRandom(1);
  for (let run = 0; run < RUNS; run++) {
    const bytes = new Uint8Array(original);
    // Headers decide most, so half of the copies are hit there.
    const span = run % 2 ? bytes.length : Math.min(bytes.length, 1000);
    for (let hit = 0; hit <= run % 3; hit++) bytes[randomBelow(random, span)] = randomBelow(random, 128);
    yield run % 4 ? bytes : bytes.slice(0, randomBelow(random, bytes.length));
  }
}

const STRANGERS = [
  undefined,
  null,
  true,
  '',
  'x',
  0,
  -1,
  0.5,
  179.9,
  1e300,
  [],
  [[]],
  [1],
  {},
  { toString: 1 },
];

/** Copies that are still JSON, with one value at a random depth removed or replaced. */
export function* damagedJson(text) {
  const random = seededRandom(1);
  const pick = (items) => items[randomBelow(random, items.length)];
  for (let run = 0; run < 8 * RUNS; run++) {
    const root = JSON.parse(text);
    let [parent, key] = [root, pick([...Object.keys(root), 'features', 'features'])];
    while (typeof parent[key] === 'object' && parent[key] !== null && random() < 0.85)
      [parent, key] = [parent[key], pick(Object.keys(parent[key]))];
    parent[key] = pick(STRANGERS);
    yield JSON.stringify(root);
  }
}

/** 'done', 'refused' with a sentence, or the stack of a crash. */
export async function outcomeOf(action) {
  try {
    await action();
    return 'done';
  } catch (error) {
    return error.name === 'InputError' && /^[^\n]+\.$/.test(error.message) ? 'refused' : error.stack;
  }
}
