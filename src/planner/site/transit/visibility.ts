/**
 * Shortest paths on the visibility graph of the airspace's reflex corners, built only as far as
 * queries need it. A search knows just the rings of wall that have blocked it so far, and starts
 * again when it meets another, so its cost follows the walls nearby and not the size of the field.
 */
import type { Edge, EdgeGrid } from '../../../geometry/edge-grid';
import { Heap } from '../../../geometry/heap';
import { distance, turn, type Point } from '../../../geometry/point';
import type { Polygon } from '../../../geometry/polygon';

/** A corner's neighbours may cross a tangent by this much, since rounding bends straight walls. */
const TANGENT_SLACK_M = 0.003;

interface Corner {
  at: Point;
  before: Point;
  after: Point;
  /** The longer of its two sides. */
  sideM: number;
  /** By ring: the corners there that share a tangent with this one. */
  sights: (Sight[] | undefined)[];
  /** The search that last settled it. */
  settled: number;
}

interface Sight {
  corner?: Corner;
  lengthM: number;
  /** The wall in the way; null if there is none; undefined until tested. */
  blocker?: Edge | null;
}

interface Step {
  key: number;
  flownM: number;
  at: Point;
  sight: Sight;
  previous?: Step;
}

function isTangent({ at, before, after, sideM }: Corner, other: Point, lengthM: number): boolean {
  const slack = TANGENT_SLACK_M * Math.max(lengthM, sideM);
  const a = turn(other, at, before);
  const b = turn(other, at, after);
  return !((a > slack && b < -slack) || (a < -slack && b > slack));
}

function sightsAmong(corners: Corner[], from: Point, origin?: Corner): Sight[] {
  const sights: Sight[] = [];
  for (const corner of corners) {
    if (corner === origin) continue;
    const lengthM = distance(from, corner.at);
    if (isTangent(corner, from, lengthM) && (!origin || isTangent(origin, corner.at, lengthM))) {
      sights.push({ corner, lengthM });
    }
  }
  return sights;
}

function pathOf(last: Step): Point[] {
  const path: Point[] = [];
  for (let step: Step | undefined = last; step; step = step.previous) path.push(step.at);
  return path.reverse();
}

/** `ringOf` names the ring of the airspace that a wall runs beside. */
export function pathFinder(airspace: Polygon, walls: EdgeGrid, ringOf: (wall: Edge) => number) {
  const cornersByRing = airspace.map((points) =>
    points
      .map((at, i): Corner => {
        const before = points.at(i - 1)!;
        const after = points[(i + 1) % points.length];
        return {
          at,
          before,
          after,
          sideM: Math.max(distance(before, at), distance(at, after)),
          sights: [],
          settled: 0,
        };
      })
      .filter(({ before, at, after }) => turn(before, at, after) < 0),
  );
  let searches = 0;

  /** A* round the known rings. Gives the path, or a ring that it must also know, or nothing. */
  function search(from: Point, to: Point, rings: Set<number>): Point[] | number | undefined {
    const id = ++searches;
    const open = new Heap<Step>();
    const expand = (previous: Step, origin?: Corner): void => {
      const { at, flownM } = previous;
      const lengthM = distance(at, to);
      if (origin && isTangent(origin, to, lengthM)) {
        open.push({ key: flownM + lengthM, flownM: flownM + lengthM, at: to, sight: { lengthM }, previous });
      }
      for (const ring of rings) {
        const corners = cornersByRing[ring];
        for (const sight of origin
          ? (origin.sights[ring] ??= sightsAmong(corners, at, origin))
          : sightsAmong(corners, at)) {
          const corner = sight.corner!;
          if (corner.settled === id || (sight.blocker && rings.has(ringOf(sight.blocker)))) continue;
          const total = flownM + sight.lengthM;
          open.push({ key: total + distance(corner.at, to), flownM: total, at: corner.at, sight, previous });
        }
      }
    };

    expand({ key: 0, flownM: 0, at: from, sight: { lengthM: 0 } });
    for (let step = open.pop(); step; step = open.pop()) {
      const { sight } = step;
      if (sight.corner?.settled === id) continue;
      if (sight.blocker === undefined) sight.blocker = walls.hit(step.previous!.at, step.at) ?? null;
      if (sight.blocker) {
        const ring = ringOf(sight.blocker);
        if (!rings.has(ring)) return ring;
      } else if (sight.corner) {
        sight.corner.settled = id;
        expand(step, sight.corner);
      } else return pathOf(step);
    }
    return undefined;
  }

  return (from: Point, to: Point, blocker: Edge): Point[] => {
    const rings = new Set([ringOf(blocker)]);
    for (;;) {
      const found = search(from, to, rings);
      if (Array.isArray(found)) return found;
      if (found !== undefined) rings.add(found);
      else if (rings.size < airspace.length) airspace.forEach((_, ring) => rings.add(ring));
      else throw new Error(`No safe path from ${from.x},${from.y} to ${to.x},${to.y}`);
    }
  };
}
