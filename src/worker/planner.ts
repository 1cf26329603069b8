/** The planner's Comlink API. */
import { expose } from 'comlink';
import type { Job } from '../planner/job';
import { planSteps, type PlanStep } from '../planner/pipeline';
import type { Plan, Preview } from '../planner/plan';
import { tourTrials, type Trial } from '../planner/paper/experiment';
import { createContext } from '../planner/prepare/context';
import { prepareSite } from '../planner/prepare/site';
import type { Settings } from '../planner/settings';
import { sampleJob } from '../samples';

const REPORT_EVERY_MS = 200;
let stopped = false;

const api = {
  sampleJob,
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
  ): Promise<Plan> {
    let last: PlanStep | undefined;
    let [shown, dueMs] = [-1, 0];
    for (last of planSteps(job, settings)) {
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
