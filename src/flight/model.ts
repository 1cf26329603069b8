/** What the planner may ask of any autopilot. */
import { sum } from '../geometry/math';
import type { Point } from '../geometry/point';
import type { Waypoint } from './course';
import type { Mission, WetSpan } from './mission';
import type { Track } from './track';

/** Quick enough for a search. For a real autopilot these are estimates, and the rehearsal has the last word. */
export interface FlightCosts {
  /** For each segment of a path flown from rest to rest in still air. Points must not repeat. */
  segmentTimesS(points: readonly Point[]): number[];
  /** How much longer a heading takes in the set wind, as the mean of both directions. */
  windFactor(from: Point, to: Point): number;
  /** What it takes to stop and start again, beyond cruising. */
  stopS: number;
  /** What a link and its two corners lose, in metres at cruise. Never negative. The cosines are of the turns into it and out of it, and the last two lengths of the segments beyond. */
  linkLossM(
    lengthM: number,
    firstCosine: number,
    secondCosine: number,
    beforeM: number,
    afterM: number,
  ): number;
  /** What a path between two links loses, in metres at cruise. */
  pathLossM(points: readonly Point[]): number;
  /** The same for one straight segment. */
  passLossM(lengthM: number): number;
}

/** An autopilot that flies from waypoint to waypoint, and blends each move into the next. */
export interface Moves {
  /** From rest to rest. */
  legS: (lengthM: number) => number;
  /** What is saved by not stopping between two legs that take so long. */
  blendS: (firstS: number, secondS: number, turnCosine: number) => number;
}

export interface Pump {
  /** From the command to the spray: at the earliest, and for certain. */
  earliestS: number;
  latestS: number;
  /** How long it may spray on after it is switched off. */
  dribbleS: number;
  /** Otherwise its flow is constant, and right only at cruise. */
  followsSpeed: boolean;
}

/** What only a real autopilot has. */
export interface Firmware extends Moves {
  name: string;
  /** How near a waypoint is passed. Exports set it. */
  radiusM: number;
  /** How much of a corner's cut the airspace leaves room for. A corner that has no room for the rest is held. */
  allowedCutM: number;
  /** How much more than usual the true track differs from this model's. */
  extraErrorM: number;
  /** Whether the model knows of holds. */
  canHold: boolean;
  pump: Pump;
  /** How much longer the firmware takes than this model of it. */
  slowness: number;
  fly(waypoints: Waypoint[]): Track;
  /** The mission that switches the pump at these times of a track, and never strays into a time that `isDry`. */
  compile(track: Track, spans: WetSpan[], isDry: (timeS: number) => boolean): Mission;
}

export interface FlightModel extends FlightCosts {
  takeOffAndLandingS(heightM: number): number;
  firmware?: Firmware;
}

export const flightTimeS = (points: readonly Point[], model: FlightCosts): number =>
  sum(model.segmentTimesS(points), (timeS) => timeS);

/** Holds for a closed flight, or as the mean of both directions. */
export const timeInWindS = (points: readonly Point[], model: FlightCosts): number =>
  model
    .segmentTimesS(points)
    .reduce((totalS, timeS, i) => totalS + model.windFactor(points[i], points[i + 1]) * timeS, 0);
