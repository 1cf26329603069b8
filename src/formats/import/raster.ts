/** Reads rasters window by window, so that memory does not grow with their size. */
import { union } from '../../geometry/clip';
import { planeAt, type LonLat } from '../../geometry/plane';
import { distance } from '../../geometry/point';
import { closed, type Region } from '../../geometry/polygon';
import { InputError } from '../../model/errors';
import type { GeoPolygon } from '../../model/job';
import { FILE_LIMITS } from '../limits';
import type { Raster, ToDegrees } from './layer';

export type Progress = (share: number) => void;
const LEAST_CELL_M = 0.25;

export async function eachRow(
  raster: Raster,
  visit: (values: ArrayLike<number>, start: number, row: number) => void,
  progress?: Progress,
): Promise<void> {
  for (let first = 0; first < raster.height; first += raster.windowRows) {
    const end = Math.min(raster.height, first + raster.windowRows);
    const values = await raster.rows(first, end);
    for (let row = first; row < end; row++)
      visit(values, (row - first) * raster.width * (raster.isPhoto ? 3 : 1), row);
    progress?.(end / raster.height);
  }
}

/** Outlines of the cells that hold any weed pixel. A cell is a whole number of pixels. */
export async function weedCells(
  name: string,
  raster: Raster,
  toDegrees: ToDegrees,
  isWeed: (value: number) => boolean,
  cellM?: number,
  progress?: Progress,
): Promise<GeoPolygon[]> {
  const { width, height, noData } = raster;
  const at = (column: number, row: number): LonLat => toDegrees(raster.place(column, row));
  const plane = planeAt(at(0, 0));
  const [across, down] = [at(1, 0), at(0, 1)].map((corner) => {
    const pixelM = distance({ x: 0, y: 0 }, plane.toMetres(corner));
    return Math.max(
      1,
      cellM === undefined ? Math.ceil(LEAST_CELL_M / pixelM - 0.05) : Math.round(cellM / pixelM),
    );
  });
  const cells = new Uint8Array(Math.ceil(width / across) + 1);
  const runs: Region = [];
  let last = NaN;
  let weed = false;
  await eachRow(
    raster,
    (values, start, row) => {
      for (let column = 0; column < width; column++) {
        const value = values[start + column];
        if (value !== last) weed = (last = value) !== noData && !Number.isNaN(value) && isWeed(value);
        if (weed) cells[Math.floor(column / across)] = 1;
      }
      if ((row + 1) % down !== 0 && row + 1 < height) return;
      const top = row - (row % down);
      const bottom = row + 1;
      for (let from = cells.indexOf(1); from >= 0;) {
        const to = cells.indexOf(0, from);
        const left = from * across;
        const right = Math.min(width, to * across);
        runs.push([
          [
            { x: left, y: top },
            { x: right, y: top },
            { x: right, y: bottom },
            { x: left, y: bottom },
          ],
        ]);
        from = cells.indexOf(1, to);
      }
      cells.fill(0);
      if (runs.length > FILE_LIMITS.weedRuns)
        throw new InputError(
          `${name} has too many specks of weed to outline: choose a larger cell or a stricter rule.`,
        );
    },
    progress,
  );
  return union(runs).map((polygon) => polygon.map((ring) => closed(ring).map(({ x, y }) => at(x, y))));
}
