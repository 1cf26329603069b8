/** The one pass over a picture: its plants, its rows, and what each cell holds. Scoring then takes no reading. */
import { sum } from '../geometry/math';
import type { Point } from '../geometry/point';
import { indexFor } from './bands';
import { addGround, emptyCells, gridOver, type Cells } from './cells';
import { addLook, evidenceOf, lookOf, noLooks, type Looks } from './looks';
import { cellAt, type Band, type Frame, type Grid, type Picture } from './model';
import { oddsByPlace } from './place';
import type { Tufts } from './plants';
import { chanceOf } from './regression';
import { rowsOf, type RowFix, type Rows } from './rows';
import { BLOCK_M, blocksIn, scanOf, type Scan } from './scan';
import { discountSpecks } from './specks';
import { total } from './total';
import { commonest, wavesIn, type Wave } from './waves';

export interface Survey {
  grid: Grid;
  cells: Cells;
  /** The commonest rows, if any were found. */
  wave?: Wave;
  /** The share of the leaf that lies where no rows were found. */
  rowlessShare: number;
  isSoilInSight: boolean;
  /** A pixel's size if the picture's colour is smeared, and else 0. */
  smearedPixelM: number;
}

export interface SurveyOptions {
  bands: Band[];
  cellM: number;
  /** Gets the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
  /** For showing the picture: is told how it will be read, and returns what gets each window's bands. */
  watcher?: (scan: Scan) => (planes: Float32Array[], window: Frame) => void;
}

/** Coarser pixels cannot show the gap between rows. */
const COARSEST_FOR_ROWS_M = 0.125;
const SMALL_PLANT_M2 = 0.005;
const BETWEEN_ROWS = 0.25;
/** A clear plant whose middle is this many spacings from a row is plainly a weed. */
const PLAINLY_OFF_ROWS = 0.2;
/** Rows less regular than this have ended. */
const TRACE_OF_ROWS = 0.1;
/** Only where rows are this regular is it clear which plants are on them. */
const CLEAR_ROWS = 0.3;
/** With less of its leaf among rows, a picture has none: a stray line of weeds is no crop. */
const LEAST_ROW_SHARE = 0.1;
/** Where specks make up all but this share of the leaf, its rows are only ridges or wheel tracks. */
const LEAST_PLANT_SHARE = 0.25;
/** Chances under this count for less still, or a large crop would add up to a small weed. */
const SLIGHT_CHANCE = 0.1;
/** Tufts wait to be judged until this many have been seen, so that looks are learnt from a hectare or so. */
const MOST_WAITING = 1e6;

/** Tufts whose place has been judged, and whose looks have not. */
interface Waiting {
  cell: number[];
  leafM2: number[];
  odds: number[];
  look: number[];
}

interface Tally {
  cells: Cells;
  cellOf: (x: number, y: number) => number | undefined;
  looks: Looks;
  waiting: Waiting;
  /** Each block's sets of rows, with the leaf that keeps to them. */
  sightings: { wave: Wave; weight: number }[];
  rowlessM2: number;
}

function judgeWaiting({ cells, looks, waiting }: Tally): void {
  const evidence = evidenceOf(looks);
  waiting.cell.forEach((cell, i) => {
    const chance = chanceOf(waiting.odds[i] + evidence[waiting.look[i]]);
    cells.weedLeaf[cell] += (waiting.leafM2[i] * chance * chance) / (chance + SLIGHT_CHANCE);
  });
  for (const list of [waiting.cell, waiting.leafM2, waiting.odds, waiting.look]) list.length = 0;
}

function addLeaf({ cells, cellOf }: Tally, { x, y, leafM2, plant }: Tufts, hasRows: boolean): void {
  for (let i = 0; i < x.length; i++) {
    const cell = cellOf(x[i], y[i]);
    if (cell === undefined) continue;
    cells.leaf[cell] += leafM2[i];
    cells.clearLeaf[cell] += leafM2[i] * plant[i].clearness;
    cells.leafTint[cell] += leafM2[i] * plant[i].tint;
    cells.leafPeak[cell] += leafM2[i] * Math.log(plant[i].peak);
    if (plant[i].areaM2 < SMALL_PLANT_M2) cells.smallLeaf[cell] += leafM2[i];
    if (!hasRows) cells.weedLeaf[cell] += leafM2[i];
  }
}

/** Where two sets of rows meet, a tuft goes with the more regular one. */
function fixAmong(sets: Rows[], x: number, y: number): { set: number; fix: RowFix } {
  let best = { set: 0, fix: sets[0](x, y) };
  for (let set = 1; set < sets.length; set++) {
    const fix = sets[set](x, y);
    if (fix.regularity > best.fix.regularity) best = { set, fix };
  }
  return best;
}

