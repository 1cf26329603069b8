import type { Route, RouteLeg } from '../../../model/route';
import type { Router } from '../../site/transit/router';
import type { Block, Mark } from './block';
import { pairEnds } from './matching';
import { headlandLeg, laneLeg, move } from './moves';

/** The shortest closed walk over every headland arc and lane: pair the odd nodes, then take an Euler tour. */
export function optimisedTour(block: Block, start: Mark, router: Router): Route {
  const marks = [start, ...block.lanes.flat()];
  const exits = new Map(marks.map((mark) => [mark, [] as { to: Mark; leg: RouteLeg; edge: object }[]]));
  const join = (a: Mark, b: Mark, leg: RouteLeg): void => {
    exits.get(a)!.push({ to: b, leg, edge: leg });
    exits.get(b)!.push({ to: a, leg: { ...leg, points: leg.points.toReversed() }, edge: leg });
  };
  for (const [a, b] of pairEnds(block, router)) join(a, b, move(a, b, router));
  for (const [a, b] of block.lanes) join(a, b, laneLeg(a, b));
  for (const loop of block.loops) {
    const round = marks.filter((mark) => mark.loop === loop).sort((a, b) => a.stationM - b.stationM);
    round.forEach((mark, i) => {
      const next = round[(i + 1) % round.length];
      join(
        mark,
        next,
        headlandLeg(mark, next.stationM - mark.stationM + (i === round.length - 1 ? loop.lengthM : 0)),
      );
    });
  }

  const flown = new Set<object>();
  const trail: { to: Mark; leg?: RouteLeg }[] = [{ to: start }];
  const route: Route = [];
  while (trail.length > 0) {
    const exit = exits.get(trail[trail.length - 1].to)!.find(({ edge }) => !flown.has(edge));
    if (exit) {
      flown.add(exit.edge);
      trail.push(exit);
    } else {
      const { leg } = trail.pop()!;
      if (leg) route.push(leg);
    }
  }
  return route.reverse();
}
