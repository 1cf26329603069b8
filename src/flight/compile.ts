/** From a sortie's route to its mission. */
import { distance, type Point } from '../geometry/point';
import type { Route } from '../model/route';
import type { Settings } from '../model/settings';
import { sprayedStretches, stationsOf, waypointsOf } from './course';
import { heldInside } from './holds';
import type { Mission, WetSpan } from './mission';
import type { Firmware, Pump } from './model';
import {
  durationS,
  legAtTime,
  placeAt,
  speedAtMps,
  STEP_S,
  timeAtStation,
  timesBetween,
  type Track,
} from './track';

/** Where the drone must not be, and where its pump must not run, however early it is switched. */
export interface Surroundings {
  /** Whether a point lies in a margin. */
  isAstray: (at: Point) => boolean;
  /** The length of the hop between the entrance and the airspace, at each end of the sortie. */
  hopM: number;
  /** Whether the swath of a drone at this point could touch a no-spray zone. */
  isNearZone?: (at: Point) => boolean;
}

/** Each run is longer by this at both ends, for the model's error along the track. */
const PAD_M = 0.06;
const MOST_PAD_S = 0.15;
/** A switch this near a waypoint is made at it, which is sure and saves items. */
const SNAP_M = 0.5;
const SNAP_S = 0.6;
/** A shorter pause saves too little to be worth its commands. */
const LEAST_PAUSE_S = 0.1;

/** Spans in order, with those that overlap or nearly meet made one. */
export function joined(spans: WetSpan[], gapS: number): WetSpan[] {
  const result: WetSpan[] = [];
  for (const span of spans) {
    const last = result.at(-1);
    if (last && span.fromS < last.toS + gapS) last.toS = Math.max(last.toS, span.toS);
    else result.push({ ...span });
  }
  return result;
}

/** When the pump must be commanded, so that it surely runs between two times. */
function commandedFor(track: Track, { fromS, toS }: WetSpan, pump: Pump): WetSpan {
  const padS = (timeS: number): number => Math.min(MOST_PAD_S, PAD_M / speedAtMps(track, timeS));
  const snapped = (timeS: number, waypoint: number): number => {
    const reachedS = track.reachedS[waypoint];
    const isNear =
      Math.abs(reachedS - timeS) < SNAP_S &&
      distance(placeAt(track, timeS), placeAt(track, reachedS)) < SNAP_M;
    return isNear ? reachedS : timeS;
  };
  const onS = Math.max(0, fromS - padS(fromS) - pump.latestS);
  const leg = legAtTime(track, toS);
  // Padding never carries a run round a corner.
  const offS = toS === track.reachedS[leg] ? toS : Math.min(toS + padS(toS), track.reachedS[leg + 1]);
  return { fromS: snapped(onS, legAtTime(track, onS)), toS: offS === toS ? toS : snapped(offS, leg + 1) };
}

/** The parts of a span in which the pump can run, at its earliest and its latest, without wetting a dry place. */
function outside(isDry: (timeS: number) => boolean, { fromS, toS }: WetSpan, pump: Pump): WetSpan[] {
  const parts: WetSpan[] = [];
  let onS = fromS;
  for (const timeS of timesBetween(fromS + pump.earliestS, toS + pump.dribbleS).filter(isDry)) {
    parts.push({ fromS: onS, toS: timeS - STEP_S - pump.dribbleS });
    onS = timeS + STEP_S - pump.earliestS;
  }
  return [...parts, { fromS: onS, toS }].filter((part) => part.toS > part.fromS + pump.latestS);
}

/** Waypoints only where the path turns. The pump is switched on the way, early by its longest delay. */
export function compiled(
  route: Route,
  settings: Settings,
  firmware: Firmware,
  { isAstray, hopM, isNearZone }: Surroundings,
) {
  const { pump } = firmware;
  const track = heldInside(waypointsOf(route, settings.altitudeM), firmware, isAstray);
  const inS = hopM > 0 ? timeAtStation(track, hopM) : 0;
  const outS = hopM > 0 ? timeAtStation(track, track.stationsM.at(-1)! - hopM) : durationS(track);
  const isDry = (timeS: number): boolean =>
    timeS < inS || timeS > outS || !!isNearZone?.(placeAt(track, timeS));
  const wanted = sprayedStretches(route).map(({ fromM, toM }) =>
    commandedFor(track, { fromS: timeAtStation(track, fromM), toS: timeAtStation(track, toM) }, pump),
  );
  const spans = joined(wanted, LEAST_PAUSE_S).flatMap((span) => outside(isDry, span, pump));
  return { track, mission: firmware.compile(track, spans, isDry) };
}

/** An ideal plan's mission: a waypoint wherever the spray switches, and no allowance for the pump. */
export function plainMission(route: Route, settings: Settings): Mission {
  const waypoints = waypointsOf(route, settings.altitudeM, true);
  const stationsM = stationsOf(waypoints.map(({ at }) => at));
  const stretches = sprayedStretches(route).reverse();
  let wasOn = false;
  return waypoints.map((waypoint, i) => {
    const middleM = (stationsM[i] + (stationsM[i + 1] ?? Infinity)) / 2;
    while (stretches.length > 0 && stretches[stretches.length - 1].toM < middleM) stretches.pop();
    const on = stretches.length > 0 && stretches[stretches.length - 1].fromM < middleM;
    const switches = on === wasOn ? [] : [{ on }];
    wasOn = on;
    return { ...waypoint, switches };
  });
}
