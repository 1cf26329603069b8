/** From what each cell holds to its score: 0 is clean, 0.5 and over is weed, and NaN is no ground. */
import { clamp } from '../geometry/math';
import type { Survey } from './survey';

/** A cell with this much weed leaf, a seedling's worth, may be taken. */
const LEAST_LEAF_M2 = 3e-4;
/** Among rows, the cut-off rises until it leaves out this share of the weed leaf, much of which is doubtful... */
const LEFT_OUT = 0.04;
/** ...but a cell with this much weed cover is always taken, however thick the weeds are elsewhere. */
const MOST_COVER = 0.015;
/** A cell that the picture only partly shows is judged as if the rest were alike, up to this many times over. */
const MOST_SCALING = 2;

export function wholeCellScale({ grid, cells }: Survey, cell: number): number {
  return Math.min(MOST_SCALING, grid.cellAreaM2 / cells.ground[cell]);
}

function cutOffM2(survey: Survey): number {
  const sorted = survey.cells.weedLeaf.filter((leafM2) => leafM2 > 0).sort();
  let left = LEFT_OUT * sorted.reduce((total, leafM2) => total + leafM2, 0);
  const found = sorted.find((leafM2) => (left -= leafM2) < 0) ?? 0;
  return clamp(found, LEAST_LEAF_M2, Math.max(LEAST_LEAF_M2, MOST_COVER * survey.grid.cellAreaM2));
}

/** On fallow, and where no rows were found, every plant is a weed. */
export function scoresOf(survey: Survey, isFallow: boolean): Float32Array {
  const { cells } = survey;
  const byRows = !isFallow && survey.wave !== undefined;
  const halfM2 = byRows ? cutOffM2(survey) : LEAST_LEAF_M2;
  return (byRows ? cells.weedLeaf : cells.leaf).map((seenM2, cell) => {
    if (cells.ground[cell] === 0) return NaN;
    const leafM2 = seenM2 * wholeCellScale(survey, cell);
    return leafM2 / (leafM2 + halfM2);
  });
}
