/** Iterated Lin-Kernighan: chains of reversals over neighbour lists, Or-opt, and local double-bridge kicks. */
import { randomBelow, type Random } from '../../geometry/random';
import type { Costs } from './costs';
import { tourLength } from './costs';
import { nearestNeighbours, neighboursAllRound } from './neighbours';

/** How many candidates are tried at the first depths of a chain; deeper, just the best. */
const BREADTH = [5, 3];
const DEEPEST = 12;
const KICK_SPAN = 50;
/** A wide kick finds its places by up to so many steps from neighbour to neighbour. */
const WALK_STEPS = 20;
const WIDE_KICK_SHARE = 0.5;
const WANDER_EDGES = 2;
const EPSILON = 1e-7;

/** The next link of a chain: an edge to `to`, which frees that node's neighbour. */
interface Option {
  to: number;
  freed: number;
  gain: number;
}

/** Greatest first. The lists are too short to be worth a call to `sort`. */
function addByGain(options: Option[], option: Option): void {
  let i = options.length;
  for (; i > 0 && options[i - 1].gain < option.gain; i--) options[i] = options[i - 1];
  options[i] = option;
}

/** A cyclic order whose changes can be taken back. */
function cycleOf(nodes: number[]) {
  const count = nodes.length;
  const order = Int32Array.from(nodes);
  const place = new Int32Array(count);
  order.forEach((node, i) => (place[node] = i));
  const journal: number[] = [];
  const step = (node: number, by: number): number => order[(place[node] + by + count) % count];

  function reverse(from: number, length: number): void {
    for (let i = from, j = (from + length - 1) % count, left = length >> 1; left > 0; left--) {
      const node = order[i];
      place[(order[i] = order[j])] = i;
      place[(order[j] = node)] = j;
      i = i + 1 === count ? 0 : i + 1;
      j = j === 0 ? count - 1 : j - 1;
    }
  }
  /** Replaces edges a-b and c-d, which run the same way round, by a-c and b-d. */
  function exchange(a: number, b: number, c: number, d: number): void {
    const forward = step(a, 1) === b;
    const first = place[forward ? b : a];
    const last = place[forward ? c : d];
    const inner = ((last - first + count) % count) + 1;
    // Reversing the rest of the cycle does the same, so the shorter part is taken.
    const from = 2 * inner <= count ? first : (last + 1) % count;
    const length = Math.min(inner, count - inner);
    reverse(from, length);
    journal.push(from, length);
  }
  function undoTo(mark: number): void {
    while (journal.length > mark) {
      const length = journal.pop()!;
      reverse(journal.pop()!, length);
    }
  }
  const stepsFrom = (a: number, b: number): number => (place[b] - place[a] + count) % count;
  return { step, stepsFrom, exchange, undoTo, journal };
}

/** Improves the tour in place, one kick for each value taken; says whether that kick shortened it.
 * A wide search also looks, and kicks, across the gaps between clusters. */
