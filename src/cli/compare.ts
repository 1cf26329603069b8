import { runExperiment } from '../planner/experiment';
import type { Flags } from './flags';
import { openJob } from './job';
import { showProgress } from './progress';

export function compareCommand(path: string, flags: Flags): void {
  const { job, settings, notes } = openJob(path, flags);
  const result = runExperiment(job, settings, showProgress);
  showProgress('');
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
