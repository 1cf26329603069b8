/** The track that PX4 would fly, worked out from its source. It has not been compared with a flight. */
import { clamp, lastAtOrBelow } from '../../geometry/math';
import { direction, dot, lerp, moved, type Point } from '../../geometry/point';
import { stationsOf, type Waypoint } from '../course';
import { STEP_S, type Track } from '../track';

export interface Tuning {
  speedMps: number;
  accelerationMps2: number;
  jerkMps3: number;
  radiusM: number;
}

/** The defaults of MPC_XY_TRAJ_P, MPC_Z_V_AUTO_UP and MPC_Z_V_AUTO_DN. */
const TURN_GAIN = 0.5;
const CLIMB_MPS = 3;
export const DESCENT_MPS = 1.5;
/** Its speed falls with the distance left, so without a floor it would never arrive. */
const CREEP_MPS = 0.05;

/** The speed from which it can slow to `endMps` within a distance, allowing for the time its jerk takes. */
function approachMps(leftM: number, endMps: number, { accelerationMps2, jerkMps3 }: Tuning): number {
  const delayMps = (4 * accelerationMps2 * accelerationMps2) / jerkMps3;
  return (Math.sqrt(delayMps * delayMps + 8 * accelerationMps2 * leftM + 4 * endMps * endMps) - delayMps) / 2;
}

/** It looks one leg ahead, and takes it that it must stop there. */
function cornerMps(turnCosine: number, nextM: number, tuning: Tuning): number {
  if (nextM < tuning.radiusM) return 0;
  const tanHalfInner = Math.sqrt(Math.max(0, 1 + turnCosine) / Math.max(1e-9, 1 - turnCosine));
  const turnMps = Math.sqrt(TURN_GAIN * tuning.accelerationMps2 * tuning.radiusM * tanHalfInner);
  return Math.min(turnMps, approachMps(nextM, 0, tuning), tuning.speedMps);
}

/** How far along its path the drone is at each step, and when it enters each waypoint's radius. */
function progress(waypoints: Waypoint[], ways: Point[], stationsM: number[], tuning: Tuning) {
  const { accelerationMps2, jerkMps3, radiusM } = tuning;
  const flownM = [0];
  const reachedS = [0];
  let stationM = 0;
  let speedMps = 0;
  let gainMps2 = 0;
  ways.forEach((way, leg) => {
    const isLast = leg === ways.length - 1;
    const endM = stationsM[leg + 1];
    const endMps = isLast ? 0 : cornerMps(dot(way, ways[leg + 1]), stationsM[leg + 2] - endM, tuning);
    const slope = (waypoints[leg + 1].heightM - waypoints[leg].heightM) / (endM - stationsM[leg] || 1);
    const topMps = Math.min(tuning.speedMps, (slope > 0 ? CLIMB_MPS : DESCENT_MPS) / Math.abs(slope));
    while (stationM < endM - radiusM) {
      const shortMps = clamp(approachMps(endM - stationM, endMps, tuning), CREEP_MPS, topMps) - speedMps;
      const size = Math.min(
        accelerationMps2,
        Math.sqrt(jerkMps3 * Math.abs(shortMps)),
        Math.abs(shortMps) / STEP_S,
      );
      gainMps2 += clamp(Math.sign(shortMps) * size - gainMps2, -jerkMps3 * STEP_S, jerkMps3 * STEP_S);
      speedMps = Math.max(CREEP_MPS, speedMps + gainMps2 * STEP_S);
      stationM += speedMps * STEP_S;
      flownM.push(stationM);
    }
    const pastS = speedMps > 0 ? (stationM - endM + radiusM) / speedMps : 0;
    reachedS.push(Math.max(reachedS[leg], (flownM.length - 1) * STEP_S - pastS));
  });
  return { flownM: [...flownM, stationM], reachedS };
}

export function flyPx4(waypoints: Waypoint[], tuning: Tuning): Track {
  const points = waypoints.map(({ at }) => at);
  const ways = points.slice(1).map((to, i) => direction(points[i], to));
  const stationsM = stationsOf(points);
  const { flownM, reachedS } = progress(waypoints, ways, stationsM, tuning);
  const onPath = (stationM: number): Point => {
    const leg = clamp(lastAtOrBelow(stationsM, stationM), 0, ways.length - 1);
    return moved(points[leg], ways[leg], stationM - stationsM[leg]);
  };
  // It turns for the next waypoint as it enters the radius, which cuts the corner.
  const places = flownM.map((stationM) =>
    lerp(onPath(stationM - tuning.radiusM), onPath(stationM + tuning.radiusM), 0.5),
  );
  return {
    x: Float64Array.from(places, ({ x }) => x),
    y: Float64Array.from(places, ({ y }) => y),
    waypoints,
    stationsM,
    reachedS,
  };
}
