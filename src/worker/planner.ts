/** The planner's Comlink API. Jobs cross as JSON, and routes packed, since cloning either would stall the page. */
import { expose } from 'comlink';
import type { ExportFormat } from '../formats/export';
import type { ExportOptions } from '../formats/export/model';
import { readPlan, withJobDetails, writePlan } from '../formats/plan-file';
import type { Job, JobDetails } from '../model/job';
import type { Plan } from '../model/plan';
import type { Settings } from '../model/settings';
import { packRoute, type PackedRoute } from '../picture/packed-route';
import { packRehearsal, type PackedDose } from '../picture/rehearsal';
import { tourTrials, type Trial } from '../planner/methods/paper/trials';
import { planJob, planSteps, type PlanStep } from '../planner/pipeline';
import { createContext } from '../planner/site/create-context';
import { prepareSite } from '../planner/site/site';
import { type Aircraft, type TryOut } from '../planner/try-out';
import { sampleJob } from '../samples';
import { carryInputErrors } from './errors';

/** `file` is the plan file, which is also what exports are made from. */
export type PackedPlan = PackedRoute &
  Pick<Plan, 'summary' | 'warnings'> & {
    file: Blob;
    /** Only with a real autopilot, whose `track` is then the rehearsed one. */
    dose?: PackedDose;
  };

const REPORT_EVERY_MS = 200;
let stopped = false;

const jobIn = (json: string): Job => JSON.parse(json) as Job;

async function terrainIn(dem: File, job: Job, settings: Settings) {
  const [{ openLayers }, { terrainFrom }, { fetchGdalOnDemand }] = await Promise.all([
    import('../formats/import/open'),
    import('../formats/import/dem'),
    import('./gdal-files'),
  ]);
  fetchGdalOnDemand();
  const layers = await openLayers([{ name: dem.name, bytes: new Uint8Array(await dem.arrayBuffer()) }]);
  return terrainFrom(layers, job, settings);
}

const api = {
  sampleJob,
  async exportZip(
    { file: planFile, warnings, details }: Pick<PackedPlan, 'file' | 'warnings'> & { details: JobDetails },
    formats: ExportFormat[],
    options: ExportOptions,
  ) {
    const [{ exportPlan }, { zipSync }] = await Promise.all([import('../formats/export'), import('fflate')]);
    const saved = readPlan(await planFile.text());
    const plan = { ...saved, job: { ...saved.job, ...details }, warnings };
    const results = await Promise.all(formats.map((format) => exportPlan(plan, format, options)));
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
  /** While stopped, every search ends at its best route so far. */
  setStopped(value: boolean): void {
    stopped = value;
  },
  async plan(
    job: string,
    settings: Settings,
    report: (progress: number, preview?: PackedRoute) => void,
    dem?: File,
  ): Promise<PackedPlan> {
    let last: PlanStep | undefined;
    let shown = -1;
    let dueMs = 0;
    const ground = dem && (await terrainIn(dem, jobIn(job), settings));
    for (last of planSteps(jobIn(job), settings, { terrain: ground?.terrain })) {
      if (stopped) break;
      const startMs = performance.now();
      if (startMs < dueMs) continue;
      report(last.progress, last.version === shown ? undefined : packRoute(last.preview(), settings));
      shown = last.version;
      // Previews of a large job are costly, and get a fifth of the time at most.
      dueMs = performance.now() + Math.max(REPORT_EVERY_MS, 4 * (performance.now() - startMs));
      await new Promise((resume) => setTimeout(resume));
    }
    const plan = last!.finish();
    plan.warnings.push(...(ground?.warnings ?? []));
    return {
      ...packRoute(plan, settings, [...plan.missed, ...plan.unreachable]),
      ...(plan.rehearsal && packRehearsal(plan.rehearsal)),
      summary: plan.summary,
      warnings: plan.warnings,
      file: new Blob([writePlan(plan)]),
    };
  },
};

export type PlannerApi = typeof api;
carryInputErrors();
expose(api);
