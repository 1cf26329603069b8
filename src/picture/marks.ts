/** Plain lines and areas, for whatever a step adds to the map. */
import type { Lines } from './lines';
import type { Pen } from './pen';

export interface Mark {
  lines: Lines;
  /** Holes must wind against their shells. */
  fill?: string;
  stroke?: string;
  widthPx?: number;
  /** In place of `widthPx`, for a line that is as wide as something on the ground. */
  widthM?: number;
  dash?: number[];
  isClosed?: boolean;
  /** Round ends, by which a line of no length shows as a dot. */
  isRound?: boolean;
}

export function paintMark(
  pen: Pen,
  { lines, fill, stroke, widthPx = 1.5, widthM, dash, isClosed, isRound }: Mark,
): void {
  const strokePx = widthM ? widthM * pen.pixelsPerM : widthPx;
  const seen = pen.placeAll(lines).filter((line) => pen.sees(line, strokePx));
  if (fill) pen.fill(seen, fill);
  pen.context.lineCap = isRound ? 'round' : 'butt';
  if (stroke) pen.stroke(seen, stroke, strokePx, dash, isClosed);
  pen.context.lineCap = 'butt';
}
