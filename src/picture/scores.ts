/** Map tiles of weed scores: a wash that deepens with the score, a line round what is taken, and the examples. */
import type { Grid } from '../detect/model';
import { clamp } from '../geometry/math';
import { distance, type Point } from '../geometry/point';
import { INK } from './looks';
import { boxAround, ontoTile, TILE_PX, type Corners } from './photo';

export interface ScoreScene {
  grid: Grid;
  /** NaN where there is no ground, and outside the field. */
  scores: Float32Array;
  cutOff: number;
  /** In cells. */
  examples: (Point & { weed: boolean })[];
}

/** Brighter than any leaf, so that it shows over a crop. */
const WASH = [150, 255, 60];
/** Cells narrower than this are too small to outline; the wash fades as they grow, to show the plants in them. */
const CELL_PX = { outlined: 7, faded: 40 };

function washOf({ grid, scores, cutOff }: ScoreScene, from: Point, to: Point, cellPx: number): ImageData {
  const strength = 255 * clamp(1 - cellPx / CELL_PX.faded, 0.13, 0.85);
  const image = new ImageData(to.x - from.x, to.y - from.y);
  for (let y = from.y, at = 0; y < to.y; y++) {
    for (let x = from.x; x < to.x; x++, at += 4) {
      const score = scores[y * grid.columns + x];
      if (!(score > 0)) continue;
      image.data.set(WASH, at);
      image.data[at + 3] = strength * (score >= cutOff ? 0.4 + 0.3 * score : 0.2 * (score / cutOff) ** 2);
    }
  }
  return image;
}

function edgesOf({ grid, scores, cutOff }: ScoreScene, from: Point, to: Point): Path2D {
  const isTaken = (x: number, y: number): boolean =>
    x >= 0 && x < grid.columns && scores[y * grid.columns + x] >= cutOff;
  const edges = new Path2D();
  for (let y = from.y; y <= to.y; y++) {
    for (let x = from.x; x <= to.x; x++) {
      if (isTaken(x, y) !== isTaken(x - 1, y)) edges.rect(x, y, 0, 1);
      if (isTaken(x, y) !== isTaken(x, y - 1)) edges.rect(x, y, 1, 0);
    }
  }
  return edges;
}

/** A green disc is weed, and a white square is not. */
function drawExamples(
  pen: OffscreenCanvasRenderingContext2D,
  scene: ScoreScene,
  matrix: DOMMatrix,
  radius: number,
) {
  const reach = pen.canvas.width + radius;
  for (const { x: column, y: row, weed } of scene.examples) {
    const x = matrix.a * column + matrix.c * row + matrix.e;
    const y = matrix.b * column + matrix.d * row + matrix.f;
    if (x < -2 * radius || y < -2 * radius || x > reach || y > reach) continue;
    pen.beginPath();
    if (weed) pen.arc(x, y, radius, 0, 2 * Math.PI);
    else pen.rect(x - 0.85 * radius, y - 0.85 * radius, 1.7 * radius, 1.7 * radius);
    pen.fillStyle = weed ? `rgb(${WASH.join()})` : '#fff';
    pen.fill();
    pen.stroke();
  }
}

/** The corners count in cells. */
export function scoreTile(scene: ScoreScene, corners: Corners, sizePx: number): ImageBitmap {
  const { columns, rows } = scene.grid;
  const canvas = new OffscreenCanvas(sizePx, sizePx);
  const pen = canvas.getContext('2d')!;
  const matrix = ontoTile(corners, sizePx);
  const ratio = sizePx / TILE_PX;
  const cellPx = TILE_PX / distance(corners[0], corners[1]);
  const box = boxAround(corners, 1);
  const inGrid = (x: number, y: number): Point => ({
    x: clamp(Math.round(x), 0, columns),
    y: clamp(Math.round(y), 0, rows),
  });
  const from = inGrid(box.minX - 1, box.minY - 1);
  const to = inGrid(box.maxX + 1, box.maxY + 1);
  if (to.x > from.x && to.y > from.y) {
    const wash = new OffscreenCanvas(to.x - from.x, to.y - from.y);
    wash.getContext('2d')!.putImageData(washOf(scene, from, to, cellPx), 0, 0);
    pen.imageSmoothingEnabled = cellPx < 1;
    pen.setTransform(matrix);
    pen.drawImage(wash, from.x, from.y);
    if (cellPx > CELL_PX.outlined) {
      pen.strokeStyle = '#fff';
      pen.lineWidth = 1.2 / cellPx;
      pen.stroke(edgesOf(scene, from, to));
    }
    pen.resetTransform();
  }
  pen.strokeStyle = INK;
  pen.lineWidth = 1.2 * ratio;
  drawExamples(pen, scene, matrix, ratio * clamp(cellPx / 2.5, 3, 6));
  return canvas.transferToImageBitmap();
}
