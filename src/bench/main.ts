/** Times each method on the samples, or on the job files of a folder. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGeoJson } from '../formats/geojson';
import { planJob, planSteps } from '../planner/pipeline';
import { METHODS } from '../planner/settings';
import { sampleJob } from '../samples';
import { SAMPLE_PATCHES } from '../samples/sizes';

const folder = process.argv[2];
const jobs = folder
  ? readdirSync(folder)
      .filter((name) => name.endsWith('.geojson'))
      .map((name) => ({ ...readGeoJson(readFileSync(join(folder, name), 'utf8'), name).job, name }))
  : SAMPLE_PATCHES.map(sampleJob);

for (const job of jobs) {
  for (const method of METHODS) {
    const startMs = performance.now();
    planSteps(job, { method }).next().value?.preview();
    const firstMs = performance.now();
    const { lengthM, timeS, coverage } = planJob(job, { method }).summary;
    const [first, final] = [firstMs - startMs, performance.now() - firstMs].map((ms) =>
      (ms / 1000).toFixed(2),
    );
    console.log(
      `${job.name}, ${method}: first route ${first} s, final ${final} s; ${lengthM.toFixed(0)} m, ${timeS.toFixed(0)} s of flight, ${(100 * coverage).toFixed(2)}% covered`,
    );
  }
}
