/** Corrects the scores by the user's examples. */
import { clamp } from '../geometry/math';
import { refusal } from '../model/errors';
import { logOdds } from './looks';
import { chanceOf, weightsFor } from './regression';
import { wholeCellScale } from './score';
import type { Survey } from './survey';
import { total } from './total';

/** For each cell that the user pointed at, whether it is weed. */
export type Lessons = Map<number, boolean>;

/** Cover is compared by its logarithm, which this keeps finite on bare ground. */
const TRACE_COVER = 0.002;
const MOST_DEVIATIONS = 4;
/** The untaught score counts no further than this from 0 and 1, so that examples can overrule it. */
const SURE = 0.003;
/** A cell's log odds of being weed change this much faster than those of its untaught score. */
const STEEPNESS = 2;
/** Brushed cells lie side by side and say much the same, so each kind counts as no more examples than this. */
const MOST_WEIGHT = 100;

/** Centred, in deviations over the ground. It uses up the values. */
function standardised(values: Float32Array, ground: Float32Array): Float32Array {
  let count = 0;
  let sum = 0;
  let squares = 0;
  for (let cell = 0; cell < values.length; cell++) {
    if (ground[cell] === 0) continue;
    count++;
    sum += values[cell];
    squares += values[cell] ** 2;
  }
  const mean = sum / count;
  const deviation = Math.sqrt(Math.max(1e-10, squares / count - mean ** 2));
  for (let cell = 0; cell < values.length; cell++)
    values[cell] = clamp((values[cell] - mean) / deviation, -MOST_DEVIATIONS, MOST_DEVIATIONS) || 0;
  return values;
}

function featuresOf(survey: Survey): Float32Array[] {
  const { cells, grid } = survey;
  const cover = (leaf: Float32Array): Float32Array =>
    leaf.map((leafM2, cell) =>
      Math.log(TRACE_COVER + (leafM2 * wholeCellScale(survey, cell)) / grid.cellAreaM2),
    );
  // A cell with hardly any leaf is given the usual leaf's value.
  const ofLeaf = (sums: Float32Array): Float32Array => {
    const traceM2 = TRACE_COVER * grid.cellAreaM2;
    const usual = total(sums) / total(cells.leaf) || 0;
    return sums.map((sum, cell) => (sum + usual * traceM2) / (cells.leaf[cell] + traceM2));
  };
  const ofGround = (sums: Float32Array): Float32Array => sums.map((sum, cell) => sum / cells.ground[cell]);
  return [
    ...[cells.weedLeaf, cells.leaf, cells.smallLeaf, cells.betweenLeaf].map(cover),
    ...[cells.leafTint, cells.leafPeak].map(ofLeaf),
    ...[cells.greenness, cells.tint, cells.brightness, cells.roughness].map(ofGround),
  ].map((values) => standardised(values, cells.ground));
}

export function checkKinds(kinds: boolean[]): void {
  const missing = [true, false].filter((isWeed) => !kinds.includes(isWeed));
  if (missing.length === 0) return;
  const wanted = missing.map((isWeed) => (isWeed ? 'weeds' : 'crop or soil')).join(' and on ');
  throw refusal(
    'examples-of-one-kind',
    `Teaching takes examples of both kinds in the picture: add some on ${wanted}.`,
  );
}

/** Does at once what does not depend on the examples, so that each new one is answered quickly. */
export function teacherOf(survey: Survey, untaught: Float32Array): (lessons: Lessons) => Float32Array {
  const features = featuresOf(survey);
  const guesses = untaught.map((score) => STEEPNESS * logOdds(SURE + (1 - 2 * SURE) * score));
  return (lessons) => {
    const kinds = [...lessons.values()];
    checkKinds(kinds);
    // The two kinds weigh the same, however many there are of each.
    const weeds = kinds.filter(Boolean).length;
    const weightOfKind = Math.min(MOST_WEIGHT, kinds.length / 2);
    const [shift, ofGuess, ...weights] = weightsFor(
      [...lessons].map(([cell, isTrue]) => ({
        features: [1, guesses[cell] / (2 * STEEPNESS), ...features.map((values) => values[cell])],
        odds: guesses[cell],
        isTrue,
        weight: weightOfKind / (isTrue ? weeds : kinds.length - weeds),
      })),
    );
    const scores = guesses.map((guess) => guess + shift + (ofGuess * guess) / (2 * STEEPNESS));
    features.forEach((values, i) => {
      for (let cell = 0; cell < scores.length; cell++) scores[cell] += weights[i] * values[cell];
    });
    // Back on the untaught scores' scale, so that the slider means the same.
    for (let cell = 0; cell < scores.length; cell++) scores[cell] = chanceOf(scores[cell] / STEEPNESS);
    for (const [cell, isWeed] of lessons) scores[cell] = Number(isWeed);
    return scores;
  };
}
