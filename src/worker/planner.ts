/** The planner's Comlink API. */
import { expose } from 'comlink';
import type { ExportFormat } from '../formats/export';
import type { ExportOptions, Flights } from '../formats/export/model';
import { createContext } from '../planner/create-context';
import type { Job } from '../planner/job';
import { tourTrials, type Trial } from '../planner/paper/experiment';
import { planSteps, type PlanStep } from '../planner/pipeline';
import type { Plan, Preview } from '../planner/plan';
import { prepareSite } from '../planner/prepare/site';
import type { Settings } from '../planner/settings';
import type { Terrain } from '../planner/terrain';
import { sampleJob } from '../samples';

const REPORT_EVERY_MS = 200;
let stopped = false;

const api = {
  sampleJob,
  async exportZip(plan: Flights, formats: ExportFormat[], options: ExportOptions) {
    const [{ exportPlan }, { zipSync }] = await Promise.all([import('../formats/export'), import('fflate')]);
    const results = await Promise.all(formats.map((format) => exportPlan(plan, format, options)));
    const files = results.flatMap((result) => result.files);
    return {
      files,
      zip: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))),
      notes: [...new Set(results.flatMap((result) => result.notes))],
    };
  },
  /** Throws what planning would, without planning. */
  check(job: Job, settings: Settings): void {
    prepareSite(job, settings);
  },
  experiment(job: Job, settings: Settings, report: (trials: Trial[]) => void): Trial[] {
    const running = tourTrials(createContext(job, settings));
    for (let dueMs = 0; ;) {
      const { done, value } = running.next();
      if (done) return value;
      if (performance.now() < dueMs) continue;
      report(value);
      dueMs = performance.now() + REPORT_EVERY_MS;
    }
  },
  /** Ends every search at its best route so far. */
  stop(): void {
    stopped = true;
  },
  async plan(
    job: Job,
    settings: Settings,
    report: (progress: number, preview?: Preview) => void,
    dem?: File,
  ): Promise<Plan> {
    let terrain: Terrain | undefined;
    if (dem) {
      const [{ openLayers }, { terrainFrom }] = await Promise.all([
        import('../formats/import/open'),
        import('../formats/import/dem'),
      ]);
      terrain = await terrainFrom(
        await openLayers([{ name: dem.name, bytes: new Uint8Array(await dem.arrayBuffer()) }]),
      );
    }
    let last: PlanStep | undefined;
    let [shown, dueMs] = [-1, 0];
    for (last of planSteps(job, settings, { terrain })) {
      if (stopped) break;
      const startMs = performance.now();
      if (startMs < dueMs) continue;
      report(last.progress, last.version === shown ? undefined : last.preview());
      shown = last.version;
      // Previews of a large job are costly, and get a fifth of the time at most.
      dueMs = performance.now() + Math.max(REPORT_EVERY_MS, 4 * (performance.now() - startMs));
      await new Promise((resume) => setTimeout(resume));
    }
    return last!.finish();
  },
};

export type PlannerApi = typeof api;
expose(api);
