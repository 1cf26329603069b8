/** The paper's trials of its tour heuristics. */
import { seededRandom } from '../../../geometry/random';
import { type Refinement, type Settings } from '../../../model/settings';
import type { Context } from '../../site/context';
import { tourLength } from '../../tour/costs';
import { firstTour } from '../../tour/first-tour';
import { refineTour } from '../../tour/refine';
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
    const costs = transitionsOf(context);
    const random = seededRandom(settings.seed);
    const startMs = performance.now();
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
