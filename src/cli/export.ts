import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exportPlan, type ExportFormat } from '../formats/export';
import type { ExportOptions } from '../formats/export/model';
import { readPlan } from '../formats/plan-file';
import { InputError } from '../planner/errors';
import { onDisk } from './disk';

export async function exportCommand(
  path: string,
  { format, out, sprayBy, sprayOutput }: Record<string, string>,
): Promise<void> {
  const isArduPilot = format === 'ardupilot' || format === 'waypoints';
  if ((sprayBy && !isArduPilot) || (sprayOutput && format !== 'px4' && !/servo|relay/.test(sprayBy))) {
    throw new InputError(
      '--spray-by is for ArduPilot missions, and --spray-output for a servo, a relay or PX4: drop the flag.',
    );
  }
  const plan = readPlan(
    onDisk(() => readFileSync(path, 'utf8'), `${path} cannot be read: check its name.`),
    path,
  );
  const { files, notes } = await exportPlan(
    plan,
    format as ExportFormat,
    { sprayBy, sprayOutput: sprayOutput ? Number(sprayOutput) : undefined } as ExportOptions,
  );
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
  console.log([...written, ...notes].join('\n'));
}
