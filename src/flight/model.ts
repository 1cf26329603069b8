/** What the planner may ask of any autopilot. */
import { sum } from '../geometry/math';
import type { Point } from '../geometry/point';

export interface FlightModel {
  /** For each segment of a path flown from rest to rest in still air. Points must not repeat. */
  segmentTimesS(points: readonly Point[]): number[];
  /** How much longer a heading takes in the set wind, as the mean of both directions. */
  windFactor(from: Point, to: Point): number;
  /** What it takes to stop and start again, beyond cruising. */
  stopS: number;
  /** What the corners at the ends of a link lose, in metres at cruise, given the cosines of their turns. */
  linkLossM(lengthM: number, firstCosine: number, secondCosine: number): number;
  /** What the corners within a path lose, in metres at cruise. */
  pathLossM(points: readonly Point[]): number;
}

export const flightTimeS = (points: readonly Point[], model: FlightModel): number =>
  sum(model.segmentTimesS(points), (timeS) => timeS);

/** Holds for a closed flight, or as the mean of both directions. */
export const timeInWindS = (points: readonly Point[], model: FlightModel): number =>
  model
    .segmentTimesS(points)
    .reduce((totalS, timeS, i) => totalS + model.windFactor(points[i], points[i + 1]) * timeS, 0);
