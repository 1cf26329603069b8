/** PX4 on a multicopter. The model comes from its source, and has not been flown. */
import type { Point } from '../../geometry/point';
import type { Settings } from '../../model/settings';
import type { FlightModel } from '../model';
import { realModel, tabulatedMoves } from '../real';
import { durationS } from '../track';
import { DESCENT_MPS, flyPx4, type Tuning } from './motion';
import { withSwitchPoints } from './switches';

const DEFAULT_JERK_MPS3 = 4;
const DEFAULT_ACCELERATION_MPS2 = 3;
const RADIUS_M = 0.3;
/** The navigator takes one item at each turn, twenty times a second. */
const NAVIGATOR_TICK_S = 0.05;

/** MPC_TKO_SPEED, and MPC_LAND_SPEED, which holds below MPC_LAND_ALT2. */
const TAKE_OFF_MPS = 1.5;
const LANDING_MPS = 0.7;
const SLOW_BELOW_M = 5;
/** The throttle's ramp, settling at the top, and noticing that it has landed. */
const ON_THE_SPOT_S = 7;

function takeOffAndLandingS(heightM: number): number {
  const slowM = Math.min(heightM, SLOW_BELOW_M);
  return ON_THE_SPOT_S + heightM / TAKE_OFF_MPS + (heightM - slowM) / DESCENT_MPS + slowM / LANDING_MPS;
}

export function px4Model(settings: Settings): FlightModel {
  const { speedMps, valveDelayS } = settings;
  const radiusM = settings.waypointRadiusM ?? RADIUS_M;
  const tuning: Tuning = {
    speedMps,
    accelerationMps2: settings.accelerationMps2 ?? DEFAULT_ACCELERATION_MPS2,
    jerkMps3: settings.jerkMps3 ?? DEFAULT_JERK_MPS3,
    radiusM,
  };
  const timeS = (...points: Point[]): number =>
    durationS(
      flyPx4(
        points.map((at) => ({ at, heightM: 0 })),
        tuning,
      ),
    );
  const corner = { x: 0, y: 0 };
  // A leg is timed to its very end, and not to the edge of the radius.
  const legS = (lengthM: number): number => timeS(corner, { x: lengthM + radiusM, y: 0 });
  const moves = tabulatedMoves(speedMps, legS, (lengthM, turnCosine) => {
    const onM = lengthM + radiusM;
    const end = { x: onM * turnCosine, y: onM * Math.sqrt(1 - turnCosine * turnCosine) };
    return 2 * legS(lengthM) - timeS({ x: -lengthM, y: 0 }, corner, end);
  });
  return realModel(speedMps, takeOffAndLandingS, {
    ...moves,
    name: 'PX4',
    canHold: false,
    allowedCutM: radiusM,
    extraErrorM: 0,
    radiusM,
    pump: {
      earliestS: 0,
      latestS: NAVIGATOR_TICK_S + valveDelayS,
      dribbleS: NAVIGATOR_TICK_S + valveDelayS,
      followsSpeed: false,
    },
    slowness: 1,
    fly: (waypoints) => flyPx4(waypoints, tuning),
    compile: (track, spans, isDry) => withSwitchPoints(track, spans, isDry, radiusM),
  });
}
