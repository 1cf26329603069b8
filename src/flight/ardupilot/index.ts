/** ArduCopter 4.6, as its own simulator flies it. */
import { clamp, log } from '../../geometry/math';
import type { Settings } from '../../model/settings';
import { TIGHT_RADIUS_M } from '../course';
import type { FlightModel, Pump } from '../model';
import { realModel, tabulatedMoves } from '../real';
import { CLIMB_MPS, DESCENT_MPS, flyArduPilot, VERTICAL_MPS2 } from './motion';
import { moveOver, overlapS, type Limits } from './s-curve';
import { withConditions } from './switches';

const DEFAULT_JERK_MPS3 = 1;
const DEFAULT_ACCELERATION_MPS2 = 2.5;
/** Joint's long legs are laid out for a wide radius, which saves a tenth of the time. */
const WIDEST_RADIUS_M = 1;
const RADIUS_SWATHS = 0.5;
const SLOWNESS = 1.025;
/** The more sharply it is tuned, the less exactly it follows its target: 0.04 m at a jerk of 4. */
const ERROR_PER_LOG_JERK_M = 0.03;
/** The sprayer's task runs three times a second, and starts the pump at its second turn. */
const SPRAYER_TICK_S = 1 / 3;

/** The firmware meets a condition a little later than the model does. */
const CONDITION_LAG_S = 0.04;

/** LAND_SPEED holds below LAND_ALT_LOW. */
const LANDING_MPS = 0.5;
const SLOW_BELOW_M = 10;
/** Spooling up, settling at the top, and noticing that it has landed. */
const ON_THE_SPOT_S = 7.3;

function takeOffAndLandingS(heightM: number): number {
  const climbMps = Math.min(CLIMB_MPS, Math.sqrt(heightM * VERTICAL_MPS2));
  const slowM = Math.min(heightM, SLOW_BELOW_M);
  const upS = heightM / climbMps + climbMps / VERTICAL_MPS2;
  return ON_THE_SPOT_S + upS + (heightM - slowM) / DESCENT_MPS + slowM / LANDING_MPS;
}

function radiusOf({ waypointRadiusM, method, turnRadiusM, laneAngleDeg, widthM }: Settings): number {
  if (waypointRadiusM !== null) return waypointRadiusM;
  if (method !== 'joint' || turnRadiusM > 0 || laneAngleDeg !== null) return TIGHT_RADIUS_M;
  return clamp(Math.round(10 * RADIUS_SWATHS * widthM) / 10, TIGHT_RADIUS_M, WIDEST_RADIUS_M);
}

function pumpOf({ sprayBy, valveDelayS }: Settings): Pump {
  const tickS = sprayBy === 'sprayer' ? SPRAYER_TICK_S : 0;
  return {
    earliestS: tickS,
    latestS: 2 * tickS + CONDITION_LAG_S + valveDelayS,
    dribbleS: CONDITION_LAG_S + valveDelayS,
    followsSpeed: sprayBy === 'sprayer',
  };
}

export function ardupilotModel(settings: Settings): FlightModel {
  const radiusM = radiusOf(settings);
  const limits: Limits = {
    speedMps: settings.speedMps,
    accelerationMps2: settings.accelerationMps2 ?? DEFAULT_ACCELERATION_MPS2,
    jerkMps3: settings.jerkMps3 ?? DEFAULT_JERK_MPS3,
  };
  const moves = tabulatedMoves(
    settings.speedMps,
    (lengthM) => moveOver(lengthM, limits).timeS,
    (lengthM, turnCosine) =>
      overlapS(moveOver(lengthM, limits), moveOver(lengthM, limits), turnCosine, radiusM),
  );
  return realModel(settings.speedMps, takeOffAndLandingS, {
    ...moves,
    name: 'ArduPilot',
    canHold: true,
    radiusM,
    allowedCutM: Math.min(radiusM, TIGHT_RADIUS_M),
    extraErrorM: ERROR_PER_LOG_JERK_M * log(Math.max(1, limits.jerkMps3 / DEFAULT_JERK_MPS3)),
    pump: pumpOf(settings),
    slowness: SLOWNESS,
    fly: (waypoints) => flyArduPilot(waypoints, limits, radiusM),
    compile: withConditions,
  });
}
