/** Walks a picture block by block, holding no more than three lines of blocks' plants. */
import type { Point } from '../geometry/point';
import { refusal } from '../model/errors';
import type { Index } from './bands';
import type { Frame, Picture } from './model';
import { tuftsIn, type Tufts } from './plants';
import { levelSoil, usualSoil } from './soil';
import { viewOf, type View } from './view';

export const BLOCK_M = 4;
const LEAST_BLOCK_PIXELS = 32;
/** Read around each block, to see the whole of the plants on its edge. */
const MARGIN_M = 0.2;
/** Finer pixels show no more weeds, and are averaged. */
const FINEST_M = 0.004;
const GLIMPSE = { width: 128, height: 16 };
const GLIMPSES = { most: 2000, groundPixels: 100_000 };

/** How a picture is read. Frames and `pixelM` count pixels of `step` by `step` of the picture's own. */
export interface Scan {
  picture: Picture;
  index: Index;
  step: number;
  width: number;
  height: number;
  pixelM: Point;
  usualSum: number;
  /** Undefined if none is in sight. */
  soil?: number;
  watch?: (planes: Float32Array[], window: Frame) => void;
}

export interface Block {
  frame: Frame;
  tufts: Tufts;
}

/** Small windows spread evenly over the picture, until enough ground has been seen. */
async function glimpses(scan: Omit<Scan, 'usualSum'>): Promise<Float32Array[]> {
  const width = Math.min(scan.width, GLIMPSE.width);
  const height = Math.min(scan.height, GLIMPSE.height);
  const seen: number[][] = [[], [], []];
  for (let i = 0; i < GLIMPSES.most && seen[0].length < GLIMPSES.groundPixels; i++) {
    // Multiples of these two numbers fill a square evenly, however few are taken.
    const left = Math.round(((0.5 + i * 0.754877666) % 1) * (scan.width - width));
    const top = Math.round(((0.5 + i * 0.569840291) % 1) * (scan.height - height));
    const planes = await scan.picture.read({ left, top, width, height }, scan.index.bands, scan.step);
    for (let pixel = 0; pixel < width * height; pixel++)
      if (planes[0][pixel] + planes[1][pixel] + planes[2][pixel] > 0)
        planes.forEach((plane, band) => seen[band].push(plane[pixel]));
  }
  return seen.map((values) => Float32Array.from(values));
}

export async function scanOf(picture: Picture, index: Index): Promise<Scan> {
  const step = Math.ceil(FINEST_M / Math.max(picture.pixelM.x, picture.pixelM.y));
  const sizes = {
    picture,
    index,
    step,
    width: Math.ceil(picture.width / step),
    height: Math.ceil(picture.height / step),
    pixelM: { x: picture.pixelM.x * step, y: picture.pixelM.y * step },
  };
  const planes = await glimpses(sizes);
  const sums = planes[0].map((value, i) => value + planes[1][i] + planes[2][i]).sort();
  if (sums.length === 0)
    throw refusal(
      'no-ground',
      `${picture.name} is all black, white or transparent: check that it is the orthomosaic.`,
    );
  // Well above the middle, in case much of what was seen is a collar that is not quite black.
  const usualSum = sums[Math.floor(0.75 * sums.length)];
  const { greenness } = viewOf({ left: 0, top: 0, width: sums.length, height: 1 }, planes, index, usualSum);
  return { ...sizes, usualSum, soil: usualSoil(greenness, index) };
}

async function readBlock(scan: Scan, frame: Frame, see: (view: View, frame: Frame) => void): Promise<Block> {
  const { picture, index, pixelM } = scan;
  const margin = Math.ceil(MARGIN_M / pixelM.x);
  const left = Math.max(0, frame.left - margin);
  const top = Math.max(0, frame.top - margin);
  const window = {
    left,
    top,
    width: Math.min(scan.width, frame.left + frame.width + margin) - left,
    height: Math.min(scan.height, frame.top + frame.height + margin) - top,
  };
  const planes = await picture.read(window, index.bands, scan.step);
  scan.watch?.(planes, window);
  const view = viewOf(window, planes, index, scan.usualSum);
  see(view, frame);
  const deviation = levelSoil(view, pixelM, scan.soil ?? index.surelyPlant / 2, index);
  return { frame, tufts: tuftsIn(view, frame, { leastContrast: index.leastContrast, deviation }, pixelM) };
}

/** `see` gets each block's pixels. Then the block is yielded, with the plants of the blocks around it and its own. */
export async function* blocksIn(
  scan: Scan,
  see: (view: View, frame: Frame) => void,
): AsyncGenerator<Block & { around: Tufts[] }> {
  const sideOf = (sizeM: number): number => Math.max(LEAST_BLOCK_PIXELS, Math.round(BLOCK_M / sizeM));
  const width = sideOf(scan.pixelM.x);
  const height = sideOf(scan.pixelM.y);
  let above: Block[] = [];
  let line: Block[] = [];
  for (let top = 0; top < scan.height + height; top += height) {
    const below: Block[] = [];
    for (let left = 0; top < scan.height && left < scan.width; left += width) {
      const size = { width: Math.min(width, scan.width - left), height: Math.min(height, scan.height - top) };
      below.push(await readBlock(scan, { left, top, ...size }, see));
    }
    for (const [i, block] of line.entries()) {
      const around = [above, line, below].flatMap((blocks) => blocks.slice(Math.max(0, i - 1), i + 2));
      yield { ...block, around: around.map(({ tufts }) => tufts) };
    }
    above = line;
    line = below;
  }
}
