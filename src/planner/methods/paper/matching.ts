import blossom from 'edmonds-blossom-fixed';
import { minBy, sum } from '../../../geometry/math';
import { distance } from '../../../geometry/point';
import type { Router } from '../../site/transit/router';
import type { Block, Lane, Mark } from './block';
import { moveM } from './moves';

/** The blossom algorithm is cubic: beyond this many lane ends, each loop is paired on its own. */
const MOST_ENDS = 600;

/** Pairs the lane ends at least cost. */
export function pairEnds({ loops, lanes }: Block, router: Router): Lane[] {
  const ends = lanes.flat();
  const byLoop = loops.map((loop) =>
    ends.filter((end) => end.loop === loop).sort((a, b) => a.stationM - b.stationM),
  );
  const arcs = byLoop.map((marks) => marks.map((mark, i): Lane => [mark, marks[(i + 1) % marks.length]]));
  if (loops.length === 1 || ends.length > MOST_ENDS) {
    const cost = (pairs: Lane[]): number => sum(pairs, ([a, b]) => moveM(a, b, router));
    return arcs.flatMap((all) =>
      minBy(
        [0, 1].map((parity) => all.filter((_, i) => i % 2 === parity)),
        cost,
      ),
    );
  }
  // A hop between loops can pay only if it is shorter than all the arcs that pairing by loop would fly.
  const worthM = sum(loops, (loop) => loop.lengthM) / 2;
  const reach = ends.length <= 80 ? Infinity : 8;
  const hops = ends.flatMap((a) =>
    ends
      .filter((b) => b.loop !== a.loop && distance(a.at, b.at) < worthM)
      .sort((b, c) => distance(a.at, b.at) - distance(a.at, c.at))
      .slice(0, reach)
      .map((b): Lane => [a, b]),
  );
  const index = new Map<Mark, number>(ends.map((end, i) => [end, i]));
  const edges = new Map<number, [number, number, number]>();
  for (const pair of [...arcs.flat(), ...hops]) {
    const [i, j] = pair.map((end) => index.get(end)!).sort((a, b) => a - b);
    if (!edges.has(i * ends.length + j))
      edges.set(i * ends.length + j, [i, j, 1e8 - Math.round(1000 * moveM(...pair, router))]);
  }
  return blossom([...edges.values()], true).flatMap((mate, i): Lane[] =>
    mate > i ? [[ends[i], ends[mate]]] : [],
  );
}
