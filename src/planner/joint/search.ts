/** Joint: chooses the strokes and their order together. */
import { difference } from '../../geometry/clip';
import { Loop } from '../../geometry/loop';
import { lerp } from '../../geometry/point';
import { boxOf, closed } from '../../geometry/polygon';
import type { Context, SearchStep } from '../context';
import { seededRandom, type Random } from '../random';
import { liesInAirspace, type Route } from '../route';
import { passesOver } from '../touch-up/passes';
import { missingPasses, touchUp } from '../touch-up/touch-up';
import { costsAmong, oncePerPair } from '../tour/costs';
import { firstTour } from '../tour/first-tour';
import { linKernighan } from '../tour/lk';
import { assembler } from './assemble';
import { roughTasks, sharedTasks } from './clusters';
import { linkPricer } from './links';
import { fixedTask, loosened } from './loosen';
import { strokesOf, waysThrough, type Joint, type Stroke, type Task } from './model';
import { Ordering } from './ordering';
import { pricesFor } from './prices';
import { betterEulerTours, quickerPlainLanes } from './rivals';
import { tightened } from './tighten/tighten';

const EFFORT = {
  quick: { rounds: 1, moves: 1, pulls: 0 },
  normal: { rounds: 2, moves: 2, pulls: 1500 },
  thorough: { rounds: 8, moves: 30, pulls: Infinity },
};

/** Weeds in a margin can be sprayed only from the airspace's edge, whatever else is chosen. */
function edgeStrokes(joint: Joint): Stroke[][] {
  const { site, router } = joint;
  const edges = site.airspace.map((ring) => new Loop(ring));
  return site.patches.map(({ polygon, areaM2 }) => {
    if (polygon.every((ring) => liesInAirspace(closed(ring), router))) return [];
    return passesOver(difference([polygon], [site.airspace]), 3e-4 * areaM2, edges, joint).map((points) => ({
      kind: 'pass',
      points,
    }));
  });
}

/** A tour of the tasks' middles, from the gate. */
function toured(tasks: Task[], { router }: Joint, kicks: number, random: Random): Task[] {
  const middles = tasks.map(({ chosen }) => router.nearestInside(lerp(chosen.start, chosen.end, 0.5)));
  const costs = costsAmong(
    middles.map((middle) => boxOf([middle])),
    oncePerPair(tasks.length, (a, b) => router.distance(middles[a], middles[b])),
  );
  const tour = firstTour(costs, 'nn');
  const search = linKernighan(tour, costs, random);
  for (let kick = 0; kick < kicks; kick++) search.next();
  return tour.slice(0, -1).map((i) => tasks[i]);
}

export function* jointSearch(context: Context): Generator<SearchStep, void, void> {
  const { site, settings } = context;
  const joint: Joint = { ...context, prices: pricesFor(settings) };
  const [random, link, assemble] = [seededRandom(settings.seed), linkPricer(joint), assembler(context)];
  const startMs = Date.now();
  const { rounds, moves, pulls } = EFFORT[settings.effort];
  const [atGate] = waysThrough([{ kind: 'pass', points: [site.gate, site.gate] }], 0);
  // The drone stands still at the gate, so no heading is better than another.
  Object.assign(atGate, { startHeading: { x: 0, y: 0 }, endHeading: { x: 0, y: 0 } });
  const gate: Task = { ways: [atGate], chosen: atGate };
  const flown = (tasks: Task[]): Stroke[] => tasks.slice(1).flatMap((task) => strokesOf(task.chosen));

  const alongEdges = edgeStrokes(joint);
  const fixed = alongEdges.flat().map((stroke) => fixedTask(stroke, joint));
  let strokes = flown(toured([gate, ...fixed, ...roughTasks(alongEdges, joint)], joint, 0, random));
  let [version, progress] = [0, 0];
  let finished: Route | undefined = undefined;
  const step = (): SearchStep => ({ progress, version, route: () => finished ?? assemble(strokes) });
  function* stepping<Result>(work: Generator<void, Result>): Generator<SearchStep, Result, void> {
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) return next.value;
      yield step();
    }
  }
  yield step();

  function* improve(tasks: Task[], extras: Task[], heatM: number): Generator<SearchStep, void, void> {
    const ordering = new Ordering(tasks, extras, link);
    if (version === 0) ordering.chooseWays();
    // Small jobs can afford more moves for each task, and large ones fewer.
    const count = moves * (300 + Math.ceil(tasks.length / 2));
    for (let move = 0; move < count; move++) {
      ordering.ruinAndRecreate(random, heatM * (1 - move / count));
      if (move % tasks.length === 0) ordering.reverseStretches();
      if (move % 200 === 0) yield step();
    }
    ordering.reverseStretches();
    ordering.chooseWays();
    strokes = flown(ordering.inOrder());
    version++;
  }

  const doneAfter = (round: number): number =>
    settings.timeLimitS === null
      ? (round + 1) / (rounds + 1)
      : (Date.now() - startMs) / (1000 * settings.timeLimitS);
  // In a scope of its own, so that these tasks are freed before the next are made.
  function* chooseLayouts(): Generator<SearchStep, void, void> {
    const tasks = [gate, ...fixed, ...(yield* stepping(sharedTasks(alongEdges, joint)))];
    yield* improve(toured(tasks, joint, Math.min(tasks.length, 1000), random), [], 1);
  }

  yield* chooseLayouts();
  for (let round = 0; round === 0 || doneAfter(round) < 1; round++) {
    progress = Math.min(1, doneAfter(round));
    const missing =
      round === 0
        ? missingPasses(assemble(strokes), joint).map(({ points }) =>
            fixedTask({ kind: 'pass', points }, joint),
          )
        : [];
    yield* improve([gate, ...loosened(strokes, atGate, joint)], missing, 0.5);
  }
  // Tightening would bend lanes off a set bearing, and make turns that are too sharp for a radius.
  function* tight(route: Route): Generator<SearchStep, Route, void> {
    const mayBend = settings.laneAngleDeg === null && settings.turnRadiusM === 0;
    return mayBend ? yield* stepping(tightened(route, pulls, joint)) : route;
  }
  finished = yield* tight(touchUp(assemble(strokes), joint));
  const tours = betterEulerTours(finished, joint);
  if (tours) finished = yield* tight(tours);
  finished = quickerPlainLanes(finished, joint) ?? finished;
  [progress, version] = [1, version + 1];
  yield step();
}
