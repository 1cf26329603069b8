/** A sortie seen as visits: the stretches between its transits, which can be flown in any order and either way. */
import { FIXED_ITEMS } from '../../../flight/mission';
import type { Point } from '../../../geometry/point';
import type { Route } from '../../../model/route';
import type { Settings } from '../../../model/settings';
import type { Connector } from '../../site/transit/connector';
import { loadOf, type Load } from './load';

export interface Visit {
  legs: Route;
  start: Point;
  end: Point;
  /** Flown alone, from rest to rest. */
  load: Load;
  /** The same legs flown backwards. */
  reverse: Visit;
}

const backwards = (legs: Route): Route =>
  legs.map((leg) => ({ ...leg, points: leg.points.toReversed() })).reverse();

function visitOf(legs: Route, start: Point, end: Point, load: Load): Visit {
  const visit = { legs, start, end, load } as Visit;
  visit.reverse = { legs: backwards(legs), start: end, end: start, load, reverse: visit };
  return visit;
}

export const standingAt = (at: Point): Visit => visitOf([], at, at, { sprayM: 0, timeS: 0, items: 0 });

export function visitsOf(sortie: Route, settings: Settings): Visit[] {
  const stretches: Route[] = [[]];
  for (const leg of sortie) {
    if (leg.kind === 'transit') stretches.push([]);
    else stretches[stretches.length - 1].push(leg);
  }
  return stretches
    .filter((legs) => legs.some(({ spray }) => spray))
    .map((legs) => {
      const load = loadOf(legs, settings);
      return visitOf(legs, legs[0].points[0], legs.at(-1)!.points.at(-1)!, {
        ...load,
        items: load.items - FIXED_ITEMS,
      });
    });
}

export const routeThrough = (visits: Visit[], connect: Connector): Route =>
  visits
    .slice(1)
    .flatMap((visit, i): Route => [
      { kind: 'transit', spray: false, points: connect(visits[i].end, visit.start) },
      ...visit.legs,
    ]);
