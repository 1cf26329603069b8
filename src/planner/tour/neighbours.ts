/** The nodes that a search tries to join to a node. */
import type { Costs } from './costs';

const NEIGHBOURS = 10;
const PER_QUADRANT = 2;
const NEAREST_BESIDES = 5;

export interface Neighbour {
  other: number;
  cost: number;
}

const byCost = (node: number, others: number[], { cost }: Costs): Neighbour[] =>
  others.map((other) => ({ other, cost: cost(node, other) })).sort((a, b) => a.cost - b.cost);

/** The nearest by true cost, among those that lie nearest. */
export const nearestNeighbours = (node: number, costs: Costs): Neighbour[] =>
  byCost(
    node,
    costs.nearest(node, 2 * NEIGHBOURS, (other) => other !== node),
    costs,
  ).slice(0, NEIGHBOURS);

/** In a tight cluster all the nearest are in the cluster, so the nearest in each quarter of the compass are taken too. */
export function neighboursAllRound(node: number, costs: Costs): Neighbour[] {
  const here = costs.middleOf(node);
  const quadrantOf = (other: number): number => {
    const { x, y } = costs.middleOf(other);
    return x > here.x && y >= here.y ? 0 : y > here.y ? 1 : x < here.x ? 2 : 3;
  };
  const allRound = [0, 1, 2, 3].flatMap((quadrant) =>
    costs.nearest(node, PER_QUADRANT, (other) => other !== node && quadrantOf(other) === quadrant),
  );
  const nearest = nearestNeighbours(node, costs)
    .slice(0, NEAREST_BESIDES)
    .map(({ other }) => other);
  return byCost(node, [...new Set([...nearest, ...allRound])], costs);
}
