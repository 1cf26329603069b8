import type { Point } from './point';
import { boxOf, type Polygon } from './polygon';

/** For rows a step apart on the plane's own grid, the stretches of each that lie in the polygon. */
export function rowsIn(polygon: Polygon, stepM: number): { y: number; fromX: number; toX: number }[] {
  const { minY, maxY } = boxOf(polygon[0]);
  const first = Math.ceil(minY / stepM);
  const crossings = Array.from({ length: Math.max(0, Math.ceil(maxY / stepM) - first) }, (): number[] => []);
  for (const ring of polygon) {
    ring.forEach((a, i) => {
      const b = ring[(i + 1) % ring.length];
      for (
        let row = Math.ceil(Math.min(a.y, b.y) / stepM);
        row < Math.ceil(Math.max(a.y, b.y) / stepM);
        row++
      )
        crossings[row - first]?.push(a.x + ((row * stepM - a.y) / (b.y - a.y)) * (b.x - a.x));
    });
  }
  return crossings.flatMap((xs, row) =>
    xs
      .sort((a, b) => a - b)
      .flatMap((toX, i) => (i % 2 ? [{ y: (first + row) * stepM, fromX: xs[i - 1], toX }] : [])),
  );
}

/** The middles of the square cells in a polygon, row by row from the west. */
export function cellsIn(polygon: Polygon, cellM: number): Point[] {
  const cells: Point[] = [];
  for (const { y, fromX, toX } of rowsIn(polygon, cellM))
    for (let column = Math.ceil(fromX / cellM); column * cellM < toX; column++)
      cells.push({ x: column * cellM, y });
  return cells;
}
