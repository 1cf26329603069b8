import Flatbush from 'flatbush';
import type { Box } from './polygon';

export interface BoxIndex {
  /** Indices of the boxes that meet this one. */
  search(box: Box): number[];
  /** Indices of the nearest boxes, nearest first. */
  nearest(x: number, y: number, count: number, accept?: (index: number) => boolean): number[];
}

export function indexBoxes(boxes: readonly Box[]): BoxIndex {
  // Flatbush refuses to index nothing.
  if (boxes.length === 0) return { search: () => [], nearest: () => [] };
  const tree = new Flatbush(boxes.length, 8);
  for (const box of boxes) tree.add(box.minX, box.minY, box.maxX, box.maxY);
  tree.finish();
  return {
    search: (box) => tree.search(box.minX, box.minY, box.maxX, box.maxY),
    nearest: (x, y, count, accept) => tree.neighbors(x, y, count, Infinity, accept),
  };
}
