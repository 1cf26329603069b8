/** Sums over the cells around each cell. */
import type { Grid } from './model';

/** How many cells make up a distance: at least one. */
export const cellsIn = ({ cellAreaM2 }: Grid, reachM: number): number =>
  Math.max(1, Math.round(reachM / Math.sqrt(cellAreaM2)));

/** For each cell, the mean over the square that reaches so many cells past it. No value may be negative. */
export function meansAround({ columns, rows }: Grid, values: Float32Array, reach: number): Float32Array {
  const means = values.slice();
  const totals = new Float64Array(Math.max(columns, rows) + 1);
  const along = (first: number, count: number, stride: number): void => {
    for (let i = 0; i < count; i++) totals[i + 1] = totals[i] + means[first + i * stride];
    for (let i = 0; i < count; i++)
      means[first + i * stride] =
        (totals[Math.min(count, i + reach + 1)] - totals[Math.max(0, i - reach)]) / (2 * reach + 1);
  };
  for (let row = 0; row < rows; row++) along(row * columns, columns, 1);
  for (let column = 0; column < columns; column++) along(column, rows, columns);
  return means;
}

/** For each cell, the mean of the eight that touch it. */
export const meansOfNeighbours = (grid: Grid, values: Float32Array): Float32Array =>
  meansAround(grid, values, 1).map((mean, cell) => Math.max(0, (9 * mean - values[cell]) / 8));
