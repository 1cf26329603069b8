/** Makes the drone stop where it would otherwise cut a corner into a margin, or run wide into one. */
import { distance, turn, type Point } from '../geometry/point';
import { HOLD_S, waypointBetween, type Waypoint } from './course';
import type { Firmware } from './model';
import { legAtTime, STEP_S, type Track } from './track';

/** From a stop this far before a corner, the drone comes up to it slowly. */
const BRAKING_M = 3;
const MOST_ROUNDS = 4;

interface Remedies {
  /** Waypoints to stop at, and waypoints to stop short of. */
  at: Set<number>;
  before: Set<number>;
}

function remediesFor(track: Track, isAstray: (at: Point) => boolean): Remedies {
  const { x, y, reachedS, waypoints } = track;
  const remedies: Remedies = { at: new Set(), before: new Set() };
  let wasAstray = false;
  for (let step = 0; step < x.length; step++) {
    const place = { x: x[step], y: y[step] };
    const leavesHere = !wasAstray;
    wasAstray = isAstray(place);
    if (!wasAstray || !leavesHere) continue;
    const leg = legAtTime(track, step * STEP_S);
    const i = 2 * step * STEP_S < reachedS[leg] + reachedS[leg + 1] ? leg : leg + 1;
    if (i === 0 || i === waypoints.length - 1) continue;
    const [a, b, c] = waypoints.slice(i - 1, i + 2).map(({ at }) => at);
    const side = turn(a, b, c);
    const isCut = side * turn(a, b, place) > 0 && side * turn(b, c, place) > 0;
    if (isCut) remedies.at.add(i);
    else if (distance(a, b) > 2 * BRAKING_M) remedies.before.add(i);
    else if (i > 1) remedies.at.add(i - 1);
  }
  return remedies;
}

/** A stop changes the corners beside it, so this is repeated. The safety check has the last word. */
export function heldInside(given: Waypoint[], firmware: Firmware, isAstray: (at: Point) => boolean): Track {
  let track = firmware.fly(given);
  for (let round = 0; firmware.canHold && round < MOST_ROUNDS; round++) {
    const { waypoints } = track;
    const { at, before } = remediesFor(track, isAstray);
    if (before.size === 0 && [...at].every((i) => waypoints[i].holdS)) break;
    track = firmware.fly(
      waypoints.flatMap((waypoint, i) => {
        const own = at.has(i) ? { ...waypoint, holdS: HOLD_S } : waypoint;
        if (!before.has(i)) return [own];
        const share = 1 - BRAKING_M / distance(waypoints[i - 1].at, waypoint.at);
        return [{ ...waypointBetween(waypoints[i - 1], waypoint, share), holdS: HOLD_S }, own];
      }),
    );
  }
  return track;
}
