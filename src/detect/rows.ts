/** Follows a set of rows from place to place, since no drill runs quite straight. */
import { clamp } from '../geometry/math';
import type { Point } from '../geometry/point';
import type { Tufts } from './plants';
import { rowsPerM, spread, type Wave } from './waves';

export interface RowFix {
  /** From the nearest row, in spacings: 0 on it, 0.5 midway to the next. */
  offset: number;
  /** How much of the cover nearby keeps to rows, from 0 to 1. */
  regularity: number;
  /** The share of the ground nearby that the rows' plants cover. */
  cropCover: number;
}

export type Rows = (x: number, y: number) => RowFix;

/** Rows are averaged far along their length, and only a little across, where one pass of the drill meets the next. */
const ALONG_M = 1.5;
const ACROSS_SPACINGS = 0.8;
/** Grid points for each of those lengths. */
const FINENESS = 1.5;
const REACH = Math.ceil(2.5 * FINENESS);
const BELL = Array.from({ length: 2 * REACH + 1 }, (_, i) => Math.exp(-(((i - REACH) / FINENESS) ** 2) / 2));
const BELL_AREA = BELL.reduce((sum, weight) => sum + weight) ** 2;

function blurred(grid: Float64Array, stride: number): Float64Array {
  const result = new Float64Array(grid.length);
  for (let i = REACH * stride; i < grid.length - REACH * stride; i++) {
    if (grid[i] === 0) continue;
    for (let k = -REACH; k <= REACH; k++) result[i + k * stride] += grid[i] * BELL[k + REACH];
  }
  return result;
}

function between(grid: Float64Array, columns: number, u: number, v: number): number {
  const at = Math.floor(v) * columns + Math.floor(u);
  const right = u - Math.floor(u);
  const down = v - Math.floor(v);
  const above = grid[at] * (1 - right) + grid[at + 1] * right;
  const below = grid[at + columns] * (1 - right) + grid[at + columns + 1] * right;
  return above * (1 - down) + below * down;
}

/** Demodulates the cover at the wave. The result holds within `radiusM` of the middle. */
export function rowsOf(blocks: Tufts[], wave: Wave, middle: Point, radiusM: number): Rows {
  const perM = rowsPerM(wave);
  const alongStepM = ALONG_M / FINENESS;
  const acrossStep = ACROSS_SPACINGS / FINENESS;
  // Cover counts from a reach beyond the radius, and is blurred a reach further.
  const halfAlong = Math.ceil(radiusM / alongStepM) + 2 * REACH;
  const halfAcross = Math.ceil((radiusM * perM) / acrossStep) + 2 * REACH;
  const columns = 2 * halfAlong + 1;
  const lines = 2 * halfAcross + 1;
  const turnsAt = (x: number, y: number): number => (x - middle.x) * wave.x + (y - middle.y) * wave.y;
  const alongAt = (x: number, y: number): number =>
    ((y - middle.y) * wave.x - (x - middle.x) * wave.y) / perM / alongStepM + halfAlong;

  const sums = [0, 1, 2].map(() => new Float64Array(columns * lines));
  for (const { x, y, areaM2 } of blocks) {
    for (let i = 0; i < x.length; i++) {
      const turns = turnsAt(x[i], y[i]);
      const u = alongAt(x[i], y[i]);
      const v = turns / acrossStep + halfAcross;
      if (u < REACH || v < REACH || u >= columns - REACH - 1 || v >= lines - REACH - 1) continue;
      spread(sums[0], columns, u, v, areaM2[i]);
      spread(sums[1], columns, u, v, areaM2[i] * Math.cos(2 * Math.PI * turns));
      spread(sums[2], columns, u, v, areaM2[i] * Math.sin(2 * Math.PI * turns));
    }
  }
  const [covers, cosines, sines] = sums.map((grid) => blurred(blurred(grid, 1), columns));
  const groundM2 = (BELL_AREA * alongStepM * acrossStep) / perM;

  return (x, y) => {
    const turns = turnsAt(x, y);
    const u = clamp(alongAt(x, y), 0, columns - 2);
    const v = clamp(turns / acrossStep + halfAcross, 0, lines - 2);
    const cosine = between(cosines, columns, u, v);
    const sine = between(sines, columns, u, v);
    const inRowsM2 = Math.sqrt(cosine * cosine + sine * sine);
    const fromRow = turns - Math.atan2(sine, cosine) / (2 * Math.PI);
    return {
      offset: Math.abs(fromRow - Math.round(fromRow)),
      regularity: inRowsM2 / between(covers, columns, u, v) || 0,
      cropCover: inRowsM2 / groundM2,
    };
  };
}
