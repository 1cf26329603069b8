import { readFileSync, writeFileSync } from 'node:fs';
import { readJob } from '../formats/geojson';
import { writePlan } from '../formats/write';
import { InputError } from '../planner/errors';
import { runExperiment } from '../planner/paper/experiment';
import { planJob } from '../planner/pipeline';
import { appliesTo, resolveSettings, SETTING_KEYS, SETTINGS } from '../planner/settings';
import { onDisk } from './disk';
import { settingsFrom, type Flags } from './flags';

function openJob(path: string, flags: Flags) {
  const { job, settings, notes } = readJob(
    onDisk(() => readFileSync(path, 'utf8'), `${path} cannot be read: check its name.`),
    path,
  );
  return { job, notes, settings: resolveSettings({ ...settings, ...settingsFrom(flags) }) };
}

export async function plan(path: string, flags: Flags): Promise<void> {
  const { job, settings, notes } = openJob(path, flags);
  const idle = SETTING_KEYS.find((key) => key in settingsFrom(flags) && !appliesTo(key, settings.method));
  if (idle)
    throw new InputError(
      `${SETTINGS[idle].label} means nothing for the ${settings.method} method: drop that flag, or choose --method ${SETTINGS[idle].methods?.join(' or ')}.`,
    );
  const terrain =
    typeof flags.terrain === 'string'
      ? await (
          await import('../formats/import/dem')
        ).terrainFrom(await (await import('./import')).layersAt(flags.terrain))
      : undefined;
  const result = planJob(job, settings, { terrain });
  result.warnings.push(...notes.map((message) => ({ code: 'left-out', message })));
  const [out, text] = [String(flags.out), writePlan(result)];
  onDisk(() => writeFileSync(out, text), `${out} cannot be written: choose a file in a folder that exists.`);
  const { lengthM, timeS, litres, coverage, offTargetM2 } = result.summary;
  console.log(
    `${settings.method}: ${lengthM.toFixed(1)} m, ${timeS.toFixed(0)} s, ${litres.toFixed(2)} L, ${(100 * coverage).toFixed(2)}% of reachable weeds covered, ${offTargetM2.toFixed(0)} m² off target`,
  );
  if (result.summary.windTimeS) console.log(`${result.summary.windTimeS.toFixed(0)} s in the wind`);
  if (result.sorties.length > 1) console.log(`${result.sorties.length} sorties`);
  for (const { message, at } of result.warnings)
    console.log(`Warning: ${message}${at ? ` (${at[1].toFixed(6)}, ${at[0].toFixed(6)})` : ''}`);
}

export function compare(path: string, flags: Flags): void {
  const { job, settings, notes } = openJob(path, flags);
  const result = runExperiment(job, settings);
  if (flags.json) return console.log(JSON.stringify({ ...result, notes }, null, 2));
  console.log(
    [`${result.patches} patches, ${result.patches_with_headland} with a headland`, ...notes].join('\n'),
  );
  for (const [title, rows] of [
    ['First tours', result.init],
    ['Refinements', result.refine],
    ['Methods', result.methods],
  ] as const) {
    console.log(`\n${title}`);
    const rounded = (row: Record<string, number>): object =>
      Object.fromEntries(Object.entries(row).map(([key, value]) => [key, Number(value.toPrecision(5))]));
    console.table(Object.fromEntries(rows.map(({ name, ...row }) => [name, rounded(row)])));
  }
}
