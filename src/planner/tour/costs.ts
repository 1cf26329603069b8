/** What a tour search knows of its nodes. A tour lists nodes from node 0, the entrance, back to node 0. */
import { indexBoxes } from '../../geometry/box-index';
import { type Point } from '../../geometry/point';
import { boxGap, type Box } from '../../geometry/polygon';

export type Cost = (a: number, b: number) => number;

export interface Costs {
  count: number;
  /** Symmetric, and perhaps costly to find. */
  cost: Cost;
  /** A cheap lower bound, which rules out most moves before a true cost is needed. */
  bound: Cost;
  middleOf: (node: number) => Point;
  /** The nodes nearest a node's middle, nearest first. */
  nearest: (node: number, count: number, accept?: (other: number) => boolean) => number[];
  /** The other nodes whose bound from this one is under `reach`. */
  within: (node: number, reach: number) => number[];
}

const QUICK_SLOTS = 2 ** 16;

/** A search asks for the same few costs millions of times, and an array answers far sooner than a map. */
function quickened(count: number, cost: Cost): Cost {
  const keys = new Float64Array(QUICK_SLOTS).fill(-1);
  const costs = new Float64Array(QUICK_SLOTS);
  return (a, b) => {
    const key = a * count + b;
    const slot = key & (QUICK_SLOTS - 1);
    if (keys[slot] !== key) {
      costs[slot] = cost(a, b);
      keys[slot] = key;
    }
    return costs[slot];
  };
}

/** Each node lies in a box, and no cost may be less than the gap between two boxes. */
export function costsAmong(boxes: Box[], cost: Cost): Costs {
  const index = indexBoxes(boxes);
  const bound: Cost = (a, b) => boxGap(boxes[a], boxes[b]);
  const middles = boxes.map(({ minX, minY, maxX, maxY }) => ({ x: (minX + maxX) / 2, y: (minY + maxY) / 2 }));
  return {
    count: boxes.length,
    cost: quickened(boxes.length, cost),
    bound,
    middleOf: (node) => middles[node],
    nearest: (node, count, accept) => index.nearest(middles[node].x, middles[node].y, count, accept),
    within(node, reach) {
      const { minX, minY, maxX, maxY } = boxes[node];
      return index
        .search({ minX: minX - reach, minY: minY - reach, maxX: maxX + reach, maxY: maxY + reach })
        .filter((other) => other !== node && bound(node, other) < reach);
    },
  };
}

/** Works out the value for each unordered pair of nodes once, with the lower node first. */
export function oncePerPair<Value>(count: number, find: (low: number, high: number) => Value) {
  const known = new Map<number, Value>();
  return (a: number, b: number): Value => {
    const key = a < b ? a * count + b : b * count + a;
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = find(Math.min(a, b), Math.max(a, b))));
    return value;
  };
}

export const tourLength = (tour: number[], { cost }: Costs): number =>
  tour.slice(1).reduce((total, node, i) => total + cost(tour[i], node), 0);
