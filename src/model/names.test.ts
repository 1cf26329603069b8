import { expect, test } from 'vitest';
import { patchNames, shapeInSentence } from './names';

test("a planned patch is named from the job's list, whether it is one patch, several or a piece", () => {
  const patches = [
    { sources: [3] },
    { sources: [6, 1] },
    { sources: [0], name: 'Thistle' },
    { sources: [4] },
    { sources: [4] },
    { sources: [2], name: '17' },
  ];
  expect(patchNames(patches)).toEqual([
    'Patch 4',
    'Patch 2 and 1 more',
    'Thistle',
    'Patch 5, part 1',
    'Patch 5, part 2',
    'Patch 17',
  ]);
  expect(shapeInSentence({ role: 'patch', index: 3 })).toBe('patch 4');
  expect(shapeInSentence({ role: 'patch', index: 2, name: '17' })).toBe('patch 17');
});
