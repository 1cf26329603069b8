/** The track that ArduCopter flies through some waypoints. */
import { direction, distance, dot } from '../../geometry/point';
import { stationsOf, type Waypoint } from '../course';
import { STEP_S, type Track } from '../track';
import { flownM, moveOver, overlapS, type Limits, type Move } from './s-curve';

/** The defaults of WPNAV_SPEED_UP, WPNAV_SPEED_DN and WPNAV_ACCEL_Z. */
export const CLIMB_MPS = 2.5;
export const DESCENT_MPS = 1.5;
export const VERTICAL_MPS2 = 1;

/**
 * The simulated quadcopter first lags its target and then overshoots it. Its error is a sum over its
 * velocity, its acceleration, and its velocity as remembered over a short and a long while.
 */
const LAG_S = 0.05;
const LAG_S2 = 0.03;
const MEMORIES = [
  { fadeS: 1, weightS: -0.1 },
  { fadeS: 3, weightS: 0.16 },
];

function addTrackingError(places: Float64Array): void {
  const target = places.slice();
  const last = target.length - 1;
  const remembered = MEMORIES.map(() => 0);
  for (let i = 1; i <= last; i++) {
    const inMps = (target[i] - target[i - 1]) / STEP_S;
    const outMps = i < last ? (target[i + 1] - target[i]) / STEP_S : 0;
    places[i] -= (LAG_S * (inMps + outMps)) / 2 + (LAG_S2 * (outMps - inMps)) / STEP_S;
    for (let k = 0; k < MEMORIES.length; k++) {
      const { fadeS, weightS } = MEMORIES[k];
      remembered[k] += ((inMps - remembered[k]) * STEP_S) / (fadeS + STEP_S / 2);
      places[i] += weightS * remembered[k];
    }
  }
}

/** On a slope the vertical limits may bind first. */
function moveBetween(from: Waypoint, to: Waypoint, limits: Limits): Move {
  const lengthM = Math.max(1e-3, distance(from.at, to.at));
  const slope = (to.heightM - from.heightM) / lengthM;
  if (slope === 0) return moveOver(lengthM, limits);
  return moveOver(lengthM, {
    speedMps: Math.min(limits.speedMps, slope > 0 ? CLIMB_MPS / slope : -DESCENT_MPS / slope),
    accelerationMps2: Math.min(limits.accelerationMps2, VERTICAL_MPS2 / Math.abs(slope)),
    jerkMps3: limits.jerkMps3,
  });
}

export function flyArduPilot(waypoints: Waypoint[], limits: Limits, radiusM: number): Track {
  const ways = waypoints.slice(1).map((to, i) => direction(waypoints[i].at, to.at));
  const moves = waypoints.slice(1).map((to, i) => moveBetween(waypoints[i], to, limits));
  const startsS = [0];
  const reachedS = [0];
  moves.forEach((move, i) => {
    const { holdS = 0 } = waypoints[i + 1];
    const earlyS =
      i + 1 < moves.length && holdS === 0
        ? overlapS(move, moves[i + 1], dot(ways[i], ways[i + 1]), radiusM)
        : 0;
    reachedS.push(startsS[i] + move.timeS + holdS - earlyS / 2);
    startsS.push(startsS[i] + move.timeS + holdS - earlyS);
  });

  const steps = Math.ceil(reachedS[moves.length] / STEP_S) + 2;
  const x = new Float64Array(steps);
  const y = new Float64Array(steps);
  // No more than two moves are ever under way.
  for (let step = 0, leg = 0; step < steps; step++) {
    const timeS = step * STEP_S;
    while (leg + 1 < moves.length && timeS > startsS[leg] + moves[leg].timeS) leg++;
    x[step] = waypoints[leg].at.x;
    y[step] = waypoints[leg].at.y;
    for (let i = leg; i <= leg + 1 && i < moves.length; i++) {
      const byM = flownM(moves[i], timeS - startsS[i]);
      x[step] += byM * ways[i].x;
      y[step] += byM * ways[i].y;
    }
  }
  addTrackingError(x);
  addTrackingError(y);
  return { x, y, waypoints, stationsM: stationsOf(waypoints.map(({ at }) => at)), reachedS };
}
