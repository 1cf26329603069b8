import { useDocument } from './document';
import { takeBackCorner, useSketch } from './sketch';

const isDrawing = (): boolean => useSketch.getState().points.length > 0;

/** While a shape is being drawn, the last thing done is its last corner. */
export const undo = (): void => (isDrawing() ? takeBackCorner() : useDocument.temporal.getState().undo());

export function redo(): void {
  if (!isDrawing()) useDocument.temporal.getState().redo();
}
