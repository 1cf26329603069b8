/** How long a large prescription takes to become a job, and then to show a route. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { assembleJob } from '../formats/import/assemble';
import { openLayers } from '../formats/import/open';
import { textFile, type NamedBytes } from '../formats/text';
import { seededRandom } from '../geometry/random';
import { EMPTY_JOB } from '../model/job';
import { planSteps } from '../planner/pipeline';

const CELL_M = 10;
// prettier-ignore
const SQUARE = [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]];
// prettier-ignore
const ELL = [[0, 0], [1, 0], [1, 0.5], [0.5, 0.5], [0.5, 1], [0, 1], [0, 0]];

/** `side` by `side` touching cells, of which `share` have a rate. */
function prescription(name: string, side: number, cell: number[][], share: number): NamedBytes {
  const random = seededRandom(1);
  const rows = Array.from({ length: side * side }, (_, i) => {
    const corners = cell.map(
      ([x, y]) => `${500_000 + CELL_M * ((i % side) + x)} ${5_538_600 + CELL_M * (Math.floor(i / side) + y)}`,
    );
    return `"SRID=32632;POLYGON ((${corners.join()}))",${random() < share ? 20 : 0}`;
  });
  return textFile(`${name}.csv`, `wkt,rate\n${rows.join('\n')}`);
}

/** Wall time, then the processor's. */
function stopwatch(): () => string {
  const startMs = performance.now();
  const used = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(used);
    return `${((performance.now() - startMs) / 1000).toFixed(1)} s (${((user + system) / 1e6).toFixed(1)} s of CPU)`;
  };
}

/** Of generated files, or of the one given. The field is an outline round the weeds. */
export async function timeImports(path?: string): Promise<void> {
  const files = path
    ? [{ name: basename(path), bytes: readFileSync(path) }]
    : [prescription('3,600 L-shaped cells', 60, ELL, 1), prescription('22,500 squares', 150, SQUARE, 1 / 3)];
  for (const file of files) {
    const importing = stopwatch();
    const layers = await openLayers([file]);
    const choices = layers.map(() => ({ role: 'patch' as const }));
    const { job } = await assembleJob(EMPTY_JOB, layers, choices, { outlineWeeds: true });
    console.log(`${file.name}: ${job.patches.length} patches in ${importing()}`);
    const planning = stopwatch();
    const [first] = planSteps(job, {});
    first.preview();
    console.log(`  first route after another ${planning()}`);
  }
}
