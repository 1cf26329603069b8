/** The paper's three tables, for any job. */
import { sum } from '../../geometry/math';
import { layoutOf } from '../coverage/layout';
import type { Job } from '../job';
import { planJob } from '../pipeline';
import { createContext } from '../prepare/context';
import { seededRandom } from '../random';
import { METHODS, type Refinement, type Settings } from '../settings';
import { firstTour, refineTour, tourLength } from '../tour/tour';
import { closestPointCosts } from './closest-points';

const COMBINATIONS: Refinement[][] = [
  ['h1'],
  ['h2'],
  ['h3'],
  ['h4'],
  ['h2', 'h4'],
  ['h1', 'h2', 'h3', 'h4'],
  ['lk'],
];

export function runExperiment(job: Job, settings: Settings) {
  const context = createContext(job, settings);
  const trial = (init: Settings['init'], refine: Refinement[]) => {
    const [costs, random, startMs] = [closestPointCosts(context), seededRandom(settings.seed), Date.now()];
    const tour = firstTour(costs, init);
    for (const heuristic of refine) Array.from(refineTour(tour, costs, heuristic, settings, random));
    return {
      name: refine.join(',') || init,
      length_m: tourLength(tour, costs),
      run_s: (Date.now() - startMs) / 1000,
    };
  };
  return {
    patches: context.site.patches.length,
    patches_with_headland: sum(context.site.patches, (patch) => Math.min(1, layoutOf(patch, context).length)),
    init: [trial('nn', []), trial('denn', [])],
    refine: COMBINATIONS.map((refine) => trial(settings.init, refine)),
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
