import type { Point } from '../geometry/point';
import type { Pen } from './pen';

export type Label = (
  text: string,
  at: Point,
  ground: string,
  ink: string,
  roomPx: number,
  target?: Point,
) => void;

/** Draws a label unless it would crowd an earlier one, so that labels thin out as the map zooms out. A line leads to its `target`. */
export function labeller({ context, sees, stroke }: Pen): Label {
  const placed: Point[] = [];
  Object.assign(context, {
    font: '600 11px Inter, system-ui, sans-serif',
    textAlign: 'center',
    textBaseline: 'middle',
  });
  return (text, at, ground, ink, roomPx, target) => {
    const crowds = (other: Point): boolean =>
      Math.abs(other.x - at.x) < roomPx && Math.abs(other.y - at.y) < 0.6 * roomPx;
    if (!sees([at]) || placed.some(crowds)) return;
    placed.push(at);
    if (target) stroke([[at, target]], ground, 1.5);
    const widthPx = Math.max(16, context.measureText(text).width + 8);
    context.beginPath();
    context.roundRect(at.x - widthPx / 2, at.y - 8, widthPx, 16, 8);
    Object.assign(context, { fillStyle: ground }).fill();
    Object.assign(context, { fillStyle: ink }).fillText(text, at.x, at.y + 0.5);
  };
}
