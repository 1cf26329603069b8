/** Paints a route on a canvas. */
import type { LonLat } from '../../geometry/plane';
import { direction, distance, leftOf, lerp, moved, type Point } from '../../geometry/point';
import { boxOf } from '../../geometry/polygon';
import { lengthOf } from '../../geometry/polyline';
import type { Leg, Plan, Preview } from '../../planner/plan';
import type { Layer } from '../state/view';
import { metres, sortieColour } from '../words';

export interface Scene {
  route: Preview & Partial<Pick<Plan, 'missed' | 'unreachable'>>;
  /** Each leg's points on the screen. */
  lines: Point[][];
  toScreen: (position: LonLat) => Point;
  size: Point;
  swathPx: number;
  tracedPatch?: number;
  bySortie: boolean;
  sortie?: number;
  colour: string;
  hidden: Layer[];
  marked: (number | undefined)[];
}

type Pen = CanvasRenderingContext2D;

export const layerOf = ({ kind, spray }: Leg): Layer =>
  !spray ? 'transit' : kind === 'headland' ? 'headland' : 'lane';

function trace(pen: Pen, lines: Point[][]): void {
  pen.beginPath();
  for (const line of lines) line.forEach(({ x, y }, i) => (i ? pen.lineTo(x, y) : pen.moveTo(x, y)));
}

export function stroke(
  pen: Pen,
  lines: Point[][],
  colour: string,
  widthPx: number,
  dash: number[] = [],
): void {
  trace(pen, lines);
  Object.assign(pen, { strokeStyle: colour, lineWidth: widthPx, lineJoin: 'round' });
  pen.setLineDash(dash);
  pen.stroke();
}

function pointAlong(line: Point[], share: number): { at: Point; way: Point } {
  let [left, i] = [lengthOf(line) * share, 1];
  for (; i < line.length - 1 && left > distance(line[i - 1], line[i]); i++)
    left -= distance(line[i - 1], line[i]);
  const [a, b] = [line[i - 1], line[i]];
  return { at: lerp(a, b, left / (distance(a, b) || 1)), way: direction(a, b) };
}

/** Draws a label unless it would touch an earlier one, so that labels thin out as the map zooms out. */
function labeller(pen: Pen, size: Point) {
  const placed: Point[] = [];
  Object.assign(pen, {
    font: '600 11px Inter, system-ui, sans-serif',
    textAlign: 'center',
    textBaseline: 'middle',
  });
  return (text: string, at: Point, ground: string, ink: string, roomPx: number): void => {
    if (at.x < 0 || at.y < 0 || at.x > size.x || at.y > size.y) return;
    if (placed.some((other) => Math.abs(other.x - at.x) < roomPx && Math.abs(other.y - at.y) < roomPx * 0.6))
      return;
    placed.push(at);
    const widthPx = Math.max(16, pen.measureText(text).width + 8);
    pen.beginPath();
    pen.roundRect(at.x - widthPx / 2, at.y - 8, widthPx, 16, 8);
    pen.fillStyle = ground;
    pen.fill();
    pen.fillStyle = ink;
    pen.fillText(text, at.x, at.y + 0.5);
  };
}

export function paint(
  pen: Pen,
  { route, lines, toScreen, size, swathPx, colour, hidden, marked, tracedPatch, bySortie, sortie }: Scene,
): void {
  const legs = route.legs.map((leg, i) => ({ leg, line: lines[i] }));
  const inView = legs.filter(({ leg, line }) => {
    if (sortie !== undefined && leg.sortie !== sortie) return false;
    const { minX, minY, maxX, maxY } = boxOf(line, swathPx);
    return maxX > 0 && maxY > 0 && minX < size.x && minY < size.y;
  });
  const shown = inView.filter(({ leg }) => !hidden.includes(layerOf(leg)));
  const linesOf = (some: typeof legs, spray: boolean): Point[][] =>
    some.filter(({ leg }) => leg.spray === spray).map(({ line }) => line);
  if (!hidden.includes('swath')) stroke(pen, linesOf(inView, true), `${colour}26`, swathPx);

  if (!hidden.includes('missed')) {
    trace(
      pen,
      [...(route.missed ?? []), ...(route.unreachable ?? [])].flat().map((ring) => ring.map(toScreen)),
    );
    pen.fillStyle = '#e0162b';
    pen.fill('evenodd');
  }
  stroke(pen, linesOf(shown, true), colour, Math.min(2.2, Math.max(1, swathPx / 5)));
  stroke(pen, linesOf(shown, false), '#2b3338', 1.2, [5, 4]);

  for (const { number } of bySortie ? route.sorties : [])
    stroke(
      pen,
      shown.filter(({ leg }) => leg.sortie === number).map(({ line }) => line),
      sortieColour(number),
      2.4,
    );
  const traced = legs.filter(({ leg }) => tracedPatch !== undefined && leg.patch === tracedPatch);
  traced.forEach(({ leg, line }, i) =>
    stroke(
      pen,
      [line],
      `hsl(${270 - (225 * i) / traced.length} 90% ${14 + (46 * i) / traced.length}%)`,
      leg.spray ? 5 : 2.5,
    ),
  );

  const long = shown.filter(({ line }) => lengthOf(line) > 56);
  const arrows = long
    .filter(({ leg }) => !leg.spray || swathPx > 10)
    .map(({ line }) => {
      const { at, way } = pointAlong(line, 0.22);
      return [moved(moved(at, way, -6), leftOf(way), 3.5), at, moved(moved(at, way, -6), leftOf(way), -3.5)];
    });
  stroke(pen, arrows, '#2b3338', 1.6);

  const label = labeller(pen, size);
  const lit = marked.flatMap((i) => (i === undefined ? [] : (legs[i] ?? [])));
  stroke(
    pen,
    lit.map(({ line }) => line),
    '#ffd21f',
    8,
  );
  stroke(
    pen,
    lit.map(({ line }) => line),
    '#1b2320',
    2.5,
  );
  for (const { leg, line } of lit)
    label(metres(leg.lengthM, 1), pointAlong(line, 0.5).at, '#1b2320', '#fff', 1);
  if (!hidden.includes('patch')) {
    for (const { order, centre, areaM2 } of route.patches.toSorted((a, b) => b.areaM2 - a.areaM2)) {
      const at = toScreen(centre);
      // Beside a small patch, which the badge would hide.
      label(String(order), areaM2 < 60 ? { x: at.x + 11, y: at.y - 13 } : at, '#1c6b45', '#fff', 36);
    }
  }
  if (hidden.includes('lengths')) return;
  for (const { leg, line } of long.filter(({ leg }) => leg.kind === 'transit' || swathPx > 14))
    label(metres(leg.lengthM, 1), pointAlong(line, 0.5).at, '#ffffffe6', '#1b2320', 40);
}
