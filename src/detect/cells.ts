/** What is measured in each cell: all that is kept of a picture once it has been read. */
import type { Point } from '../geometry/point';
import { refusal } from '../model/errors';
import { amount, words } from '../model/message';
import type { Frame, Grid, Picture } from './model';
import type { Scan } from './scan';
import type { View } from './view';

/** Sums over a cell's plants. The first four are in m². */
export const LEAF_MEASURES = [
  'leaf',
  /** Leaf times the chance that it is weed, by the rows. All of the leaf, where there are no rows. */
  'weedLeaf',
  'smallLeaf',
  'betweenLeaf',
  /** Over the leaf: its plants' tint, and the logarithm of their peak. */
  'leafTint',
  'leafPeak',
] as const;

/** Sums over a cell. */
const MEASURES = [
  ...LEAF_MEASURES,
  /** In m²: the leaf that no speck of soil could pass for, and the part of that which stands well off the rows. */
  'clearLeaf',
  'plainWeedLeaf',
  'ground',
  /** Over the ground. */
  'greenness',
  'tint',
  'brightness',
  'roughness',
] as const;

export type Cells = Record<(typeof MEASURES)[number], Float32Array>;

const CELL_M = { least: 0.05, most: 50 };
/** With what teaching adds, these take about half a gigabyte. */
const MOST_CELLS = 5e6;
/** A cell within this share of a whole number of pixels is made whole. */
const SNAP = 0.01;

export function gridOver({ name, width, height, pixelM }: Picture, cellM: number): Grid {
  if (!(cellM >= CELL_M.least && cellM <= CELL_M.most))
    throw refusal(
      'cell-size',
      words`A cell must be ${{ from: CELL_M.least, value: CELL_M.most, unit: 'm' }} wide${{ flag: '--cell' }}.`,
    );
  const [x, y] = [cellM / pixelM.x, cellM / pixelM.y].map((pixels) =>
    Math.max(1, Math.abs(pixels / Math.round(pixels) - 1) < SNAP ? Math.round(pixels) : pixels),
  );
  const columns = Math.ceil(width / x);
  const rows = Math.ceil(height / y);
  if (columns * rows > MOST_CELLS) {
    const enoughM = Math.ceil(10.1 * Math.sqrt((width * pixelM.x * height * pixelM.y) / MOST_CELLS)) / 10;
    throw refusal(
      'too-many-cells',
      words`${name} has over ${MOST_CELLS / 1e6} million cells: crop it to the field, or make the cells at least ${amount(enoughM, 'm')}${{ flag: '--cell' }}.`,
    );
  }
  return { columns, rows, cellPixels: { x, y }, cellAreaM2: x * pixelM.x * y * pixelM.y };
}

export const emptyCells = ({ columns, rows }: Grid): Cells =>
  Object.fromEntries(MEASURES.map((measure) => [measure, new Float32Array(columns * rows)])) as Cells;

/** Adds a block's pixels to their cells. */
export function addGround(cells: Cells, grid: Grid, scan: Scan, view: View, block: Frame): void {
  const side: Point = { x: grid.cellPixels.x / scan.step, y: grid.cellPixels.y / scan.step };
  const pixelAreaM2 = scan.pixelM.x * scan.pixelM.y;
  const right = block.left + block.width;
  for (let y = block.top; y < block.top + block.height; y++) {
    const line = (y - view.top) * view.width - view.left;
    const row = Math.min(grid.rows - 1, Math.floor((y + 0.5) / side.y));
    for (let x = block.left; x < right;) {
      const column = Math.floor((x + 0.5) / side.x);
      const end = Math.min(right, Math.max(x + 1, Math.ceil((column + 1) * side.x - 0.5)));
      let count = 0;
      let greenness = 0;
      let tint = 0;
      let brightness = 0;
      let roughness = 0;
      let last = NaN;
      for (let i = line + x; i < line + end; i++) {
        if (Number.isNaN(view.greenness[i])) continue;
        if (count++ > 0) roughness += Math.abs(view.brightness[i] - last);
        last = view.brightness[i];
        greenness += view.greenness[i];
        tint += view.tint[i];
        brightness += last;
      }
      const cell = row * grid.columns + Math.min(grid.columns - 1, column);
      cells.ground[cell] += count * pixelAreaM2;
      cells.greenness[cell] += greenness * pixelAreaM2;
      cells.tint[cell] += tint * pixelAreaM2;
      cells.brightness[cell] += brightness * pixelAreaM2;
      cells.roughness[cell] += roughness * pixelAreaM2;
      x = end;
    }
  }
}
