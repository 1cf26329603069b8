/** The paper's transition graph. Node 0 is the gate, and node n is patch n. */
import { flightModel } from '../../../flight/autopilots';
import { intersection } from '../../../geometry/clip';
import { joined } from '../../../geometry/lists';
import { minBy } from '../../../geometry/math';
import {
  crossingAt,
  distance,
  distanceToSegment,
  lerp,
  nearestOnSegment,
  type Point,
} from '../../../geometry/point';
import { boxOf, centroidOf, closed, gapToBox, type Box } from '../../../geometry/polygon';
import type { Context } from '../../site/context';
import { liesIn } from '../../site/transit/space';
import { costsAmong, oncePerPair, type Costs } from '../../tour/costs';

interface Stop {
  lines: Point[][];
  box: Box;
  centre: Point;
}

/** The corner of `a` nearest to `b`, and the point of `b` that it is nearest to. */
function cornerToEdge(a: Stop, b: Stop): [Point, Point] {
  const corners = joined(a.lines);
  const boundsM = corners.map((at) => gapToBox(at, b.box));
  let best: [Point, Point] = [corners[0], b.lines[0][0]];
  let leastM = Infinity;
  let bestBoundM = Infinity;
  function consider(corner: number): void {
    const at = corners[corner];
    for (const line of b.lines) {
      for (let i = 1; i < line.length; i++) {
        const gapM = distanceToSegment(at, line[i - 1], line[i]);
        if (gapM > leastM || (gapM === leastM && boundsM[corner] >= bestBoundM)) continue;
        best = [at, nearestOnSegment(at, line[i - 1], line[i])];
        leastM = gapM;
        bestBoundM = boundsM[corner];
      }
    }
  }
  // The corner nearest the box goes first, and rules out most others.
  consider(boundsM.indexOf(minBy(boundsM, (boundM) => boundM)));
  for (let corner = 0; corner < corners.length; corner++) if (boundsM[corner] < leastM) consider(corner);
  return best;
}

function closestEnds(a: Stop, b: Stop): Point[] {
  const out = cornerToEdge(a, b);
  const back = cornerToEdge(b, a);
  return distance(...out) <= distance(...back) ? out : back.reverse();
}

/** Where the line between the centroids last leaves each outline; if it never meets one, the outline's point nearest the other centroid. */
function centroidEnds(a: Stop, b: Stop): Point[] {
  return [
    [a, b],
    [b, a],
  ].map(([own, { centre }]) => {
    const shares = own.lines.flatMap((line) =>
      line.slice(1).flatMap((to, i) => crossingAt(own.centre, centre, line[i], to) ?? []),
    );
    return shares.length > 0
      ? lerp(own.centre, centre, Math.max(...shares))
      : cornerToEdge({ ...own, lines: [[centre]] }, own)[1];
  });
}

const ENDS = { closest: closestEnds, centroid: centroidEnds };

export function transitionsOf({
  site,
  router,
  settings,
}: Context): Costs & { ends: (a: number, b: number) => Point[] } {
  const outlines = site.patches.map(({ polygon }) => {
    const lines = polygon.map(closed);
    if (lines.every((line) => liesIn(line, router))) return lines;
    const inside = intersection([polygon], [site.airspace]).flat();
    return (inside.length > 0 ? inside : [[router.nearestInside(polygon[0][0])]]).map(closed);
  });
  const stops = [[[site.gate, site.gate]], ...outlines].map((lines, i): Stop => ({
    centre: i === 0 ? site.gate : centroidOf(site.patches[i - 1].polygon),
    lines,
    box: boxOf(joined(lines)),
  }));
  const model = flightModel(settings);
  const transition = oncePerPair(stops.length, (a, b) => {
    const ends = ENDS[settings.cost](stops[a], stops[b]).map((end) => router.nearestInside(end));
    return { ends, cost: router.distance(ends[0], ends[1]) * model.windFactor(ends[0], ends[1]) };
  });
  return {
    ...costsAmong(
      stops.map(({ box }) => box),
      (a, b) => transition(a, b).cost,
    ),
    ends: (a, b) => (a < b ? transition(a, b).ends : transition(a, b).ends.toReversed()),
  };
}
