import type { Point } from '../geometry/point';
import { FONT } from './looks';
import type { Pen } from './pen';

/** Bare text with a halo, or text on a pill of `ground`. */
export type Label = (text: string, at: Point, ink: string, ground?: string) => void;

/** Kept clear round each label. */
const ROOM_PX = { x: 14, y: 22 };

/** Draws a label unless it would crowd an earlier one, so that labels thin out as the map zooms out. */
export function labeller({ context, sees }: Pen): Label {
  const placed: (Point & { widthPx: number })[] = [];
  Object.assign(context, { font: `550 11px ${FONT}`, textAlign: 'center', textBaseline: 'middle' });
  return (text, at, ink, ground) => {
    if (!sees([at])) return;
    const widthPx = context.measureText(text).width;
    const isCrowded = placed.some(
      (other) =>
        Math.abs(other.x - at.x) < (widthPx + other.widthPx) / 2 + ROOM_PX.x &&
        Math.abs(other.y - at.y) < ROOM_PX.y,
    );
    if (isCrowded) return;
    placed.push({ ...at, widthPx });
    if (ground) {
      context.beginPath();
      context.roundRect(at.x - widthPx / 2 - 5, at.y - 8, widthPx + 10, 16, 8);
      Object.assign(context, { fillStyle: ground }).fill();
    } else {
      Object.assign(context, { strokeStyle: '#fffffff0', lineWidth: 3.5 }).setLineDash([]);
      context.strokeText(text, at.x, at.y + 0.5);
    }
    Object.assign(context, { fillStyle: ink }).fillText(text, at.x, at.y + 0.5);
  };
}
