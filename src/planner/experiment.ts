/** The paper's three tables, for any job. */
import { sum } from '../geometry/math';
import type { Job } from '../model/job';
import { METHODS, type Settings } from '../model/settings';
import { layoutOf } from './methods/paper/layout';
import { tourTrials } from './methods/paper/trials';
import { lastPlanOf, planSteps } from './pipeline';
import { createContext } from './site/create-context';
import { preparingOnce } from './site/site';

export function runExperiment(job: Job, settings: Settings, report: (doing: string) => void = () => {}) {
  const prepare = preparingOnce();
  const context = createContext(job, settings, prepare);
  const running = tourTrials(context);
  let step = running.next();
  for (; !step.done; step = running.next()) report(`Tours: ${step.value.at(-1)!.name}`);
  const rows = step.value.map(({ name, trace }) => ({
    name,
    length_m: trace.at(-1)![1],
    run_s: trace.at(-1)![0],
  }));
  return {
    patches: context.site.patches.length,
    patches_with_headland: sum(context.site.patches, (patch) => Math.min(1, layoutOf(patch, context).length)),
    init: rows.slice(0, 2),
    refine: rows.slice(2),
    methods: METHODS.map((method) => {
      report(`Planning: ${method}`);
      const { lengthM, transitM, timeS, coverage } = lastPlanOf(
        planSteps(job, { ...settings, method }, {}, prepare),
      ).summary;
      return {
        name: method,
        length_m: lengthM,
        transit_m: transitM,
        covering_m: lengthM - transitM,
        time_s: timeS,
        coverage,
      };
    }),
  };
}
