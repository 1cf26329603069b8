/** Which of a log's outputs drives the pump. */
import { EdgeGrid } from '../geometry/edge-grid';
import { minBy } from '../geometry/math';
import { distance, type Point } from '../geometry/point';
import { refusal } from '../model/errors';
import type { LoggedFlight, Output } from '../model/flight-log';
import { words } from '../model/message';
import type { Flown } from '../model/review';

/** A track this near a planned run is taken to be on it. */
const ON_RUN_M = 1;
/** Of an output that nothing names: how much more often it must be on where spray was planned than elsewhere. */
const LEAST_AGREEMENT = 0.25;
/** A sprayer's spinner switches with its pump, and must lose to it. */
const SPRAYER_BONUS = 0.1;
const MOST_SAMPLES = 5000;

export const outputName = ({ kind, number }: Pick<Output, 'kind' | 'number'>): string => `${kind} ${number}`;

/** Tells whether the plan sprays at a point. */
export function plannedSprayTest(runs: Point[][]): (point: Point) => boolean {
  if (runs.length === 0) return () => false;
  // A ring of two points is one stroke.
  const edges = new EdgeGrid(runs.flatMap((run) => run.slice(1).map((to, i) => [run[i], to])));
  return (point) => distance(point, edges.nearest(point)) < ON_RUN_M;
}

function agreement({ switchesS }: Output, samples: { timeS: number; isPlanned: boolean }[]): number {
  const planned = { all: 0, on: 0 };
  const elsewhere = { all: 0, on: 0 };
  let passed = 0;
  for (const { timeS, isPlanned } of samples) {
    while (switchesS[passed] <= timeS) passed++;
    const count = isPlanned ? planned : elsewhere;
    count.all++;
    count.on += passed % 2;
  }
  return planned.on / (planned.all || 1) - elsewhere.on / (elsewhere.all || 1);
}

/** The one that the user names; else the one that the mission switches; else the one that follows the plan. */
export function pumpOf(
  logName: string,
  { outputs, timesS }: LoggedFlight,
  isPlannedAt: (index: number) => boolean,
  given: Flown['pump'],
): Output | undefined {
  if (given) {
    const output = outputs.find((one) => outputName(one) === outputName(given));
    if (output) return output;
    throw refusal(
      'no-such-output',
      words`${logName} holds nothing of ${outputName(given)}: name another output as the pump${{ flag: '--pump' }}.`,
    );
  }
  const stride = Math.ceil(timesS.length / MOST_SAMPLES);
  const samples = timesS.flatMap((timeS, i) =>
    i % stride === 0 ? { timeS, isPlanned: isPlannedAt(i) } : [],
  );
  const scored = outputs.map((output) => ({ output, score: agreement(output, samples) }));
  const best = (some: typeof scored): Output | undefined =>
    some.length > 0
      ? minBy(some, ({ output, score }) => -score - SPRAYER_BONUS * Number(output.followsSpeed)).output
      : undefined;
  const fitting = scored.filter(({ score }) => score >= LEAST_AGREEMENT);
  const namedBy = (source: Output['namedBy'], some: typeof scored): Output | undefined =>
    best(some.filter(({ output }) => output.namedBy === source));
  return (
    namedBy('mission', fitting) ??
    namedBy('mission', scored) ??
    namedBy('parameters', fitting) ??
    best(fitting) ??
    namedBy('parameters', scored)
  );
}
