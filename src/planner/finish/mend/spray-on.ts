import type { Stretch } from '../../../flight/course';
import { cornersOf } from '../../../flight/course';
import { lengthOf, splitAt } from '../../../geometry/polyline';
import { tidied, type Route } from '../../../model/route';

/** Metres along a route, to be sprayed for the sake of a patch. */
export interface Extra extends Stretch {
  patch: number;
}

/** A switch nearer than this to a leg's end is made there, since the leg between would have no clear heading. */
const SHORTEST_M = 0.02;

/** The same path, with the spray also on along some stretches. */
export function withSprayOn(route: Route, extras: Extra[]): Route {
  const left = extras.toSorted((a, b) => b.fromM - a.fromM);
  const legs: Route = [];
  let endM = 0;
  for (const leg of route) {
    let rest = leg.points;
    let stationM = endM;
    endM += lengthOf(rest);
    /** Cuts the rest of the leg at a station, and gives the part before it. */
    const upTo = (toM: number): typeof rest => {
      if (toM < stationM + SHORTEST_M) return [];
      const atM = toM > endM - SHORTEST_M ? endM : toM;
      const [part, after] = splitAt(rest, atM - stationM);
      rest = after;
      stationM = atM;
      return part;
    };
    for (let extra = left.at(-1); extra && extra.fromM < endM; extra = left.at(-1)) {
      if (!leg.spray) {
        legs.push({ ...leg, points: upTo(extra.fromM) });
        legs.push({ kind: 'pass', spray: true, patch: extra.patch, points: upTo(extra.toM) });
      }
      if (extra.toM > endM) break;
      left.pop();
    }
    legs.push({ ...leg, points: rest });
  }
  return withRunsWhole(tidied(legs));
}

/** A pass that only lengthens the sprayed leg beside it becomes part of that leg. */
function withRunsWhole(route: Route): Route {
  const legs: Route = [];
  for (const leg of route) {
    const last = legs.at(-1);
    if (
      last?.spray &&
      leg.spray &&
      last.patch === leg.patch &&
      (last.kind === 'pass' || leg.kind === 'pass')
    ) {
      const points = [...last.points, ...leg.points.slice(1)];
      const kind = last.kind === 'pass' ? leg.kind : last.kind;
      legs[legs.length - 1] = { ...last, kind, points: cornersOf(points).map((i) => points[i]) };
    } else legs.push(leg);
  }
  return legs;
}
