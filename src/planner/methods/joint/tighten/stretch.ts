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

/** The convex pieces of its swath. */
export const swathOf = ({ points, sprays }: Stretch, widthM: number, paddingM = 0): Ring[] =>
  sprays.flatMap((spray, i) => [
    ...(spray && sprays[i - 1]
      ? pivotPieces(points[i - 1], points[i], points[i + 1], widthM / 2 + paddingM)
      : []),
    ...(spray && i > 0 && i < sprays.length - 1
      ? [strip(points[i], points[i + 1], widthM / 2 + paddingM, paddingM)]
      : []),
  ]);

/** A gap in the swath narrower than this may pass unseen. */
const FINEST_M = 0.02;

/**
 * Gives one bit for each convex piece of the swath that holds a point: the strip along each segment,
 * and the fan where two meet.
 */
function piecesAt({ points, sprays }: Stretch, radiusM: number): (point: Point) => number {
  const lengthsM = sprays.map((_, i) => distance(points[i], points[i + 1]));
  return ({ x, y }) => {
    let bits = 0;
    let isPastLast = false;
    for (let i = 0; i < sprays.length; i++) {
      if (!sprays[i]) {
        isPastLast = false;
        continue;
      }
      const from = points[i];
      const to = points[i + 1];
      const dx = x - from.x;
      const dy = y - from.y;
      const alongM = (dx * (to.x - from.x) + dy * (to.y - from.y)) / lengthsM[i];
      const acrossM = Math.abs(dy * (to.x - from.x) - dx * (to.y - from.y)) / lengthsM[i];
      if (isPastLast && alongM <= 0 && dx * dx + dy * dy <= radiusM * radiusM) bits |= 1 << (2 * i);
      isPastLast = alongM >= lengthsM[i];
      if (
        i > 0 &&
        i < sprays.length - 1 &&
        acrossM <= radiusM &&
        alongM >= -0.002 &&
        alongM <= lengthsM[i] + 0.002
      )
        bits |= 2 << (2 * i);
    }
    return bits;
  };
}

/** An edge with both ends in one convex piece is covered; any other is halved until that holds. */
export function covers(stretch: Stretch, radiusM: number, rings: Ring[]): boolean {
  const at = piecesAt(stretch, radiusM);
  function coversEdge(a: Point, aBits: number, b: Point, bBits: number): boolean {
    if (!aBits || !bBits) return false;
    if (aBits & bBits || distance(a, b) < FINEST_M) return true;
    const middle = lerp(a, b, 0.5);
    const bits = at(middle);
    return coversEdge(a, aBits, middle, bits) && coversEdge(middle, bits, b, bBits);
  }
  return rings.every((ring) => {
    let from = ring[ring.length - 1];
    let fromBits = at(from);
    return ring.every((to) => coversEdge(from, fromBits, (from = to), (fromBits = at(to))));
  });
}
