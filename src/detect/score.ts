/** From what each cell holds to its score: 0 is clean, 0.5 and over is weed, and NaN is no ground. */
import { clamp } from '../geometry/math';
import { cellsIn, meansAround, meansOfNeighbours } from './nearby';
import type { Survey } from './survey';
import { total } from './total';

/** A cell with this much weed leaf, a seedling's worth, may be taken. */
const LEAST_LEAF_M2 = 3e-4;
/** Among rows, the cut-off rises until it leaves out this share of the weed leaf, much of which is doubtful... */
const LEFT_OUT = 0.065;
/** ...but a cell with this much weed cover is always taken, however thick the weeds are elsewhere. */
const MOST_COVER = 0.05;
/** A cell that the picture only partly shows is judged as if the rest were alike, up to this many times over. */
const MOST_SCALING = 2;
/** Weeds come in patches, so weedy neighbours add up to this share of the cut-off: never enough alone. */
const NEIGHBOURS = 0.3;
/** Inside a patch, weeds stand among the crop too. Neighbours of this mean score count, and then are enough alone. */
const PATCH = { from: 0.2, enough: 0.53 };
/** A plain weed between the rows, 4 cm across, is always taken. It adds no more than so many cut-offs. */
const PLAIN = { leafM2: 12e-4, most: 1.5 };
/** As pixels grow between these sizes, smeared colour hides up to so many times the weed leaf that shows. */
const SMEARING = { fromM: 0.01, toM: 0.03, most: 1.7, reachM: 0.5 };

export function wholeCellScale({ grid, cells }: Survey, cell: number): number {
  return Math.min(MOST_SCALING, grid.cellAreaM2 / cells.ground[cell]);
}

function cutOffM2(survey: Survey): number {
  const sorted = survey.cells.weedLeaf.filter((leafM2) => leafM2 > 0).sort();
  let left = LEFT_OUT * total(sorted);
  const found = sorted.find((leafM2) => (left -= leafM2) < 0) ?? 0;
  return clamp(found, LEAST_LEAF_M2, Math.max(LEAST_LEAF_M2, MOST_COVER * survey.grid.cellAreaM2));
}

/** The weed leaf that smeared colour is expected to have hidden in each cell, going by what shows around it. */
function smearedAwayM2({ grid, cells, smearedPixelM }: Survey): Float32Array {
  const { fromM, toM, most, reachM } = SMEARING;
  const lost = most * clamp((smearedPixelM - fromM) / (toM - fromM), 0, 1);
  const reach = cellsIn(grid, reachM);
  const nearM2 = meansAround(grid, meansAround(grid, cells.weedLeaf, reach), reach);
  // Larger cells hold their own surroundings.
  const share = lost * Math.min(1, reachM ** 2 / grid.cellAreaM2);
  return nearM2.map((leafM2) => share * leafM2);
}

/** Each cell's leaf, and a little for its neighbours', in cut-offs. */
function amountsOf(survey: Survey, leaf: Float32Array, halfM2: number): Float32Array {
  return meansOfNeighbours(survey.grid, leaf).map(
    (nearM2, cell) =>
      (leaf[cell] * wholeCellScale(survey, cell)) / halfM2 + (NEIGHBOURS * nearM2) / (nearM2 + halfM2),
  );
}

/** Adds the weeds that the crop or the compression hides, and lifts those that anyone can see. */
function amountsAmongRows(survey: Survey): Float32Array {
  const { cells, grid } = survey;
  const halfM2 = cutOffM2(survey);
  const smearedM2 = smearedAwayM2(survey);
  const weediness = meansOfNeighbours(
    grid,
    cells.weedLeaf.map((leafM2) => leafM2 / (leafM2 + halfM2)),
  );
  return amountsOf(survey, cells.weedLeaf, halfM2).map((seen, cell) => {
    const inCrop =
      cells.leaf[cell] > halfM2
        ? (Math.max(0, weediness[cell] - PATCH.from) / (PATCH.enough - PATCH.from)) ** 2
        : 0;
    const plain = Math.min(PLAIN.most, cells.plainWeedLeaf[cell] / PLAIN.leafM2);
    return Math.max(plain, seen + inCrop + smearedM2[cell] / halfM2);
  });
}

/** On fallow, and where no rows were found, every plant is a weed. */
export function scoresOf(survey: Survey, isFallow: boolean): Float32Array {
  const { leaf, ground } = survey.cells;
  const amounts =
    !isFallow && survey.wave ? amountsAmongRows(survey) : amountsOf(survey, leaf, LEAST_LEAF_M2);
  return amounts.map((amount, cell) => (ground[cell] === 0 ? NaN : amount / (amount + 1)));
}
