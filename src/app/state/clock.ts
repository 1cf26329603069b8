/** Playback's one clock, and when each point of a route is reached on it. */
import { create } from 'zustand';
import { planeAt, type LonLat } from '../../geometry/plane';
import { distance } from '../../geometry/point';
import { segmentTimeS, speedProfile } from '../../planner/measure/flight-time';
import type { Leg } from '../../planner/plan';

export const useClock = create(() => ({ timeS: 0, playing: false, rate: 20 }));

/** `spray` is for the way to the point. Sorties follow each other without a pause. */
export function timetable(legs: Leg[], speedMps: number): { at: LonLat; timeS: number; spray: boolean }[] {
  const stops = legs.flatMap(({ points, spray }, i) =>
    points.slice(i === 0 ? 0 : 1).map((at) => ({ at, spray, timeS: 0 })),
  );
  const points = stops.map(({ at }) => at).map(planeAt(stops[0].at).toMetres);
  const speeds = speedProfile(points, speedMps);
  for (let i = 1; i < stops.length; i++)
    stops[i].timeS =
      stops[i - 1].timeS +
      segmentTimeS(distance(points[i - 1], points[i]), speeds[i - 1], speeds[i], speedMps);
  return stops;
}
