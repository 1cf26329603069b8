/** Shortest paths between two poses for a drone that cannot turn tighter than a radius. */
import { acos, atan2 } from '../../../geometry/math';
import { direction, distance, leftOf, lerp, moved, unitAt, type Point } from '../../../geometry/point';

export interface Pose {
  at: Point;
  way: Point;
}

/** Arcs become chords that turn by no more than this. */
export const ARC_STEP_RAD = 0.2;
const FULL_RAD = 2 * Math.PI;

const angleOf = (from: Point, to: Point): number => atan2(to.y - from.y, to.x - from.x);

/** `side` is 1 for a left turn and -1 for a right. */
export interface Arc {
  centre: Point;
  from: Point;
  to: Point;
  side: number;
}

function sweepRad({ centre, from, to, side }: Arc): number {
  const rad = (side * (angleOf(centre, to) - angleOf(centre, from)) + FULL_RAD) % FULL_RAD;
  return rad > FULL_RAD - 1e-4 ? 0 : rad;
}

export function arcPoints(arc: Arc, radiusM: number): Point[] {
  const startRad = angleOf(arc.centre, arc.from);
  const rad = sweepRad(arc);
  const steps = Math.ceil(rad / ARC_STEP_RAD);
  return [
    arc.from,
    ...Array.from({ length: Math.max(0, steps - 1) }, (_, i) =>
      moved(arc.centre, unitAt(startRad + (arc.side * rad * (i + 1)) / steps), radiusM),
    ),
    arc.to,
  ];
}

/** Every turn-straight-turn and bulb path, shortest first, each as arcs joined by straight lines. */
export function dubinsPaths(start: Pose, end: Pose, radiusM: number): Arc[][] {
  const paths: Arc[][] = [];
  for (const [side, endSide] of [
    [1, 1],
    [-1, -1],
    [1, -1],
    [-1, 1],
  ]) {
    const a = moved(start.at, leftOf(start.way), side * radiusM);
    const b = moved(end.at, leftOf(end.way), endSide * radiusM);
    const gapM = distance(a, b);
    const way = direction(a, b);
    const ends = (leave: Point, join: Point): Arc[] => [
      { centre: a, from: start.at, to: leave, side },
      { centre: b, from: join, to: end.at, side: endSide },
    ];
    if (side === endSide) {
      paths.push(ends(moved(a, leftOf(way), -side * radiusM), moved(b, leftOf(way), -side * radiusM)));
      for (const flank of gapM < 4 * radiusM ? [1, -1] : []) {
        const centre = moved(
          lerp(a, b, 0.5),
          leftOf(way),
          flank * Math.sqrt(4 * radiusM * radiusM - (gapM * gapM) / 4),
        );
        const from = lerp(a, centre, 0.5);
        const to = lerp(b, centre, 0.5);
        paths.push(ends(from, to).toSpliced(1, 0, { centre, from, to, side: -side }));
      }
    } else if (gapM >= 2 * radiusM) {
      const outward = unitAt(angleOf(a, b) - side * acos((2 * radiusM) / gapM));
      paths.push(ends(moved(a, outward, radiusM), moved(b, outward, -radiusM)));
    }
  }
  const lengthM = (arcs: Arc[]): number =>
    arcs.reduce(
      (total, arc, i) => total + radiusM * sweepRad(arc) + (i > 0 ? distance(arcs[i - 1].to, arc.from) : 0),
      0,
    );
  return paths
    .map((arcs) => ({ arcs, lengthM: lengthM(arcs) }))
    .sort((p, q) => p.lengthM - q.lengthM)
    .map(({ arcs }) => arcs);
}
