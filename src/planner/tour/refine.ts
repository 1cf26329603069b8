/** The paper's refinements, H1 to H4, and LK beside them. */
import { randomBelow, type Random } from '../../geometry/random';
import type { Refinement, Settings } from '../../model/settings';
import type { Cost, Costs } from './costs';
import { linKernighan } from './lk';

function trade(tour: number[], i: number, j: number): void {
  const first = tour[i];
  tour[i] = tour[j];
  tour[j] = first;
}

interface Refined {
  /** The share of the work done. */
  progress: number;
  improved: boolean;
}

/** Each move is made only if it shortens the tour, and says whether it was. */
function movesOn(t: number[], { cost, bound }: Costs) {
  /** The cost from each place in the tour to the next. */
  const edges = new Float64Array(t.length - 1);
  /** After the nodes at these two places, and any between, have changed. */
  function recount(i: number, j: number): true {
    for (let k = Math.min(i, j) - 1; k <= Math.max(i, j); k++) edges[k] = cost(t[k], t[k + 1]);
    return true;
  }
  recount(1, t.length - 2);
  const pays = (oldCost: number, newCost: (c: Cost) => number): boolean =>
    newCost(bound) < oldCost - 1e-9 && newCost(cost) < oldCost - 1e-9;
  const round = (c: Cost, i: number, node: number): number => c(t[i - 1], node) + c(node, t[i + 1]);

  function reverse(i: number, j: number): boolean {
    if (!pays(edges[i - 1] + edges[j], (c) => c(t[i - 1], t[j]) + c(t[i], t[j + 1]))) return false;
    for (let low = i, high = j; low < high; low++, high--) trade(t, low, high);
    return recount(i, j);
  }
  function swap(i: number, j: number): boolean {
    if (Math.abs(i - j) < 2) return i !== j && reverse(Math.min(i, j), Math.max(i, j));
    const oldCost = edges[i - 1] + edges[i] + edges[j - 1] + edges[j];
    if (!pays(oldCost, (c) => round(c, i, t[j]) + round(c, j, t[i]))) return false;
    trade(t, i, j);
    return recount(i, j);
  }
  function putInGap(i: number, j: number, gap: number, oldCost: number): boolean {
    if (!pays(oldCost, (c) => c(t[i - 1], t[i + 1]) + c(t[gap], t[i]) + c(t[i], t[gap + 1]))) return false;
    t.splice(j, 0, ...t.splice(i, 1));
    return recount(i, j);
  }
  function relocate(i: number, j: number): boolean {
    const gap = j > i ? j : j - 1;
    const oldCost = edges[i - 1] + edges[i] + edges[gap];
    // Nearly every draw is far off, which one bound shows.
    return i !== j && bound(t[gap], t[i]) < oldCost && putInGap(i, j, gap, oldCost);
  }
  return { reverse, swap, relocate };
}

/** H4. A reversal pays only if it gives some node a nearer neighbour than the one that it loses, so only those are tried. */
function* uncross(tour: number[], costs: Costs): Generator<Refined, void> {
  const { reverse } = movesOn(tour, costs);
  const place = new Int32Array(costs.count);
  const count = (from: number, to: number): void => {
    for (let i = from; i <= to; i++) place[tour[i]] = i;
  };
  function shortens(i: number, side: number): boolean {
    return costs.within(tour[i], costs.cost(tour[i], tour[i + side])).some((other) => {
      // The entrance stands at both ends.
      const j = other === 0 && side < 0 ? costs.count : place[other];
      const first = Math.min(i, j) + (side > 0 ? 1 : 0);
      const last = Math.max(i, j) - (side > 0 ? 0 : 1);
      if (first >= last || !reverse(first, last)) return false;
      count(first, last);
      return true;
    });
  }
  count(1, costs.count - 1);
  for (let sweep = 1, again = true; again; sweep++) {
    again = false;
    for (let i = 0; i < costs.count; i++) {
      const improved = shortens(i, 1) || shortens(i + 1, -1);
      again ||= improved;
      yield { progress: 1 - 1 / sweep, improved };
    }
  }
}

const DRAWS_PER_PAIR = { quick: 2, normal: 10, thorough: 60 };
const KICKS_PER_NODE = { quick: 0.5, normal: 5, thorough: 30 };

/** Improves the tour in place. Yields often. */
export function* refineTour(
  tour: number[],
  costs: Costs,
  heuristic: Refinement,
  { effort, timeLimitS }: Pick<Settings, 'effort' | 'timeLimitS'>,
  random: Random,
): Generator<Refined> {
  const last = tour.length - 2;
  if (last < 2) return;
  if (heuristic === 'h4') return yield* uncross(tour, costs);
  const { reverse, swap, relocate } = movesOn(tour, costs);
  const draw = (most = last): number => 1 + randomBelow(random, most);
  const flip = (i: number): boolean => reverse(i, i + 1);
  const kicks = linKernighan(tour, costs, random, true);
  const attempt = {
    h1: () => swap(draw(), draw()),
    h2: () => relocate(draw(), draw()),
    h3: () => flip(draw(last - 1)),
    lk: () => kicks.next().value,
  }[heuristic];
  const [budget, perStep] =
    heuristic === 'lk'
      ? [KICKS_PER_NODE[effort] * Math.max(last, 300), 50]
      : [DRAWS_PER_PAIR[effort] * last * Math.min(last, 200), 5000];
  const startMs = Date.now();
  for (let tries = perStep, progress = 0; progress < 1; tries += perStep) {
    let improved = false;
    for (let k = 0; k < perStep; k++) improved = attempt() || improved;
    progress = Math.min(
      1,
      timeLimitS === null ? tries / budget : (Date.now() - startMs) / (timeLimitS * 1000),
    );
    yield { progress, improved };
  }
}
