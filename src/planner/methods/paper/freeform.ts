/** Lanes parallel to a stretch of the headland. */
import { aroundLines } from '../../../geometry/clip';
import { nearestOnLoops, type Loop } from '../../../geometry/loop';
import { direction, distance, moved, type Point } from '../../../geometry/point';
import { closed, type Polygon } from '../../../geometry/polygon';
import { simplified } from '../../../geometry/polyline';
import type { Router } from '../../site/transit/router';
import { createRouter } from '../../site/transit/router';
import type { Lane } from './block';

const STRETCHES = 12;

/** The parts of a ring that lie inside. */
function partsInside(ring: Point[], inside: Router): Point[][] {
  const first = Math.max(
    0,
    ring.findIndex((point) => !inside.contains(point)),
  );
  const line = closed([...ring.slice(first), ...ring.slice(0, first)]);
  const parts: Point[][] = [];
  for (const [from, to] of line.slice(1).flatMap((end, i) => inside.clip(line[i], end))) {
    const last = parts.at(-1);
    if (last && distance(last[last.length - 1], from) < 1e-3) last.push(to);
    else parts.push([from, to]);
  }
  return parts;
}

/** One set of lanes for each stretch tried. A set is dropped if a lane would not end on the headland. */
export function freeformLaneSets(headland: Polygon, loops: Loop[], widthM: number): Lane[][] {
  const inside = createRouter(headland);
  const [outer] = loops;
  const stretches = [0.2, 0.35].flatMap((share) =>
    Array.from({ length: STRETCHES }, (_, i) =>
      outer.stretch((i * outer.lengthM) / STRETCHES, share * outer.lengthM),
    ),
  );
  return stretches.flatMap((stretch) => {
    const guide = simplified(stretch, widthM / 20);
    // Carried straight on at both ends, so that lanes do not curl round them.
    const onward = (end: Point, before: Point): Point =>
      moved(end, direction(before, end), outer.lengthM / 10);
    const line = [
      onward(guide[0], guide[1]),
      ...guide,
      onward(guide[guide.length - 1], guide[guide.length - 2]),
    ];
    const lanes: Lane[] = [];
    for (let row = 1, found = true; found; row++) {
      const parts = aroundLines([line], row * widthM, widthM / 100)
        .flat()
        .flatMap((ring) => partsInside(ring, inside));
      found = parts.length > 0;
      for (const part of parts) {
        const [from, to] = [part[0], part[part.length - 1]].map((end) => nearestOnLoops(loops, end));
        if (Math.max(from.gapM, to.gapM) > 0.004) return [];
        const bends = part.slice(1, -1);
        lanes.push([
          { ...from, bends },
          { ...to, bends: bends.toReversed() },
        ]);
      }
    }
    return [lanes];
  });
}
