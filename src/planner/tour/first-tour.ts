import type { Settings } from '../../model/settings';
import { tourLength, type Costs } from './costs';

/** NN grows one branch from the entrance; DENN grows two in turn and joins them. */
export function firstTour(costs: Costs, init: Settings['init']): number[] {
  if (init === 'best') {
    const nn = firstTour(costs, 'nn');
    const denn = firstTour(costs, 'denn');
    return tourLength(denn, costs) < tourLength(nn, costs) ? denn : nn;
  }
  const { count, cost, bound, nearest, within } = costs;
  const left = new Uint8Array(count).fill(1, 1);
  const isLeft = (node: number): boolean => left[node] === 1;
  const branches = [[0], [0]];
  for (let step = 0; step < count - 1; step++) {
    const branch = branches[init === 'denn' ? step % 2 : 0];
    const here = branch[branch.length - 1];
    let [best] = nearest(here, 1, isLeft);
    for (const node of within(here, cost(here, best)).filter(isLeft))
      if (bound(here, node) < cost(here, best) && cost(here, node) < cost(here, best)) best = node;
    left[best] = 0;
    branch.push(best);
  }
  return [...branches[0], ...branches[1].reverse()];
}