/** Where two sets of rows meet, the crop of one stands between the rows of the other. */
const isOffAllRows = (sets: Rows[], { x, y }: Point): boolean =>
  sets
    .map((rows) => rows(x, y))
    .every(({ offset, regularity }) => offset > PLAINLY_OFF_ROWS || regularity < TRACE_OF_ROWS);

function addAmongRows(tally: Tally, tufts: Tufts, waves: Wave[], sets: Rows[]): void {
  const { cells, looks, waiting } = tally;
  const fixes = tufts.x.map((x, i) => fixAmong(sets, x, tufts.y[i]));
  const usualCropCover = sum(fixes, ({ fix }) => fix.cropCover) / fixes.length;
  const sightings = waves.map((wave) => ({ wave, weight: 0 }));
  fixes.forEach(({ set, fix }, i) => {
    const cell = tally.cellOf(tufts.x[i], tufts.y[i]);
    if (cell === undefined) return;
    const plant = tufts.plant[i];
    const leafM2 = tufts.leafM2[i];
    const look = lookOf(plant);
    const { offset } = sets[set](plant.x, plant.y);
    if (fix.regularity > CLEAR_ROWS) addLook(looks, look, offset, leafM2);
    if (fix.offset > BETWEEN_ROWS) cells.betweenLeaf[cell] += leafM2;
    if (fix.offset > PLAINLY_OFF_ROWS && isOffAllRows(sets, plant))
      cells.plainWeedLeaf[cell] += leafM2 * plant.clearness;
    sightings[set].weight += leafM2 * fix.regularity;
    waiting.cell.push(cell);
    waiting.leafM2.push(leafM2);
    waiting.odds.push(oddsByPlace(fix, offset, usualCropCover));
    waiting.look.push(look);
  });
  tally.sightings.push(...sightings);
  if (waiting.cell.length > MOST_WAITING) judgeWaiting(tally);
}

export async function surveyOf(picture: Picture, options: SurveyOptions): Promise<Survey> {
  const { bands, cellM, onProgress, signal } = options;
  const index = indexFor(picture, bands);
  const grid = gridOver(picture, cellM);
  const scan = await scanOf(picture, index);
  const { pixelM } = scan;
  const cells = emptyCells(grid);
  const tally: Tally = {
    cells,
    cellOf: (x, y) => cellAt(grid, { x: x / picture.pixelM.x, y: y / picture.pixelM.y }),
    looks: noLooks(),
    waiting: { cell: [], leafM2: [], odds: [], look: [] },
    sightings: [],
    rowlessM2: 0,
  };
  let pixelsRead = 0;
  const blocks = blocksIn({ ...scan, watch: options.watcher?.(scan) }, (view, frame) => {
    signal?.throwIfAborted();
    addGround(cells, grid, scan, view, frame);
    pixelsRead += frame.width * frame.height;
    onProgress?.(pixelsRead / (scan.width * scan.height));
  });
  const mayShowRows = Math.max(pixelM.x, pixelM.y) <= COARSEST_FOR_ROWS_M;
  for await (const { frame, tufts, around } of blocks) {
    if (tufts.x.length === 0) continue;
    const middle: Point = {
      x: (frame.left + frame.width / 2) * pixelM.x,
      y: (frame.top + frame.height / 2) * pixelM.y,
    };
    const waves = mayShowRows ? wavesIn(around, middle, 3 * BLOCK_M) : [];
    addLeaf(tally, tufts, waves.length > 0);
    if (waves.length === 0) tally.rowlessM2 += sum(tufts.leafM2, (leafM2) => leafM2);
    else {
      const sets = waves.map((wave) => rowsOf(around, wave, middle, BLOCK_M));
      addAmongRows(tally, tufts, waves, sets);
    }
  }
  judgeWaiting(tally);

  const leafM2 = total(cells.leaf);
  const rowlessShare = leafM2 > 0 ? Math.min(1, tally.rowlessM2 / leafM2) : 1;
  discountSpecks(cells, grid);
  const arePlants = total(cells.leaf) > LEAST_PLANT_SHARE * leafM2;
  const wave = arePlants && 1 - rowlessShare >= LEAST_ROW_SHARE ? commonest(tally.sightings) : undefined;
  const smearedPixelM = picture.isColourSmeared ? Math.max(picture.pixelM.x, picture.pixelM.y) : 0;
  return { grid, cells, wave, rowlessShare, isSoilInSight: scan.soil !== undefined, smearedPixelM };
}
