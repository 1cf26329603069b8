/** A pattern search for the cheapest place of a stretch's middle waypoints. */
import { direction, inwardAt, leftOf, moved, rightOf, type Point } from '../../../../geometry/point';
import type { Joint } from '../model';
import { pathPriceM } from '../prices';
import { sprayedM, type Stretch } from './stretch';

/** In swaths. */
const STEPS = [0.5, 0.25, 0.12, 0.05, 0.015];
const TRIES_PER_STEP = 3;
/** For each metre sprayed, wherever it lands: it costs litres, and may be a second dose. */
const SPRAY_PRICE = 0.1;

/** Stray spray is left out, being too slow to measure at every step. */
export const stretchPriceM = (stretch: Stretch, { prices }: Joint): number =>
  pathPriceM(stretch.points, prices) + SPRAY_PRICE * sprayedM(stretch);

/** The two points at each end stay. The two between them move, or become one. */
export function pulled(start: Stretch, isAllowed: (stretch: Stretch) => boolean, joint: Joint): Stretch {
  let best = start;
  let leastM = stretchPriceM(start, joint);
  function takes(points: Point[], sprays = best.sprays): boolean {
    const stretch = { points, sprays };
    const priceM = stretchPriceM(stretch, joint);
    if (!(priceM < leastM - 1e-3) || !isAllowed(stretch)) return false;
    best = stretch;
    leastM = priceM;
    return true;
  }
  const drops = (i: number): boolean =>
    best.sprays[i - 1] === best.sprays[i] && takes(best.points.toSpliced(i, 1), best.sprays.toSpliced(2, 1));
  function movesOne(i: number, byM: number): boolean {
    const { points } = best;
    const back = direction(points[i], points[i - 1]);
    const on = direction(points[i], points[i + 1]);
    const inward = inwardAt(points[i - 1], points[i], points[i + 1]);
    return [back, on, inward, leftOf(inward), rightOf(inward)].some((way) =>
      takes(points.with(i, moved(points[i], way, byM))),
    );
  }
  /** Draws a turn in along its lanes, or slides or swings a pass. */
  function movesBoth(byM: number): boolean {
    const { points } = best;
    const [, a, b, c, d] = points;
    const left = leftOf(direction(b, c));
    const right = rightOf(direction(b, c));
    return [
      [direction(b, a), direction(c, d)],
      [left, left],
      [right, right],
      [left, right],
      [right, left],
    ].some(([first, second]) => takes(points.toSpliced(2, 2, moved(b, first, byM), moved(c, second, byM))));
  }
  const hasTwo = (): boolean => best.points.length === start.points.length;
  function moves(step: number): boolean {
    const byM = step * joint.settings.widthM;
    const first = (hasTwo() && (drops(2) || drops(3))) || movesOne(2, byM) || (hasTwo() && movesBoth(byM));
    return (hasTwo() && movesOne(3, byM)) || first;
  }
  // Most stretches are tight already, which two steps show.
  if (!moves(STEPS[1]) && !moves(STEPS[STEPS.length - 1])) return best;
  for (const step of STEPS) for (let tries = 0; tries < TRIES_PER_STEP && moves(step); tries++);
  return best;
}
