/** From what each cell holds to its score: 0 is clean, 0.5 and over is weed, and NaN is no ground. */
import { clamp } from '../geometry/math';
import type { Grid } from './model';
import type { Survey } from './survey';

/** A cell with this much weed leaf, a seedling's worth, may be taken. */
const LEAST_LEAF_M2 = 3e-4;
/** Among rows, the cut-off rises until it leaves out this share of the weed leaf, much of which is doubtful... */
const LEFT_OUT = 0.04;
/** ...but a cell with this much weed cover is always taken, however thick the weeds are elsewhere. */
const MOST_COVER = 0.015;
/** A cell that the picture only partly shows is judged as if the rest were alike, up to this many times over. */
const MOST_SCALING = 2;
/** Weeds come in patches, so weedy neighbours add up to this share of the cut-off: never enough alone. */
const NEIGHBOURS = 0.4;

export function wholeCellScale({ grid, cells }: Survey, cell: number): number {
  return Math.min(MOST_SCALING, grid.cellAreaM2 / cells.ground[cell]);
}

function cutOffM2(survey: Survey): number {
  const sorted = survey.cells.weedLeaf.filter((leafM2) => leafM2 > 0).sort();
  let left = LEFT_OUT * sorted.reduce((total, leafM2) => total + leafM2, 0);
  const found = sorted.find((leafM2) => (left -= leafM2) < 0) ?? 0;
  return clamp(found, LEAST_LEAF_M2, Math.max(LEAST_LEAF_M2, MOST_COVER * survey.grid.cellAreaM2));
}

/** The mean of the cells around one. */
function around({ columns, rows }: Grid, values: Float32Array, cell: number): number {
  const column = cell % columns;
  const row = Math.floor(cell / columns);
  let total = -values[cell];
  for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++)
    for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++)
      total += values[y * columns + x];
  return Math.max(0, total / 8);
}

/** On fallow, and where no rows were found, every plant is a weed. */
export function scoresOf(survey: Survey, isFallow: boolean): Float32Array {
  const { cells, grid } = survey;
  const byRows = !isFallow && survey.wave !== undefined;
  const halfM2 = byRows ? cutOffM2(survey) : LEAST_LEAF_M2;
  return (byRows ? cells.weedLeaf : cells.leaf).map((seenM2, cell, seen) => {
    if (cells.ground[cell] === 0) return NaN;
    const nearM2 = around(grid, seen, cell);
    const leafM2 = seenM2 * wholeCellScale(survey, cell) + (NEIGHBOURS * halfM2 * nearM2) / (nearM2 + halfM2);
    return leafM2 / (leafM2 + halfM2);
  });
}
