/** Drawing on the part of the Web Mercator world that a map shows. */
import { toRadians } from '../geometry/math';
import { wrapDegrees, type LonLat } from '../geometry/plane';
import type { Point } from '../geometry/point';
import { boxOf } from '../geometry/polygon';
import { lineAt, lineCount, type Lines } from './lines';

export interface Frame {
  centre: LonLat;
  zoom: number;
  /** In CSS pixels. */
  size: Point;
  pixelRatio: number;
}

export type Pen = ReturnType<typeof penOn>;

const EQUATOR_M = 40_075_017;
const northing = (lat: number): number => Math.asinh(Math.tan(toRadians(lat))) / (2 * Math.PI);

export function penOn(context: OffscreenCanvasRenderingContext2D, { centre, zoom, size, pixelRatio }: Frame) {
  const worldPx = 256 * 2 ** zoom;
  const middle = northing(centre[1]);
  context.scale(pixelRatio, pixelRatio);
  context.lineJoin = 'round';

  function place([lon, lat]: LonLat): Point {
    return {
      x: size.x / 2 + (wrapDegrees(lon - centre[0]) / 360) * worldPx,
      y: size.y / 2 - (northing(lat) - middle) * worldPx,
    };
  }
  function sees(line: Point[], marginPx = 10): boolean {
    const { minX, minY, maxX, maxY } = boxOf(line, marginPx);
    return maxX > 0 && maxY > 0 && minX < size.x && minY < size.y;
  }
  function trace(lines: Point[][], close = false): void {
    context.beginPath();
    for (const line of lines) {
      line.forEach(({ x, y }, i) => (i ? context.lineTo(x, y) : context.moveTo(x, y)));
      if (close) context.lineTo(line[0].x, line[0].y);
    }
  }
  return {
    context,
    place,
    sees,
    pixelsPerM: worldPx / (EQUATOR_M * Math.cos(toRadians(centre[1]))),
    placeAll: (lines: Lines): Point[][] =>
      Array.from({ length: lineCount(lines) }, (_, i) => lineAt(lines, i).map(place)),
    stroke: (lines: Point[][], colour: string, widthPx: number, dash: number[] = [], close = false): void => {
      trace(lines, close);
      Object.assign(context, { strokeStyle: colour, lineWidth: widthPx }).setLineDash(dash);
      context.stroke();
    },
    /** Holes must wind against their shells. */
    fill(rings: Point[][], colour: string): void {
      trace(rings);
      Object.assign(context, { fillStyle: colour }).fill();
    },
  };
}

/** The closest view of that size that holds the positions, with a border. */
export function frameAround(positions: LonLat[], size: Point, borderPx: number, pixelRatio: number): Frame {
  const [origin] = positions[0];
  const { minX, minY, maxX, maxY } = boxOf(
    positions.map(([lon, lat]) => ({ x: wrapDegrees(lon - origin) / 360, y: northing(lat) })),
  );
  const worldPx = Math.min((size.x - 2 * borderPx) / (maxX - minX), (size.y - 2 * borderPx) / (maxY - minY));
  const lat = (Math.atan(Math.sinh(Math.PI * (minY + maxY))) * 180) / Math.PI;
  return { centre: [origin + 180 * (minX + maxX), lat], zoom: Math.log2(worldPx / 256), size, pixelRatio };
}
