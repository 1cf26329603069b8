/** How much liquid lands where. A dose of 1 is what one straight pass leaves at the set rate. */
import { indexBoxes } from '../geometry/box-index';
import { cellsIn } from '../geometry/cells';
import { sum } from '../geometry/math';
import { direction, distance, lerp, type Point } from '../geometry/point';
import { boxOf, regionArea, type Region } from '../geometry/polygon';
import { type DoseClass } from '../model/plan';

/** A straight piece of sprayed track. */
export interface WetPiece {
  from: Point;
  to: Point;
  /** 1 for a pump that follows ground speed; for a constant flow, the set speed over the true one. */
  dose: number;
}

const TOO_LITTLE = 0.5;
const TOO_MUCH = 2;

/** Drops scatter with a standard deviation of a tenth of the swath. Beyond two and a half of those, none is counted. */
const SCATTER_SWATHS = 0.1;
const SCATTER_REACH = 2.5;
const LONGEST_PIECE_SWATHS = 3;
const CELL_SWATHS = 1 / 6;
const MOST_CELLS = 200_000;

/** The share of drops that land short of a line, given in reaches: a polynomial within 1% of the normal curve. */
function shareShortOf(reaches: number): number {
  if (reaches <= -1) return 0;
  if (reaches >= 1) return 1;
  const square = reaches * reaches;
  return 0.5 + (reaches * (15 - 10 * square + 3 * square * square)) / 16;
}

export const piecesAlong = (line: Point[], dose = 1): WetPiece[] =>
  line.slice(1).map((to, i) => ({ from: line[i], to, dose }));

/** Gives the dose at any point. */
export function doseField(pieces: WetPiece[], widthM: number): (at: Point) => number {
  const reachM = SCATTER_REACH * SCATTER_SWATHS * widthM;
  // Short pieces have tight boxes.
  const short = pieces.flatMap(({ from, to, dose }) => {
    const count = Math.ceil(distance(from, to) / (LONGEST_PIECE_SWATHS * widthM));
    const way = direction(from, to);
    const lengthM = distance(from, to) / count;
    return Array.from({ length: count }, (_, i) => {
      const start = lerp(from, to, i / count);
      return {
        start,
        way,
        lengthM,
        dose,
        box: boxOf([start, lerp(from, to, (i + 1) / count)], widthM / 2 + reachM),
      };
    });
  });
  const index = indexBoxes(short.map(({ box }) => box));
  return ({ x, y }) =>
    sum(index.search({ minX: x, minY: y, maxX: x, maxY: y }), (i) => {
      const { start, way, lengthM, dose } = short[i];
      const alongM = (x - start.x) * way.x + (y - start.y) * way.y;
      const acrossM = Math.abs((y - start.y) * way.x - (x - start.x) * way.y);
      const along = shareShortOf(alongM / reachM) - shareShortOf((alongM - lengthM) / reachM);
      return dose * along * shareShortOf((widthM / 2 - acrossM) / reachM);
    });
}

export interface DoseGrid {
  cellM: number;
  /** Rows of cells in one class, each as the line along its middle from west to east. */
  rows: Record<DoseClass, [Point, Point][]>;
  /** Of the weeds' area. */
  shares: Record<DoseClass, number>;
  mean: number;
}

/** The dose on some weeds, cell by cell. */
export function doseGrid(pieces: WetPiece[], weeds: Region, widthM: number): DoseGrid {
  const cellM = Math.max(CELL_SWATHS * widthM, Math.sqrt(regionArea(weeds) / MOST_CELLS));
  const doseAt = doseField(pieces, widthM);
  const rows: DoseGrid['rows'] = { little: [], right: [], much: [] };
  const counts = { little: 0, right: 0, much: 0 };
  let total = 0;
  for (const polygon of weeds) {
    for (const { x, y } of cellsIn(polygon, cellM)) {
      const dose = doseAt({ x, y });
      const kind = dose < TOO_LITTLE ? 'little' : dose > TOO_MUCH ? 'much' : 'right';
      const last = rows[kind].at(-1);
      const end = { x: x + cellM / 2, y };
      if (last && last[1].y === y && Math.abs(last[1].x - x) < cellM) last[1] = end;
      else rows[kind].push([{ x: x - cellM / 2, y }, end]);
      counts[kind]++;
      total += dose;
    }
  }
  const cells = counts.little + counts.right + counts.much || 1;
  const shares = { little: counts.little / cells, right: counts.right / cells, much: counts.much / cells };
  return { cellM, rows, shares, mean: total / cells };
}
