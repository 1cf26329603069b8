import { expect, test } from 'vitest';
import { SETTINGS } from '../model/settings';
import { settingsFrom } from './flags';

const range = (spec) =>
  ({
    number: `${spec.min} to ${spec.max} ${spec.unit}`,
    switch: `also \`--no-${spec.flag}\``,
    wind: '`M_PER_S@DEGREES_FROM`',
  })[spec.type] ?? spec.options.join(', ');

test('the manual lists every setting as it is declared', async () => {
  const rows = Object.entries(SETTINGS).map(
    ([key, spec]) =>
      `| \`--${spec.flag}\` | \`${key}\` | ${range(spec).trim()} | ${spec.default ?? spec.blank ?? 'none'} | ${spec.methods?.join(', ') ?? 'all'} | ${spec.help} |`,
  );
  const intro =
    '# Settings\n\nEach is a flag of `spotpath plan`, a field in the app, and a member of `settings` in files and in the API.\n';
  await expect(
    [
      intro,
      '| Flag | Member | Values | Default | Methods | Meaning |',
      '|---|---|---|---|---|---|',
      ...rows,
      '',
    ].join('\n'),
  ).toMatchFileSnapshot('../../docs/settings.md');
});

test('reads numbers, lists and wind from flags', () => {
  expect(settingsFrom({ fieldMargin: '0', refine: 'none', wind: '3@270', touchUp: false })).toEqual({
    fieldMarginM: 0,
    refine: [],
    wind: { speedMps: 3, fromDeg: 270 },
    touchUp: false,
  });
});
