/** Joint: chooses the strokes and their order together. The steps are numbered as in docs/methods.md. */
import type { Route } from '../../../model/route';
import { showing, type SearchStep } from '../search-step';
import { missingPasses, touchUp } from '../touch-up/touch-up';
import { assembler } from './assemble';
import { roughTasks, sharedTasks } from './clusters';
import { edgeStrokes } from './edges';
import { fixedTask, loosened } from './loosen';
import type { Joint, Stroke, Task } from './model';
import { createOrderer, strokesInOrder, type Orderer } from './orderer';
import { tightened } from './tighten/tighten';

const ROUNDS = { quick: 1, normal: 2, thorough: 8 };
/** How many waypoints may be pulled, once each has had its turn. */
const PULLS = { quick: 0, normal: 2500, thorough: Infinity };
const KICKS_PER_TASK = 0.2;
const LEAST_KICKS = 5;
const MOST_KICKS = 500;
/** The worsening that a move may bring at the start of a search, typically. */
const FIRST_HEAT_M = 1;
export const LATER_HEAT_M = 0.5;

export const edgeTasks = (alongEdges: Stroke[][], joint: Joint): Task[] =>
  alongEdges.flat().map((stroke) => fixedTask(stroke, joint));

/** Something to show at once. It draws no random number, so it need not be made unless it is asked for. */
export function roughStep(alongEdges: Stroke[][], orderer: Orderer, joint: Joint): SearchStep {
  function route(): Route {
    const tasks = [...edgeTasks(alongEdges, joint), ...roughTasks(alongEdges, joint)];
    return assembler(joint)(strokesInOrder(orderer.toured(tasks, 0)));
  }
  return { progress: 0, version: 0, route };
}

/** 1. Many ways to cover each patch or cluster. */
function* layOutWays(alongEdges: Stroke[][], joint: Joint): Generator<void, Task[]> {
  return [...edgeTasks(alongEdges, joint), ...(yield* sharedTasks(alongEdges, joint))];
}

/** 2. Their order, and a way for each. */
export function chooseOrderAndWays(tasks: Task[], orderer: Orderer): Generator<void, Stroke[]> {
  const tour = orderer.toured(tasks, Math.min(KICKS_PER_TASK * tasks.length + LEAST_KICKS, MOST_KICKS));
  return orderer.improved(tour, { heatM: FIRST_HEAT_M, choosesWaysFirst: true });
}

/** 3. The strokes come apart and are ordered again, with passes over any gaps. */
function loosenAndReorder(
  strokes: Stroke[],
  gaps: Route,
  orderer: Orderer,
  joint: Joint,
): Generator<void, Stroke[]> {
  const extras = gaps.map(({ points }) => fixedTask({ kind: 'pass', points }, joint));
  return orderer.improved(loosened(strokes, orderer.atGate, joint), { heatM: LATER_HEAT_M, extras });
}

/** 4. Not where it would bend lanes off a set bearing, or make turns that are too sharp for a radius. */
export function* pullTight(route: Route, joint: Joint): Generator<void, Route> {
  const { laneAngleDeg, turnRadiusM, effort } = joint.settings;
  if (laneAngleDeg !== null || turnRadiusM > 0) return route;
  return yield* tightened(route, PULLS[effort], joint);
}

/** Returns its last step, whose route is touched up. Step 5 is in ../rivals.ts. */
export function* jointSearch(joint: Joint): Generator<SearchStep, SearchStep, void> {
  const { effort, timeLimitS } = joint.settings;
  const orderer = createOrderer(joint);
  const assemble = assembler(joint);
  const stepAt = (strokes: Stroke[], version: number, progress: number): SearchStep => ({
    progress: Math.min(1, progress),
    version,
    route: () => assemble(strokes),
  });
  const startMs = Date.now();
  const doneBefore = (round: number): number =>
    timeLimitS === null ? (round + 1) / (ROUNDS[effort] + 1) : (Date.now() - startMs) / (1000 * timeLimitS);

  const alongEdges = edgeStrokes(joint);
  let step = roughStep(alongEdges, orderer, joint);
  yield step;
  // The tasks get no name here, so that they are freed before the next are made.
  let strokes = yield* showing(
    step,
    chooseOrderAndWays(yield* showing(step, layOutWays(alongEdges, joint)), orderer),
  );
  for (let round = 0; round === 0 || doneBefore(round) < 1; round++) {
    step = stepAt(strokes, round + 1, doneBefore(round));
    const gaps = round === 0 ? missingPasses(assemble(strokes), joint) : [];
    strokes = yield* showing(step, loosenAndReorder(strokes, gaps, orderer, joint));
  }
  step = stepAt(strokes, step.version + 1, step.progress);
  const route = yield* showing(step, pullTight(touchUp(step.route(), joint), joint));
  return { ...step, route: () => route };
}
