/** Logistic regression that starts from a guess, and leaves it only as far as the examples insist. */

export interface Case {
  features: number[];
  /** The guess, as log odds. */
  odds: number;
  isTrue: boolean;
  weight: number;
}

/** How far a weight is expected to lie from 0: from trusting the guess, to trusting only the examples. */
const FREEDOMS = [0.3, 1, 3, 9];
const MOST_STEPS = 50;
/** Newton's method overshoots where the guess is far out, so no weight moves further than this at once. */
const MOST_MOVE = 0.5;

export const chanceOf = (odds: number): number => 1 / (1 + Math.exp(-odds));
const oddsOf = ({ features, odds }: Case, weights: number[]): number =>
  features.reduce((total, value, i) => total + value * weights[i], odds);

/** By elimination, which needs no pivots for a positive definite matrix. It uses up both arguments. */
function solve(matrix: number[][], values: number[]): { solution: number[]; logDeterminant: number } {
  let logDeterminant = 0;
  matrix.forEach((pivotRow, i) => {
    logDeterminant += Math.log(pivotRow[i]);
    matrix.forEach((row, k) => {
      if (k === i) return;
      const factor = row[i] / pivotRow[i];
      for (let j = i; j < row.length; j++) row[j] -= factor * pivotRow[j];
      values[k] -= factor * values[i];
    });
  });
  return { solution: values.map((value, i) => value / matrix[i][i]), logDeterminant };
}

/** The weights, and the logarithm of how likely the examples are with this freedom, by Laplace's approximation. */
function fit(cases: Case[], freedom: number): { weights: number[]; evidence: number } {
  const stiffness = 1 / freedom ** 2;
  let weights = cases[0].features.map(() => 0);
  for (let step = 1; ; step++) {
    const slope = weights.map((weight) => -stiffness * weight);
    const curve = weights.map((_, i) => weights.map((_, k) => (i === k ? stiffness : 0)));
    let evidence = weights.reduce(
      (total, weight) => total - (stiffness * weight ** 2) / 2 - Math.log(freedom),
      0,
    );
    for (const one of cases) {
      const { features, isTrue, weight } = one;
      const odds = oddsOf(one, weights);
      const chance = chanceOf(odds);
      evidence += weight * Math.log(chanceOf(isTrue ? odds : -odds));
      for (let i = 0; i < features.length; i++) {
        slope[i] += weight * (Number(isTrue) - chance) * features[i];
        const bend = weight * chance * (1 - chance) * features[i];
        for (let k = 0; k < features.length; k++) curve[i][k] += bend * features[k];
      }
    }
    const { solution, logDeterminant } = solve(curve, slope);
    const move = Math.max(...solution.map(Math.abs));
    if (move < 1e-3 || step === MOST_STEPS) return { weights, evidence: evidence - logDeterminant / 2 };
    weights = weights.map((weight, i) => weight + solution[i] * Math.min(1, MOST_MOVE / move));
  }
}

/** What each feature adds to the guess's log odds. */
export function weightsFor(cases: Case[]): number[] {
  const fits = FREEDOMS.map((freedom) => fit(cases, freedom));
  return fits.reduce((best, other) => (other.evidence > best.evidence ? other : best)).weights;
}
