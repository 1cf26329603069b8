/** What convex pieces leave of a region. For a few small shapes this is far quicker than a general boolean. */
import { countLeftOf } from './convex';
import { lerp, turn, type Point } from './point';
import { boxesMeet, boxOf, polygonArea, type Box, type Polygon, type Region, type Ring } from './polygon';

interface Scrap {
  polygon: Polygon;
  box: Box;
}

/** Less than this is the arithmetic's error. */
const NOTHING_M2 = 1e-8;

const scrapOf = (polygon: Polygon): Scrap => ({ polygon, box: boxOf(polygon[0]) });

/** Cuts a polygon along the line through a and b. Separate parts on one side stay joined by lines of no width. */
function cutAlong(a: Point, b: Point, polygon: Polygon): { left: Polygon; right: Polygon } {
  const sides: { left: Polygon; right: Polygon } = { left: [], right: [] };
  for (const ring of polygon) {
    const left: Ring = [];
    const right: Ring = [];
    let from = ring[ring.length - 1];
    let fromDepth = turn(a, b, from);
    for (let i = 0; i < ring.length; i++) {
      const to = ring[i];
      const depth = turn(a, b, to);
      if (fromDepth > 0 !== depth > 0) {
        const crossing = lerp(from, to, fromDepth / (fromDepth - depth));
        left.push(crossing);
        right.push(crossing);
      }
      (depth > 0 ? left : right).push(to);
      from = to;
      fromDepth = depth;
    }
    if (left.length > 2) sides.left.push(left);
    if (right.length > 2) sides.right.push(right);
  }
  return sides;
}

/** What lies beyond each of the piece's sides in turn; undefined if the piece covers none of the polygon. */
function beyond(piece: Ring, polygon: Polygon): Region | undefined {
  const parts: Region = [];
  let inside = polygon;
  for (let side = 0; side < piece.length; side++) {
    const a = piece[side];
    const b = piece[(side + 1) % piece.length];
    const count = countLeftOf(a, b, inside[0]);
    if (count === 0) return undefined;
    if (count === inside[0].length) continue;
    const { left, right } = cutAlong(a, b, inside);
    parts.push(right);
    inside = left;
  }
  return polygonArea(inside) > NOTHING_M2 ? parts : undefined;
}

/** The pieces run anticlockwise. What they leave comes in scraps that may touch, and those under `leastM2` are dropped. */
export function uncovered(region: Region, pieces: readonly Ring[], leastM2 = NOTHING_M2): Region {
  let scraps = region.filter((polygon) => polygonArea(polygon) > leastM2).map(scrapOf);
  for (let i = 0; i < pieces.length && scraps.length > 0; i++) {
    const box = boxOf(pieces[i]);
    const next: Scrap[] = [];
    for (const scrap of scraps) {
      const parts = boxesMeet(box, scrap.box) ? beyond(pieces[i], scrap.polygon) : undefined;
      if (!parts) next.push(scrap);
      else for (const part of parts) if (polygonArea(part) > leastM2) next.push(scrapOf(part));
    }
    scraps = next;
  }
  return scraps.map(({ polygon }) => polygon);
}
