/** A flight in metres, from a log or from the plan. */
import type { Point } from '../geometry/point';
import type { ReviewedFlight } from '../model/review';

/** A stretch with the pump on. */
export interface Run {
  points: Point[];
  /** When each point was passed. Only for a pump of constant flow, whose dose depends on that. */
  timesS?: number[];
}

export interface Track extends Omit<ReviewedFlight, 'track' | 'runs' | 'lengthM' | 'sprayM'> {
  lines: Point[][];
  runs: Run[];
}
