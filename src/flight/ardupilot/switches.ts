/** Switches the pump along ArduCopter's legs, by the distance that is left to the next waypoint. */
import { distance } from '../../geometry/point';
import type { Mission, Switch, WetSpan } from '../mission';
import { placeAt, type Track } from '../track';

/** A condition that is met with less room than this, before its leg ends, may be dropped. */
const SURE_M = 0.4;

/**
 * A switch that still waits when its leg ends is dropped. So after any leg with a waiting OFF, and
 * any with a doubtful ON, the next waypoint says again what the pump should do.
 */
export function withConditions(track: Track, spans: WetSpan[]): Mission {
  const { waypoints, reachedS } = track;
  const events = spans
    .flatMap(({ fromS, toS }) => [
      { timeS: fromS, on: true },
      { timeS: toS, on: false },
    ])
    .reverse();
  let isOn = false;
  let isInDoubt = false;
  return waypoints.map((waypoint, i) => {
    const wasOn = isOn;
    const isDue = (beforeS: number): boolean =>
      events.length > 0 && events[events.length - 1].timeS < beforeS;
    const isLast = i === waypoints.length - 1;
    while (isDue(isLast ? Infinity : reachedS[i] + 1e-6)) isOn = events.pop()!.on;
    const switches: Switch[] = isInDoubt || isOn !== wasOn ? [{ on: isOn }] : [];
    isInDoubt = false;
    const leftM = (timeS: number): number => distance(placeAt(track, timeS), waypoints[i + 1].at);
    while (!isLast && isDue(reachedS[i + 1] - 1e-6)) {
      const { timeS, on } = events.pop()!;
      // Whole centimetres, as the autopilot keeps them.
      const withinM = Math.max(1, Math.round(100 * leftM(timeS))) / 100;
      switches.push({ on, withinM });
      isOn = on;
      isInDoubt = !on || withinM < leftM(reachedS[i + 1]) + SURE_M;
    }
    return { ...waypoint, switches };
  });
}
