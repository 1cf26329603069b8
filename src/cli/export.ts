import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exportPlan, type ExportFormat } from '../formats/export';
import type { ExportOptions } from '../formats/export/model';
import { readPlan } from '../formats/plan-file';
import { InputError } from '../model/errors';
import { readText } from './disk';
import { unitsIn, withJobChanges } from './job-flags';

const FENCE = 'fence.txt';
const kindOf = (name: string): string | undefined =>
  name === FENCE ? '.waypoints' : /^sortie-\d+(?:-drone-\d+)?(.*)$/.exec(name)?.[1];

/** The sorties and fence of an earlier plan would look like part of this one. Those of another format may be. */
function leftovers(folder: string, written: string[]): string[] {
  const kind = kindOf(written[0]);
  const others = kind ? readdirSync(folder).filter((name) => kindOf(name) && !written.includes(name)) : [];
  return others.flatMap((name) => {
    const path = join(folder, name);
    if (kindOf(name) === kind) return `Warning: ${path} is not part of this plan: remove it before flying.`;
    return name === FENCE
      ? `Warning: ${path} is from an earlier export: remove it unless it is this plan's.`
      : [];
  });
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