export function* linKernighan(
  tour: number[],
  costs: Costs,
  random: Random,
  isWide = false,
): Generator<boolean, never> {
  const { count, cost } = costs;
  const { step, stepsFrom, exchange, undoTo, journal } = cycleOf(tour.slice(0, -1));
  const near = Array.from({ length: count }, (_, node) =>
    (isWide ? neighboursAllRound : nearestNeighbours)(node, costs),
  );
  const waiting = new Set(tour);
  const joined: number[] = [];

  /** Edge first-last is open, with `gain` in hand. Returns what closing the tour saves, or 0 with nothing changed. */
  function chain(first: number, last: number, gain: number, floor: number, depth: number): number {
    const back = step(first, 1) === last ? -1 : 1;
    const options: Option[] = [];
    for (let i = 0; i < near[last].length; i++) {
      const { other: to, cost: added } = near[last][i];
      if (added >= gain - floor) break;
      const freed = step(to, back);
      if (to !== first && freed !== last && !joined.includes(to))
        addByGain(options, { to, freed, gain: gain - added + cost(to, freed) });
    }
    for (let i = 0; i < Math.min(options.length, BREADTH[depth] ?? 1); i++) {
      const { to, freed, gain: open } = options[i];
      const mark = journal.length;
      const closedGain = costs.bound(freed, first) < open ? open - cost(freed, first) : 0;
      exchange(first, last, freed, to);
      joined.push(to, last);
      const deeper = depth < DEEPEST ? chain(first, freed, open, Math.max(floor, closedGain), depth + 1) : 0;
      joined.pop();
      joined.pop();
      if (deeper > 0 || closedGain > floor + EPSILON) {
        waiting.add(first).add(last).add(to).add(freed);
        return deeper || closedGain;
      }
      undoTo(mark);
    }
    return 0;
  }

  /** Moves up to three nodes, starting at `head`, to beside one of its neighbours. */
  function orOpt(head: number, way: number): number {
    const before = step(head, -way);
    const moving: number[] = [];
    for (let length = 1; length <= 3 && length + 4 <= count; length++) {
      const tail = step(head, way * (length - 1));
      const after = step(head, way * length);
      moving.push(tail);
      const freedGain = cost(before, head) + cost(tail, after) - cost(before, after);
      for (const { other: c, cost: added } of near[head]) {
        if (added >= freedGain) break;
        const d = step(c, way);
        if (moving.includes(c) || c === before || c === after || d === before) continue;
        const gain = freedGain + cost(c, d) - added - cost(tail, d);
        if (gain <= EPSILON) continue;
        exchange(before, head, c, d);
        exchange(before, c, after, tail);
        if (length > 1) exchange(c, tail, head, d);
        for (const node of [before, head, tail, after, c, d]) waiting.add(node);
        return gain;
      }
    }
    return 0;
  }

  function descend(): number {
    let saved = 0;
    for (const node of waiting) {
      waiting.delete(node);
      for (const way of [1, -1])
        saved += chain(node, step(node, way), cost(node, step(node, way)), 0, 0) || orOpt(node, way);
    }
    return saved;
  }

  /** The lengths of two stretches after a node: short ones, or ones that end near it however far round the tour. */
  function stretchesAfter(a: number): number[] {
    if (isWide && random() < WIDE_KICK_SHARE) {
      const steps = 1 + randomBelow(random, WALK_STEPS);
      const walk = (): number => {
        let node = a;
        for (let i = 0; i < steps; i++) node = near[node][randomBelow(random, near[node].length)].other;
        return stepsFrom(a, node);
      };
      const [first, second] = [walk(), walk()].sort((p, q) => p - q);
      if (first > 0 && second > first && second < count - 1) return [first, second - first];
    }
    const span = Math.min(KICK_SPAN, Math.floor((count - 2) / 2));
    return [1 + randomBelow(random, span), 1 + randomBelow(random, span)];
  }

  /** Swaps two stretches that follow each other, and returns what that adds. */
  function kick(): number {
    const a = randomBelow(random, count);
    const [one, two] = stretchesAfter(a);
    const [b, c, d, e, f] = [1, one, one + 1, one + two, one + two + 1].map((by) => step(a, by));
    exchange(a, b, e, f);
    if (two > 1) exchange(a, e, d, c);
    if (one > 1) exchange(e, c, b, f);
    for (const node of [a, b, c, d, e, f]) waiting.add(node);
    return cost(a, d) + cost(e, b) + cost(c, f) - cost(a, b) - cost(c, d) - cost(e, f);
  }

  const meanEdge = isWide ? tourLength(tour, costs) / count : 0;
  let overBest = 0;
  for (let added = 0; ; added = count < 4 ? 0 : kick()) {
    const saved = count < 4 ? 0 : descend() - added;
    // A wide search may wander a little above its best, which gets it out of a poor order of clusters.
    const slack = isWide && saved < 0 ? WANDER_EDGES * meanEdge * random() : 0;
    if (saved < 0 && overBest - saved > slack) undoTo(0);
    else overBest -= saved;
    journal.length = 0;
    const isBest = overBest < -EPSILON;
    if (isBest) for (let i = 1; i < count; i++) tour[i] = step(0, i);
    overBest = Math.max(0, overBest);
    yield isBest;
  }
}
