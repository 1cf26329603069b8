/** The paper's three tables, for any job. */
import { sum } from '../../geometry/math';
import type { Context } from '../context';
import { layoutOf } from '../coverage/layout';
import { createContext } from '../create-context';
import type { Job } from '../job';
import { planJob } from '../pipeline';
import { seededRandom } from '../random';
import { METHODS, type Refinement, type Settings } from '../settings';
import { tourLength } from '../tour/costs';
import { firstTour } from '../tour/first-tour';
import { refineTour } from '../tour/refine';
import { transitionsOf } from './transitions';

const COMBINATIONS: Refinement[][] = [
  ['h1'],
  ['h2'],
  ['h3'],
  ['h4'],
  ['h2', 'h4'],
  ['h1', 'h2', 'h3', 'h4'],
  ['lk'],
];

export interface Trial {
  name: string;
  /** Seconds since its start and the tour's length then; the last is the result. */
  trace: [runS: number, lengthM: number][];
}

/** NN, DENN, then each combination of refinements. Yields all trials so far, again and again as they run. */
export function* tourTrials(context: Context): Generator<Trial[], Trial[]> {
  const { settings } = context;
  const trials: Trial[] = [];
  const plans: [Settings['init'], Refinement[]][] = [
    ['nn', []],
    ['denn', []],
    ...COMBINATIONS.map((refine): [Settings['init'], Refinement[]] => [settings.init, refine]),
  ];
  for (const [init, refine] of plans) {
    const [costs, random, startMs] = [transitionsOf(context), seededRandom(settings.seed), performance.now()];
    const tour = firstTour(costs, init);
    const now = (): [number, number] => [(performance.now() - startMs) / 1000, tourLength(tour, costs)];
    const trace = [now()];
    trials.push({ name: refine.join(',') || init, trace });
    for (const heuristic of refine) {
      for (const { improved } of refineTour(tour, costs, heuristic, settings, random)) {
        if (improved) trace.push(now());
        yield trials;
      }
    }
    trace.push(now());
  }
  return trials;
}

export function runExperiment(job: Job, settings: Settings) {
  const context = createContext(job, settings);
  const running = tourTrials(context);
  let step = running.next();
  while (!step.done) step = running.next();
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
      const { lengthM, transitM, timeS, coverage } = planJob(job, { ...settings, method }).summary;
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
