import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exportPlan, type ExportFormat } from '../formats/export';
import type { ExportOptions } from '../formats/export/model';
import { readPlan } from '../formats/plan-file';
import { InputError } from '../model/errors';
import { readText } from './disk';
import { unitsIn, withJobChanges } from './job-flags';

/** Sorties of an earlier, longer plan would look like part of this one. */
function leftovers(folder: string, written: string[]): string[] {
  const kindOf = (name: string) => /^sortie-\d+(?:-drone-\d+)?(.*)$/.exec(name)?.[1];
  const kind = kindOf(written[0]);
  return readdirSync(folder)
    .filter((name) => kind && kindOf(name) === kind && !written.includes(name))
    .map((name) => `Warning: ${join(folder, name)} is not part of this plan: remove it before flying.`);
}

export async function exportCommand(path: string, flags: Record<string, string>): Promise<void> {
  const { format, out, sprayBy, sprayOutput, units, cell } = flags;
  const isArduPilot = format === 'ardupilot' || format === 'waypoints';
  const plan = readPlan(readText(path), path);
  const hasOutput = format === 'px4' || (isArduPilot && (sprayBy ?? plan.settings.sprayBy) !== 'sprayer');
  if ((sprayBy && !isArduPilot) || (sprayOutput && !hasOutput)) {
    throw new InputError(
      '--spray-by is for ArduPilot missions, and --spray-output for a servo, a relay or PX4: drop the flag.',
    );
  }
  if (units && !['sheet', 'agras-sheet', 'record', 'agras-record', 'shapefile'].includes(format))
    throw new InputError('--units is for the job sheet, the record and the shapefile: drop the flag.');
  if (cell && !['agras', 'shapefile', 'isoxml'].includes(format))
    throw new InputError('--cell is for the prescriptions agras, shapefile and isoxml: drop the flag.');
  const options = {
    sprayBy,
    units: unitsIn(units),
    cellM: cell ? Number(cell) : undefined,
    sprayOutput: sprayOutput ? Number(sprayOutput) : undefined,
  } as ExportOptions;
  const job = withJobChanges(plan.job, flags);
  const { files, notes } = await exportPlan({ ...plan, job }, format as ExportFormat, options);
  const written: string[] = [];
  try {
    for (const { name, bytes } of files) {
      mkdirSync(dirname(join(out, name)), { recursive: true });
      writeFileSync(join(out, name), bytes);
      written.push(join(out, name));
    }
  } catch {
    for (const file of written) rmSync(file);
    throw new InputError(`${out} cannot be written to: choose another folder.`);
  }
  console.log(
    [
      ...written,
      ...notes,
      ...leftovers(
        out,
        files.map(({ name }) => name),
      ),
    ].join('\n'),
  );
}
