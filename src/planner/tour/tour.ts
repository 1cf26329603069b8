/** The paper's tour heuristics. A tour lists nodes from node 0, the entrance, back to node 0. */
import { randomBelow, type Random } from '../random';
import type { Refinement, Settings } from '../settings';
import { linKernighan } from './lk';

type Cost = (a: number, b: number) => number;

/** Symmetric costs, with a cheap lower bound that rules out most moves before a true cost is needed. */
export interface Costs {
  count: number;
  cost: Cost;
  bound: Cost;
}

export const tourLength = (tour: number[], { cost }: Costs): number =>
  tour.slice(1).reduce((total, node, i) => total + cost(tour[i], node), 0);

/** NN grows one branch from the entrance; DENN grows two in turn and joins them. */
export function firstTour(costs: Costs, init: Settings['init']): number[] {
  if (init === 'best') {
    const [nn, denn] = [firstTour(costs, 'nn'), firstTour(costs, 'denn')];
    return tourLength(denn, costs) < tourLength(nn, costs) ? denn : nn;
  }
  const left = Array.from({ length: costs.count - 1 }, (_, i) => i + 1);
  const branches = [[0], [0]];
  for (let step = 0; left.length > 0; step++) {
    const branch = branches[init === 'denn' ? step % 2 : 0];
    const here = branch[branch.length - 1];
    const bounds = left.map((node) => costs.bound(here, node));
    let best = bounds.reduce((least, bound, i) => (bound < bounds[least] ? i : least), 0);
    let least = costs.cost(here, left[best]);
    left.forEach((node, i) => {
      if (bounds[i] < least && costs.cost(here, node) < least) [best, least] = [i, costs.cost(here, node)];
    });
    branch.push(...left.splice(best, 1));
  }
  return [...branches[0], ...branches[1].reverse()];
}

/** Each move is made only if it shortens the tour, and says whether it was. */
function movesOn(t: number[], { cost, bound }: Costs) {
  const pays = (oldCost: number, newCost: (c: Cost) => number): boolean =>
    newCost(bound) < oldCost - 1e-9 && newCost(cost) < oldCost - 1e-9;
  const round = (c: Cost, i: number, node: number): number => c(t[i - 1], node) + c(node, t[i + 1]);

  function reverse(i: number, j: number): boolean {
    if (!pays(cost(t[i - 1], t[i]) + cost(t[j], t[j + 1]), (c) => c(t[i - 1], t[j]) + c(t[i], t[j + 1])))
      return false;
    for (; i < j; i++, j--) [t[i], t[j]] = [t[j], t[i]];
    return true;
  }
  function swap(i: number, j: number): boolean {
    if (Math.abs(i - j) < 2) return i !== j && reverse(Math.min(i, j), Math.max(i, j));
    if (!pays(round(cost, i, t[i]) + round(cost, j, t[j]), (c) => round(c, i, t[j]) + round(c, j, t[i])))
      return false;
    [t[i], t[j]] = [t[j], t[i]];
    return true;
  }
  function relocate(i: number, j: number): boolean {
    const gap = j > i ? j : j - 1;
    const [a, b] = [t[gap], t[gap + 1]];
    if (
      i === j ||
      !pays(round(cost, i, t[i]) + cost(a, b), (c) => c(t[i - 1], t[i + 1]) + c(a, t[i]) + c(t[i], b))
    )
      return false;
    t.splice(j, 0, ...t.splice(i, 1));
    return true;
  }
  return { reverse, swap, relocate };
}

const DRAWS_PER_PAIR = { quick: 2, normal: 10, thorough: 60 };
const KICKS_PER_NODE = { quick: 0.5, normal: 3, thorough: 20 };

/** Improves the tour in place. Yields often, with the share of the work done and whether the tour changed. */
export function* refineTour(
  tour: number[],
  costs: Costs,
  heuristic: Refinement,
  { effort, timeLimitS }: Pick<Settings, 'effort' | 'timeLimitS'>,
  random: Random,
): Generator<{ progress: number; improved: boolean }> {
  const last = tour.length - 2;
  if (last < 2) return;
  const { reverse, swap, relocate } = movesOn(tour, costs);
  if (heuristic === 'h4') {
    const edges = Float64Array.from(tour.slice(1), (node, i) => costs.cost(tour[i], node));
    for (let sweep = 1, again = true; again; sweep++) {
      again = false;
      for (let i = 1; i < last; i++) {
        let improved = false;
        for (let j = i + 1; j <= last && !improved; j++) {
          const spare = edges[i - 1] + edges[j] - costs.bound(tour[i - 1], tour[j]);
          improved = spare > 0 && spare > costs.bound(tour[i], tour[j + 1]) && reverse(i, j);
          if (!improved) continue;
          edges.subarray(i, j).reverse();
          for (const k of [i - 1, j]) edges[k] = costs.cost(tour[k], tour[k + 1]);
        }
        again ||= improved;
        yield { progress: 1 - 1 / sweep, improved };
      }
    }
    return;
  }
  const draw = (most = last): number => 1 + randomBelow(random, most);
  const flip = (i: number): boolean => reverse(i, i + 1);
  const kicks = linKernighan(tour, costs, random);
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
