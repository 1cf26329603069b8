import { sourceOf } from '../formats/export';
import { mixOf } from '../formats/export/mix';
import { mixNotes, mixTable } from '../formats/mix-table';
import { readPlan, snakeCased } from '../formats/plan-file';
import type { Units } from '../formats/units';
import type { Mix } from '../model/mix';
import { readText } from './disk';
import { unitsIn, withJobChanges, type JobFlags } from './job-flags';

export interface MixFlags extends JobFlags {
  units?: string;
  json?: boolean;
}

export function mixLines(mix: Mix, units: Units): string[] {
  // Names are the user's, and may hold a terminal's control codes.
  const rows = mixTable(mix, units).map((cells) => cells.map((cell) => cell.replace(/\p{Cc}/gu, ' ')));
  const widths = rows[0].map((_, i) => Math.max(...rows.map((cells) => cells[i].length)));
  const aligned = (cell: string, i: number): string =>
    i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  return [...rows.map((cells) => cells.map(aligned).join('  ').trimEnd()), ...mixNotes(mix, units)];
}

export function mixCommand(path: string, flags: MixFlags): void {
  const units = unitsIn(flags.units);
  const plan = readPlan(readText(path), path);
  const mix = mixOf(sourceOf({ ...plan, job: withJobChanges(plan.job, flags) }));
  const json = { ...snakeCased(mix), loads: mix.loads.map(snakeCased), total: snakeCased(mix.total) };
  console.log(flags.json ? JSON.stringify(json, null, 2) : mixLines(mix, units).join('\n'));
}
