/** Joint for a real autopilot, where a waypoint costs seconds and a switch costs none. The steps are as in docs/methods.md. */
import { extraOverlapM } from '../../../../flight/allowances';
import { seededRandom } from '../../../../geometry/random';
import type { Route } from '../../../../model/route';
import { showing, type SearchStep } from '../../search-step';
import { missingPasses } from '../../touch-up/touch-up';
import { assembler } from '../assemble';
import { edgeStrokes, partsLeftBy } from '../edges';
import { fixedTask } from '../loosen';
import type { Joint, Stroke, Task } from '../model';
import { createOrderer, type Orderer } from '../orderer';
import { chooseOrderAndWays, edgeTasks, LATER_HEAT_M, roughStep } from '../search';
import { aim } from './aim';
import { blockTasks } from './blocks';
import { withRunOuts } from './lanes';
import { pathAlong, strokesAlong, type Path } from './path';
import { straighten } from './straighten';

/** For each waypoint, and as many again as a small job would have. */
const NORMAL_WORK = 4000;
const WORK = { quick: NORMAL_WORK / 4, normal: NORMAL_WORK, thorough: 12 * NORMAL_WORK };
const FREE_WAYPOINTS = 100;
/** With legs this long the order counts for more. */
const ORDERING_PATIENCE = 2;
/** The share of the overlap that is kept for what the model does not foresee. */
const UNFORESEEN = 0.3;

/** 1. Blocks of patches that share long lanes, with many ways to fly each. */
function* layOutBlocks(alongEdges: Stroke[][], joint: Joint): Generator<void, Task[]> {
  return [
    ...edgeTasks(alongEdges, joint),
    ...(yield* blockTasks([...partsLeftBy(alongEdges, joint)], joint)),
  ];
}

/** 3. The lanes come apart and are ordered again, with passes over any gaps. */
function reorderLanes(
  strokes: Stroke[],
  gaps: Route,
  orderer: Orderer,
  joint: Joint,
): Generator<void, Stroke[]> {
  const extras = gaps.map(({ points }) =>
    fixedTask({ kind: 'pass', points: withRunOuts(points, joint.router) }, joint),
  );
  return orderer.improved(
    strokes.map((stroke) => fixedTask(stroke, joint)),
    { heatM: LATER_HEAT_M, extras },
  );
}

export function* longLegSearch(joint: Joint): Generator<SearchStep, void, void> {
  const { settings } = joint;
  const orderer = createOrderer(joint, ORDERING_PATIENCE);
  const assemble = assembler(joint);
  const random = seededRandom(settings.seed);
  const startMs = Date.now();
  function stepOver(path: Path, version: number, progress: number): SearchStep {
    const { strokes, links } = strokesAlong(path, settings.minRunM);
    return { version, progress, route: () => assemble(strokes, links) };
  }

  const alongEdges = edgeStrokes(joint);
  let step = roughStep(alongEdges, orderer, joint);
  yield step;
  const blocks = yield* showing(
    step,
    chooseOrderAndWays(yield* showing(step, layOutBlocks(alongEdges, joint)), orderer),
  );
  step = { ...step, progress: 0.2 };
  const lanes = yield* showing(
    step,
    reorderLanes(blocks, missingPasses(assemble(blocks), joint), orderer, joint),
  );
  const path = pathAlong(assemble(lanes), joint, random);
  const timeShare = (): number =>
    settings.timeLimitS === null ? 1 : (Date.now() - startMs) / (1000 * settings.timeLimitS);
  // 4. With a time limit it is done again and again.
  do {
    step = stepOver(path, step.version + 1, settings.timeLimitS === null ? 0.4 : Math.min(1, timeShare()));
    yield* showing(
      step,
      straighten(path, WORK[settings.effort] * (path.points.length + FREE_WAYPOINTS), joint, random),
    );
  } while (timeShare() < 1);
  // 5.
  const usualM = Math.max(0, joint.overlapM - extraOverlapM(joint.prices.flight.firmware!, settings.widthM));
  aim(path, ((1 - UNFORESEEN) * usualM) / 2, joint);
  yield stepOver(path, step.version + 1, 1);
}
