/** A few segments of a flight, and whether their swath holds some weeds. Quick enough to ask thousands of times. */
import { distance, lerp, type Point } from '../../../../geometry/point';
import type { Ring } from '../../../../geometry/polygon';
import { pivotPieces, strip } from '../../../../geometry/swath';

/** The first and last segments only give the corners at its ends: their own strips do not count. */
export interface Stretch {
  points: Point[];
  /** For each segment. */
  sprays: boolean[];
}

/** The lengths of its spray runs, as far as it holds them. */
export function runsOf({ points, sprays }: Stretch): number[] {
  const runsM: number[] = [];
  for (let i = 0; i < sprays.length; i++)
    if (sprays[i])
      runsM.push((i > 0 && sprays[i - 1] ? runsM.pop()! : 0) + distance(points[i], points[i + 1]));
  return runsM;
}

export function sprayedM({ points, sprays }: Stretch): number {
  let lengthM = 0;
  for (let i = 0; i < sprays.length; i++) if (sprays[i]) lengthM += distance(points[i], points[i + 1]);
  return lengthM;
}

/** The convex pieces of its swath. */
export function swathOf({ points, sprays }: Stretch, widthM: number, paddingM = 0): Ring[] {
  const radiusM = widthM / 2 + paddingM;
  const pieces: Ring[] = [];
  for (let i = 1; i < sprays.length; i++) {
    if (!sprays[i]) continue;
    if (sprays[i - 1]) pieces.push(...pivotPieces(points[i - 1], points[i], points[i + 1], radiusM));
    if (i < sprays.length - 1) pieces.push(strip(points[i], points[i + 1], radiusM, paddingM));
  }
  return pieces;
}

/** A gap in the swath narrower than this may pass unseen. */
const FINEST_M = 0.02;

/**
 * Gives one bit for each convex piece of the swath that holds a point: the strip along each segment,
 * and the fan where two meet.
 */
function piecesAt({ points, sprays }: Stretch, radiusM: number, point: Point): number {
  let bits = 0;
  let isPastLast = false;
  for (let i = 0; i < sprays.length; i++) {
    if (!sprays[i]) {
      isPastLast = false;
      continue;
    }
    const from = points[i];
    const to = points[i + 1];
    const lengthM = distance(from, to);
    const dx = point.x - from.x;
    const dy = point.y - from.y;
    const alongM = (dx * (to.x - from.x) + dy * (to.y - from.y)) / lengthM;
    const acrossM = Math.abs(dy * (to.x - from.x) - dx * (to.y - from.y)) / lengthM;
    if (isPastLast && alongM <= 0 && dx * dx + dy * dy <= radiusM * radiusM) bits |= 1 << (2 * i);
    isPastLast = alongM >= lengthM;
    const isOwn = i > 0 && i < sprays.length - 1;
    if (isOwn && acrossM <= radiusM && alongM >= -0.002 && alongM <= lengthM + 0.002) bits |= 2 << (2 * i);
  }
  return bits;
}

/** Gives a test of whether a stretch's swath holds the outlines of some weeds. */
export function coverTest(rings: Ring[], radiusM: number): (stretch: Stretch) => boolean {
  // Stretches that are tried in turn are much alike, so a point that one missed is tried first on the next.
  const missed: Point[] = [];
  function bitsAt(stretch: Stretch, point: Point): number {
    const bits = piecesAt(stretch, radiusM, point);
    if (bits === 0) missed.push(point);
    return bits;
  }
  /** An edge with both ends in one convex piece is covered; any other is halved until that holds. */
  function coversEdge(stretch: Stretch, a: Point, aBits: number, b: Point, bBits: number): boolean {
    if (!aBits || !bBits) return false;
    if (aBits & bBits || distance(a, b) < FINEST_M) return true;
    const middle = lerp(a, b, 0.5);
    const bits = bitsAt(stretch, middle);
    return coversEdge(stretch, a, aBits, middle, bits) && coversEdge(stretch, middle, bits, b, bBits);
  }
  return (stretch) => {
    for (let i = 0; i < missed.length; i++) if (piecesAt(stretch, radiusM, missed[i]) === 0) return false;
    for (const ring of rings) {
      let from = ring[ring.length - 1];
      let fromBits = bitsAt(stretch, from);
      for (let i = 0; i < ring.length; i++) {
        const bits = bitsAt(stretch, ring[i]);
        if (!coversEdge(stretch, from, fromBits, ring[i], bits)) return false;
        from = ring[i];
        fromBits = bits;
      }
    }
    return true;
  };
}
