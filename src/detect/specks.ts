/**
 * Real soil is strewn with faint specks: stones, straw and algae. They look like seedlings, but seedlings
 * come with plants that are clearly green, so specks count only where such plants are near.
 */
import { clamp } from '../geometry/math';
import { LEAF_MEASURES, type Cells } from './cells';
import type { Grid } from './model';
import { cellsIn, meansAround } from './nearby';

const REACH_M = 2;
/** Specks count for nothing where clear plants cover the first share of the ground, and in full from the second. */
const CLEAR_COVER = { from: 0.001, to: 0.005 };

export function discountSpecks(cells: Cells, grid: Grid): void {
  const reach = cellsIn(grid, REACH_M);
  const clearM2 = meansAround(grid, cells.clearLeaf, reach);
  const groundM2 = meansAround(grid, cells.ground, reach);
  const { from, to } = CLEAR_COVER;
  for (let cell = 0; cell < clearM2.length; cell++) {
    if (cells.leaf[cell] === 0 || groundM2[cell] === 0) continue;
    const trust = clamp((clearM2[cell] / groundM2[cell] - from) / (to - from), 0, 1);
    const kept = trust + ((1 - trust) * cells.clearLeaf[cell]) / cells.leaf[cell];
    for (const measure of LEAF_MEASURES) cells[measure][cell] *= kept;
  }
}
