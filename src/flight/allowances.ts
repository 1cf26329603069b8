/** The room that a plan leaves for the difference between its lines and the drone's track. */
import { distanceToSegment, moved, turn, unitAtBearing } from '../geometry/point';
import type { Settings } from '../model/settings';
import { flightModel } from './autopilots';
import { HOLD_S } from './course';
import type { Firmware, FlightModel } from './model';

export interface Allowances {
  /** How far the drone may be from the route. */
  strayM: number;
  /** How much further in the airspace lies. Where the drone would stray more than this at its edge, it is slowed. */
  insetM: number;
  /** How much narrower than the swath the route is planned. */
  overlapM: number;
  /** How far the drone may be from where it thinks it is. */
  unknownM: number;
}

const TRIAL_TURNS_DEG = [10, 25, 50, 75, 90, 110, 135, 180];
const TRIAL_LEG_S = 15;
/** The firmware runs wider than its model does, by up to this factor. */
export const OVERSHOOT_FACTOR = 1.35;
/** How far the firmware's track may lie beside the rehearsed one. */
export const MODEL_ERROR_M = 0.18;
/** Every centimetre of inset puts weeds out of reach, so a fast drone gets only this share of its overshoot. */
const INSET_SHARE = 0.6;
/** A pass along the edge is counted on to within this of its swath's side. */
const EDGE_SPARE_M = 0.02;
const OVERLAP_M = 0.1;
const OVERLAP_SWATHS = 0.015;
const MOST_OVERLAP_SWATHS = 0.3;

/** Between wide lanes the drone turns faster and errs more. */
export const extraOverlapM = ({ extraErrorM }: Firmware, widthM: number): number =>
  extraErrorM * Math.max(1, widthM / 2);

/** The furthest that the track runs wide of a right-hand corner between long legs, held or not. */
function overshootM(firmware: Firmware, speedMps: number): number {
  const corner = { x: 0, y: 0 };
  const start = { x: 0, y: -TRIAL_LEG_S * speedMps };
  let mostM = 0;
  for (const turnDeg of TRIAL_TURNS_DEG) {
    const end = moved(corner, unitAtBearing(turnDeg), TRIAL_LEG_S * speedMps);
    for (const holdS of [0, HOLD_S]) {
      const { x, y } = firmware.fly(
        [start, corner, end].map((at) => ({ at, heightM: 0, holdS: at === corner ? holdS : 0 })),
      );
      for (let step = 0; step < x.length; step++) {
        const at = { x: x[step], y: y[step] };
        if (turn(start, corner, at) < 0 && turn(corner, end, at) < 0) continue;
        mostM = Math.max(
          mostM,
          Math.min(distanceToSegment(at, start, corner), distanceToSegment(at, corner, end)),
        );
      }
    }
  }
  return mostM;
}

const known = new WeakMap<FlightModel, Allowances>();

function workedOut(settings: Settings): Allowances {
  const { firmware } = flightModel(settings);
  if (!firmware) return { strayM: 0, insetM: 0, overlapM: 0, unknownM: 0 };
  const { positionErrorM, speedMps, widthM } = settings;
  const cutM = firmware.allowedCutM + MODEL_ERROR_M;
  const wideM = OVERSHOOT_FACTOR * overshootM(firmware, speedMps);
  return {
    strayM: Math.max(cutM, wideM) + positionErrorM,
    insetM: Math.max(cutM, INSET_SHARE * wideM) + positionErrorM,
    // An error of position drifts slowly, so neighbouring lanes share most of it.
    overlapM: Math.min(
      MOST_OVERLAP_SWATHS * widthM,
      OVERLAP_M + OVERLAP_SWATHS * widthM + extraOverlapM(firmware, widthM) + positionErrorM / 2,
    ),
    unknownM: positionErrorM,
  };
}

export function allowancesFor(settings: Settings): Allowances {
  const model = flightModel(settings);
  if (!known.has(model)) known.set(model, workedOut(settings));
  return known.get(model)!;
}

/** An ideal plan may yet be exported, so it too keeps from no-spray zones by what ArduPilot strays. */
export function zoneAllowanceM(settings: Settings): number {
  const flown: Settings = settings.autopilot === 'ideal' ? { ...settings, autopilot: 'ardupilot' } : settings;
  return allowancesFor(flown).strayM + MODEL_ERROR_M;
}

/** How far beyond the airspace weeds can be sprayed. */
export const reachM = (settings: Settings): number =>
  settings.widthM / 2 - Math.min(EDGE_SPARE_M, allowancesFor(settings).overlapM);
