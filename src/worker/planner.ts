/** The planner's Comlink API. Jobs cross as JSON, and routes packed, since cloning either would stall the page. */
import { expose } from 'comlink';
import type { ExportFormat } from '../formats/export';
import type { ExportOptions } from '../formats/export/model';
import { readPlan, withJobDetails } from '../formats/plan-file';
import type { Job, JobDetails } from '../model/job';
import type { Settings } from '../model/settings';
import { tourTrials, type Trial } from '../planner/methods/paper/trials';
import { planJob } from '../planner/pipeline';
import { createContext } from '../planner/site/create-context';
import { prepareSite } from '../planner/site/site';
import { type Aircraft, type TryOut } from '../planner/try-out';
import { sampleJob } from '../samples';
import { carryInputErrors } from './errors';
import { cancel, plan, REPORT_EVERY_MS, stop, type PackedPlan } from './planning';

const jobIn = (json: string): Job => JSON.parse(json) as Job;

const api = {
  sampleJob,
  async exportZip(
    { file: planFile, warnings, details }: Pick<PackedPlan, 'file' | 'warnings'> & { details: JobDetails },
    formats: ExportFormat[],
    options: ExportOptions,
  ) {
    const [{ exportPlan }, { zipSync }] = await Promise.all([import('../formats/export'), import('fflate')]);
    const saved = readPlan(await planFile.text());
    const flights = { ...saved, job: { ...saved.job, ...details }, warnings };
    const results = await Promise.all(formats.map((format) => exportPlan(flights, format, options)));
    const files = results.flatMap((result) => result.files);
    return {
      files,
      zip: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))),
      notes: [...new Set(results.flatMap((result) => result.notes))],
    };
  },
  async agrasFigures(planFile: Blob) {
    const [{ sourceOf }, { agrasFigures }] = await Promise.all([
      import('../formats/export'),
      import('../formats/export/prescription/agras-figures'),
    ]);
    return agrasFigures(sourceOf(readPlan(await planFile.text())));
  },
  /** What a plan that was made for another drone would do on this one. */
  async tryOut(planFile: Blob, aircraft: Aircraft): Promise<TryOut> {
    const { tryOut } = await import('../planner/try-out');
    return tryOut(readPlan(await planFile.text()), aircraft);
  },
  planFile: async (file: Blob, details: JobDetails): Promise<Blob> =>
    new Blob([withJobDetails(await file.text(), details)]),
  /** Throws what planning would, without planning. */
  check(job: string, settings: Settings): void {
    prepareSite(jobIn(job), settings);
  },
  summary: (job: string, settings: Settings) => planJob(jobIn(job), settings).summary,
  experiment(job: string, settings: Settings, report: (trials: Trial[]) => void): Trial[] {
    const running = tourTrials(createContext(jobIn(job), settings));
    for (let dueMs = 0; ;) {
      const { done, value } = running.next();
      if (done) return value;
      if (performance.now() < dueMs) continue;
      report(value);
      dueMs = performance.now() + REPORT_EVERY_MS;
    }
  },
  plan,
  stop,
  cancel,
};

export type PlannerApi = typeof api;
carryInputErrors();
expose(api);
