/** The plain data of weed detection. Places are in the picture's own frame: x to the right, y down. */
import type { Point } from '../geometry/point';

export const BAND_NAMES = ['red', 'green', 'blue', 'nir', 'rededge', '-'] as const;
export type Band = (typeof BAND_NAMES)[number];

/** In pixels. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A picture that is too large to hold, and is read a window at a time. */
export interface Picture {
  name: string;
  width: number;
  height: number;
  /** A pixel's size on the ground. */
  pixelM: Point;
  /** Counting transparency, if that is a band. */
  bandCount: number;
  /** Whether colour is stored more coarsely than brightness, as JPEG does. */
  isColourSmeared: boolean;
  /**
   * One plane for each of `bands` (counted from 0), with NaN where the picture is transparent.
   * A `step` averages that many pixels each way, and the window counts such coarser pixels.
   */
  read(window: Frame, bands: number[], step: number): Promise<Float32Array[]>;
}

export const DEFAULT_CELL_M = 0.5;

/** Cells laid from the picture's top left corner. */
export interface Grid {
  columns: number;
  rows: number;
  /** A cell's size in pixels, which need not be whole. */
  cellPixels: Point;
  cellAreaM2: number;
}

export const cellAt = ({ columns, rows, cellPixels }: Grid, pixel: Point): number | undefined => {
  const column = Math.floor(pixel.x / cellPixels.x);
  const row = Math.floor(pixel.y / cellPixels.y);
  return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : undefined;
};
