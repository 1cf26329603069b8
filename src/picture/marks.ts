/** Plain lines and areas, for whatever a step adds to the map. */
import { moved, unitAt, type Point } from '../geometry/point';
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
  /** Draws each point as a disc of this radius, in place of the lines. */
  dotPx?: number;
}

const DISC_CORNERS = 16;
const discAt = (centre: Point, radiusPx: number): Point[] =>
  Array.from({ length: DISC_CORNERS }, (_, i) =>
    moved(centre, unitAt((2 * Math.PI * i) / DISC_CORNERS), radiusPx),
  );

export function paintMark(
  pen: Pen,
  { lines, fill, stroke, widthPx = 1.5, widthM, dash, isClosed, dotPx }: Mark,
): void {
  const strokePx = widthM ? widthM * pen.pixelsPerM : widthPx;
  const seen = pen.placeAll(lines).filter((line) => pen.sees(line, strokePx));
  if (fill) pen.fill(dotPx ? seen.flat().map((centre) => discAt(centre, dotPx)) : seen, fill);
  if (stroke) pen.stroke(seen, stroke, strokePx, dash, isClosed);
}
