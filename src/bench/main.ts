/**
 * npm run bench -- [samples | large | FOLDER of job or TSPLIB files] [METHOD | all] [AUTOPILOT]
 * npm run bench -- cold [sample | JOB] [ANOTHER BUILD'S cli.js] | tours | imports [FILE] | logs | detect [MEGAPIXELS]
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJob } from '../formats/job-file';
import { percent } from '../formats/units';
import type { Job } from '../model/job';
import { AUTOPILOTS, METHODS } from '../model/settings';
import { planSteps, type PlanStep } from '../planner/pipeline';
import { sampleJob } from '../samples';
import { SAMPLE_PATCHES } from '../samples/sizes';
import { timeColdCommand } from './cold';
import { timeDetection } from './detect';
import { timeImports } from './imports';
import { largeJobs } from './jobs';
import { timeLogs } from './logs';
import { solveTsplib, timeGriddedTours } from './tsplib';

const [what, only, third] = process.argv.slice(2) as (string | undefined)[];
const methods = METHODS.filter((method) => only === undefined || only === 'all' || method === only);
const autopilot = AUTOPILOTS.find((name) => name === third) ?? 'ideal';

const secondsSince = (startMs: number): string => `${((performance.now() - startMs) / 1000).toFixed(2)} s`;

function timeJob(job: Job): void {
  for (const method of methods) {
    const startMs = performance.now();
    let first = '';
    let last: PlanStep | undefined;
    for (last of planSteps(job, { method, autopilot })) first ||= (last.preview(), secondsSince(startMs));
    const { lengthM, timeS, waypoints, offTargetM2, coverage, litres } = last!.finish().summary;
    console.log(
      `${job.name}, ${method}: first route ${first}, final ${secondsSince(startMs)}; ${lengthM.toFixed(0)} m, ${timeS.toFixed(0)} s of flight,`,
      `${litres.toFixed(1)} L, ${waypoints} waypoints, ${offTargetM2.toFixed(0)} m² off target, ${percent(coverage, 2)} covered`,
    );
  }
}

function timeFolder(folder: string): void {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const optima = existsSync(join(folder, 'optima.tsv'))
    ? read('optima.tsv')
        .split('\n')
        .map((line) => line.split('\t'))
    : [];
  for (const name of readdirSync(folder)) {
    if (name.endsWith('.geojson')) timeJob({ ...readJob(read(name), name).job, name });
    if (!name.endsWith('.tsp')) continue;
    const startMs = performance.now();
    const length = solveTsplib(read(name));
    const optimum = Number(optima.find(([instance]) => name.startsWith(`${instance}.`))?.at(-1));
    console.log(
      `${name}: ${length} in ${secondsSince(startMs)}`,
      optimum ? `${(100 * (length / optimum - 1)).toFixed(2)}% over the optimum` : '',
    );
  }
}

if (!what || what === 'samples') SAMPLE_PATCHES.map(sampleJob).forEach(timeJob);
else if (what === 'large') largeJobs().forEach(timeJob);
else if (what === 'imports') await timeImports(only);
else if (what === 'cold') timeColdCommand(only, third);
else if (what === 'tours') timeGriddedTours();
else if (what === 'logs') timeLogs();
else if (what === 'detect') await timeDetection(Number(only ?? 400));
else timeFolder(what);
console.log(`Peak memory ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
