import type { RouteLeg } from '../../../model/route';
import type { Router } from '../../site/transit/router';
import type { Mark } from './block';

/** A dry move follows the headland, or takes the shortest safe path from one loop to another. */
export const move = (a: Mark, b: Mark, router: Router): RouteLeg => ({
  kind: 'link',
  spray: false,
  points:
    a.loop === b.loop
      ? a.loop.stretch(a.stationM, a.loop.offsetM(a.stationM, b.stationM))
      : router.path(a.at, b.at),
});

export const moveM = (a: Mark, b: Mark, router: Router): number =>
  a.loop === b.loop ? Math.abs(a.loop.offsetM(a.stationM, b.stationM)) : router.distance(a.at, b.at);

export const headlandLeg = (from: Mark, byM: number): RouteLeg => ({
  kind: 'headland',
  spray: true,
  points: from.loop.stretch(from.stationM, byM),
});
export const laneLeg = (a: Mark, b: Mark): RouteLeg => ({
  kind: 'lane',
  spray: true,
  points: [a.at, ...(a.bends ?? []), b.at],
});
