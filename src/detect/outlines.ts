/** Between sets of cells and their outlines, which count in cells from the grid's corner. */
import { union } from '../geometry/clip';
import type { Region } from '../geometry/polygon';
import type { Grid } from './model';

export function outlinesOf({ columns, rows }: Grid, isIn: (cell: number) => boolean): Region {
  const runs: Region = [];
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      if (!isIn(y * columns + x)) continue;
      const left = x;
      while (x < columns && isIn(y * columns + x)) x++;
      runs.push([
        [
          { x: left, y },
          { x, y },
          { x, y: y + 1 },
          { x: left, y: y + 1 },
        ],
      ]);
    }
  }
  return union(runs);
}

/** 1 for each cell whose middle is in the region. */
export function cellsWithin({ columns, rows }: Grid, region: Region): Uint8Array {
  const within = new Uint8Array(columns * rows);
  for (const polygon of region) {
    const crossings = Array.from({ length: rows }, (): number[] => []);
    for (const ring of polygon)
      ring.forEach((from, i) => {
        const to = ring[(i + 1) % ring.length];
        const end = Math.min(rows, Math.max(from.y, to.y) - 0.5);
        for (let row = Math.max(0, Math.ceil(Math.min(from.y, to.y) - 0.5)); row < end; row++)
          crossings[row].push(from.x + ((to.x - from.x) * (row + 0.5 - from.y)) / (to.y - from.y));
      });
    crossings.forEach((xs, row) => {
      const ends = xs
        .sort((a, b) => a - b)
        .map((x) => row * columns + Math.min(columns, Math.max(0, Math.round(x))));
      for (let i = 0; i < ends.length; i += 2) within.fill(1, ends[i], ends[i + 1]);
    });
  }
  return within;
}
