/** The planner's Comlink API. Jobs cross as JSON, and routes packed, since cloning either would stall the page. */
import { expose } from 'comlink';
import type { ExportFormat } from '../formats/export';
import type { ExportOptions } from '../formats/export/model';
import { readPlan, writePlan } from '../formats/plan-file';
import { packRoute, type PackedRoute } from '../picture/packed-route';
import { createContext } from '../planner/create-context';
import type { Job } from '../planner/job';
import { tourTrials, type Trial } from '../planner/paper/experiment';
import { planSteps, type PlanStep } from '../planner/pipeline';
import type { Plan } from '../planner/plan';
import { prepareSite } from '../planner/prepare/site';
import type { Settings } from '../planner/settings';
import type { Terrain } from '../planner/terrain';
import { sampleJob } from '../samples';

/** `file` is the plan file, which is also what exports are made from. */
export type PackedPlan = PackedRoute & Pick<Plan, 'summary' | 'warnings'> & { file: Blob };

const REPORT_EVERY_MS = 200;
let stopped = false;

const jobIn = (json: string): Job => JSON.parse(json) as Job;

async function terrainIn(dem: File): Promise<Terrain> {
  const [{ openLayers }, { terrainFrom }] = await Promise.all([
    import('../formats/import/open'),
    import('../formats/import/dem'),
  ]);
  return terrainFrom(await openLayers([{ name: dem.name, bytes: new Uint8Array(await dem.arrayBuffer()) }]));
}

const api = {
  sampleJob,
  async exportZip(planFile: Blob, formats: ExportFormat[], options: ExportOptions) {
    const [{ exportPlan }, { zipSync }] = await Promise.all([import('../formats/export'), import('fflate')]);
    const plan = readPlan(await planFile.text());
    const results = await Promise.all(formats.map((format) => exportPlan(plan, format, options)));
    const files = results.flatMap((result) => result.files);
    return {
      files,
      zip: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))),
      notes: [...new Set(results.flatMap((result) => result.notes))],
    };
  },
  /** Throws what planning would, without planning. */
  check(job: string, settings: Settings): void {
    prepareSite(jobIn(job), settings);
  },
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
    let [shown, dueMs] = [-1, 0];
    for (last of planSteps(jobIn(job), settings, { terrain: dem && (await terrainIn(dem)) })) {
      if (stopped) break;
      const startMs = performance.now();
      if (startMs < dueMs) continue;
      report(
        last.progress,
        last.version === shown ? undefined : packRoute(last.preview(), settings.speedMps),
      );
      shown = last.version;
      // Previews of a large job are costly, and get a fifth of the time at most.
      dueMs = performance.now() + Math.max(REPORT_EVERY_MS, 4 * (performance.now() - startMs));
      await new Promise((resume) => setTimeout(resume));
    }
    const plan = last!.finish();
    return {
      ...packRoute(plan, settings.speedMps, [...plan.missed, ...plan.unreachable]),
      summary: plan.summary,
      warnings: plan.warnings,
      file: new Blob([writePlan(plan)]),
    };
  },
};

export type PlannerApi = typeof api;
expose(api);
