/** Weeds as dots, and whether the strip along a leg holds them. */
import { rowsIn } from '../../../../geometry/cells';
import { distance, lerp, type Point } from '../../../../geometry/point';
import { closed, type Polygon } from '../../../../geometry/polygon';
import { simplified } from '../../../../geometry/polyline';
import type { Random } from '../../../../geometry/random';

/** The drone begins its turn before the waypoint, so a leg covers nothing this near its ends. */
export const RUN_OUT_M = 0.3;

/** In metres for a swath of one metre. They grow with its root, since the overlap hides little more of a wide swath's gaps. */
const INNER_SPACING = 0.45;
const OUTLINE_SPACING = 0.28;
const OUTLINE_TOLERANCE_M = 0.02;

export interface Dot {
  x: number;
  y: number;
  /** How much nearer a leg's end, and how much further from its middle, than is usual this dot may lie. */
  alongSlackM: number;
  acrossSlackM: number;
}

/** Along the outline, and scattered inside it, where a regular grid would hide a gap between two of its rows. */
export function dotsOver(polygon: Polygon, widthM: number, random: Random): Dot[] {
  const dots: Dot[] = [];
  const add = ({ x, y }: Point): number => dots.push({ x, y, alongSlackM: 0, acrossSlackM: 0 });
  for (const ring of polygon) {
    const line = simplified(closed(ring), OUTLINE_TOLERANCE_M);
    line.slice(1).forEach((to, i) => {
      const steps = Math.max(1, Math.round(distance(line[i], to) / (OUTLINE_SPACING * Math.sqrt(widthM))));
      for (let step = 0; step < steps; step++) add(lerp(line[i], to, step / steps));
    });
  }
  const rowsPerCell = 5;
  const spacingM = INNER_SPACING * Math.sqrt(widthM);
  const stepM = rowsPerCell * spacingM;
  for (const { y, fromX, toX } of rowsIn(polygon, spacingM / rowsPerCell)) {
    // Each row starts two fifths of a step on from the last, give or take, which spreads the dots evenly.
    const phase = (2 * Math.round((rowsPerCell * y) / spacingM) + random()) / rowsPerCell;
    for (let x = (Math.ceil(fromX / stepM - phase) + phase) * stepM; x < toX; x += stepM) add({ x, y });
  }
  return dots;
}

/** A leg, ready to be measured against. */
export interface Strip {
  x: number;
  y: number;
  wayX: number;
  wayY: number;
  lengthM: number;
}

export function stripOf(from: Point, to: Point): Strip {
  const lengthM = distance(from, to) || 1e-9;
  return { x: from.x, y: from.y, wayX: (to.x - from.x) / lengthM, wayY: (to.y - from.y) / lengthM, lengthM };
}

export const alongM = (strip: Strip, at: Point): number =>
  (at.x - strip.x) * strip.wayX + (at.y - strip.y) * strip.wayY;
/** Positive on the left. */
export const acrossM = (strip: Strip, at: Point): number =>
  (at.y - strip.y) * strip.wayX - (at.x - strip.x) * strip.wayY;

/** How far the dot lies beyond the strip's side, and beyond its nearer end; negative within. */
export const beyondSideM = (strip: Strip, dot: Dot, radiusM: number): number =>
  Math.abs(acrossM(strip, dot)) - radiusM - dot.acrossSlackM;
export const beyondEndM = (strip: Strip, dot: Dot): number =>
  Math.abs(alongM(strip, dot) - strip.lengthM / 2) - strip.lengthM / 2 + RUN_OUT_M - dot.alongSlackM;

export const holds = (strip: Strip, dot: Dot, radiusM: number): boolean =>
  beyondSideM(strip, dot, radiusM) <= 0 && beyondEndM(strip, dot) <= 0;

/** 0 if the strip holds the dot. */
export const shortfallM = (strip: Strip, dot: Dot, radiusM: number): number =>
  Math.max(0, beyondSideM(strip, dot, radiusM)) + Math.max(0, beyondEndM(strip, dot));
