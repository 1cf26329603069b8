/** Puts tasks in flight order, from the gate and back to it. */
import { lerp } from '../../../geometry/point';
import { boxOf } from '../../../geometry/polygon';
import { seededRandom } from '../../../geometry/random';
import { costsAmong, oncePerPair } from '../../tour/costs';
import { firstTour } from '../../tour/first-tour';
import { linKernighan } from '../../tour/lk';
import { linkPricer } from './links';
import { strokesOf, waysThrough, type Joint, type Stroke, type Task, type Way } from './model';
import { Ordering } from './ordering';

const MOVE_FACTORS = { quick: 0.5, normal: 1, thorough: 15 };
/** Small jobs can afford more moves for each task than large ones. */
const LEAST_MOVES = 300;
const MOVES_BETWEEN_PAUSES = 200;

interface Annealing {
  heatM: number;
  /** Tasks that are not yet in the order. */
  extras?: Task[];
  choosesWaysFirst?: boolean;
}

export interface Orderer {
  atGate: Way;
  /** By a tour of the tasks' middles, with so many of LK's kicks. */
  toured(tasks: Task[], kicks: number): Task[];
  /** Improves an order and its ways together. */
  improved(tasks: Task[], annealing: Annealing): Generator<void, Stroke[]>;
}

export const strokesInOrder = (tasks: Task[]): Stroke[] => tasks.flatMap((task) => strokesOf(task.chosen));

/** `patience` multiplies the work. */
export function createOrderer(joint: Joint, patience = 1): Orderer {
  const { site, router, settings } = joint;
  const random = seededRandom(settings.seed);
  const link = linkPricer(joint);
  const [atGate] = waysThrough([{ kind: 'pass', points: [site.gate, site.gate] }], 0);
  // The drone stands still at the gate, so no heading is better than another.
  atGate.startHeading = atGate.endHeading = { x: 0, y: 0 };
  const gate: Task = { ways: [atGate], chosen: atGate };

  function toured(tasks: Task[], kicks: number): Task[] {
    const all = [gate, ...tasks];
    const middles = all.map(({ chosen }) => router.nearestInside(lerp(chosen.start, chosen.end, 0.5)));
    const costs = costsAmong(
      middles.map((middle) => boxOf([middle])),
      oncePerPair(all.length, (a, b) => router.distance(middles[a], middles[b])),
    );
    const tour = firstTour(costs, 'nn');
    const search = linKernighan(tour, costs, random);
    for (let kick = 0; kick < patience * kicks; kick++) search.next();
    return tour.slice(1, -1).map((i) => all[i]);
  }

  function* improved(
    tasks: Task[],
    { heatM, extras = [], choosesWaysFirst }: Annealing,
  ): Generator<void, Stroke[]> {
    const all = [gate, ...tasks];
    const ordering = new Ordering(all, extras, link);
    if (choosesWaysFirst) ordering.chooseWays();
    const count = patience * MOVE_FACTORS[settings.effort] * (LEAST_MOVES + Math.ceil(all.length / 2));
    for (let move = 0; move < count; move++) {
      ordering.ruinAndRecreate(random, heatM * (1 - move / count));
      if (move % all.length === 0) ordering.reverseStretches();
      if (move % MOVES_BETWEEN_PAUSES === 0) yield;
    }
    ordering.reverseStretches();
    ordering.chooseWays();
    return strokesInOrder(ordering.inOrder().slice(1));
  }

  return { atGate, toured, improved };
}
