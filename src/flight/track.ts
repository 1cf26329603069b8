/** Where a drone is, moment by moment. */
import { clamp, lastAtOrBelow } from '../geometry/math';
import { direction, distance, dot, type Point } from '../geometry/point';
import type { Waypoint } from './course';

export const STEP_S = 0.1;

export interface Track {
  /** One position for each step, from the end of take-off. */
  x: Float64Array;
  y: Float64Array;
  waypoints: Waypoint[];
  /** For each waypoint: how far along the path it lies, and when the autopilot counts it as reached. */
  stationsM: number[];
  reachedS: number[];
}

export const durationS = ({ reachedS }: Track): number => reachedS[reachedS.length - 1];

export function placeAt({ x, y }: Track, timeS: number): Point {
  const step = clamp(Math.floor(timeS / STEP_S), 0, x.length - 2);
  const share = timeS / STEP_S - step;
  return { x: x[step] + share * (x[step + 1] - x[step]), y: y[step] + share * (y[step + 1] - y[step]) };
}

export const speedAtMps = (track: Track, timeS: number): number =>
  distance(placeAt(track, timeS - STEP_S / 2), placeAt(track, timeS + STEP_S / 2)) / STEP_S;

/** Both ends, and every step between them. */
export function timesBetween(fromS: number, toS: number): number[] {
  const timesS = [fromS];
  for (let step = Math.floor(fromS / STEP_S + 0.01) + 1; step < toS / STEP_S - 0.01; step++)
    timesS.push(step * STEP_S);
  timesS.push(toS);
  return timesS;
}

export const lineBetween = (track: Track, fromS: number, toS: number): Point[] =>
  timesBetween(fromS, toS).map((timeS) => placeAt(track, timeS));

/** When a measure of the drone's place first falls to zero, if it does so between two times. */
export function firstZeroS(
  track: Track,
  fromS: number,
  toS: number,
  measure: (at: Point) => number,
): number | undefined {
  let beforeS = fromS;
  let before = measure(placeAt(track, fromS));
  if (before <= 0) return fromS;
  while (beforeS < toS) {
    const timeS = Math.min(toS, beforeS + STEP_S);
    const now = measure(placeAt(track, timeS));
    if (now <= 0) return beforeS + ((timeS - beforeS) * before) / (before - now);
    beforeS = timeS;
    before = now;
  }
  return undefined;
}

/** A leg is known by the waypoint that it starts from. */
export const legAtTime = ({ reachedS }: Track, timeS: number): number =>
  clamp(lastAtOrBelow(reachedS, timeS), 0, reachedS.length - 2);

function alongLeg({ waypoints, stationsM }: Track, leg: number): (at: Point) => number {
  const way = direction(waypoints[leg].at, waypoints[leg + 1].at);
  const offsetM = stationsM[leg] - dot(way, waypoints[leg].at);
  return (at) => dot(way, at) + offsetM;
}

/** When the drone comes abreast of a place on its path. A corner that it cuts counts as its waypoint does. */
export function timeAtStation(track: Track, stationM: number): number {
  const { stationsM, reachedS } = track;
  const leg = clamp(lastAtOrBelow(stationsM, stationM), 0, stationsM.length - 2);
  const along = alongLeg(track, leg);
  return (
    firstZeroS(track, reachedS[leg], reachedS[leg + 1], (at) => stationM - along(at)) ?? reachedS[leg + 1]
  );
}

export function stationAtTime(track: Track, timeS: number): number {
  const leg = legAtTime(track, timeS);
  return clamp(alongLeg(track, leg)(placeAt(track, timeS)), track.stationsM[leg], track.stationsM[leg + 1]);
}
