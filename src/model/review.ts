/** What was really sprayed: plain data, in degrees. */
import type { LonLat } from '../geometry/plane';
import type { FlightLog, Output } from './flight-log';
import type { GeoPolygon, Job } from './job';
import type { Warning } from './message';
import type { DoseMap } from './plan';
import type { Sprayed } from './record';
import type { Settings } from './settings';

/** A sortie that has no log, taken as flown the way it was planned. */
export interface SortieMark {
  /** From 1. */
  sortie: number;
  /** Where it was broken off; flown to its end if absent. */
  stoppedAt?: LonLat;
}

/** What is known of the day's flying. Logs and marks add up. */
export interface Flown {
  logs?: FlightLog[];
  marks?: SortieMark[];
  /** Which output drives the pump, for logs that do not say. */
  pump?: Pick<Output, 'kind' | 'number'>;
}

export interface ReviewedFlight {
  /** The log's file, or the sortie that was marked. */
  log?: string;
  sortie?: number;
  pump?: Pick<Output, 'kind' | 'number'>;
  /** In Unix milliseconds, where the log has a clock. */
  startMs?: number;
  endMs?: number;
  /** From leaving the take-off point to reaching the landing point, as the plan counts it. */
  timeS: number;
  lengthM: number;
  sprayM: number;
  /** Worked out from the set rate: no log measures the flow. */
  litres: number;
  /** Several lines, where the log has gaps. */
  track: LonLat[][];
  /** The parts of the track with the pump on. */
  runs: LonLat[][];
}

export interface ReviewFigures extends Pick<ReviewedFlight, 'timeS' | 'lengthM' | 'sprayM' | 'litres'> {
  /** The swept share of the reachable weeds, 0 to 1. */
  coverage: number;
  weedM2: number;
  missedM2: number;
  /** The part of the missed weeds that is too thin to fly for, and so not in the job that is left. */
  sliverM2: number;
  /** All swept ground, counted once. */
  sprayedM2: number;
  offTargetM2: number;
  outsideFieldM2: number;
  onObstaclesM2: number;
  inBuffersM2: number;
  /** The shares of the reachable weeds, missed ones too, that got under half and over double the set rate. */
  underHalfDose: number;
  overDoubleDose: number;
}

export interface Review {
  summary: ReviewFigures;
  flights: ReviewedFlight[];
  warnings: Warning[];
  missed: GeoPolygon[];
  /** Spray outside the field, on an obstacle or in a buffer. */
  strays: GeoPolygon[];
  dose: DoseMap;
  /** For the job's record. */
  sprayed: Sprayed;
  /** Absent if nothing worth a flight is left. */
  rest?: { job: Job; settings: Settings };
}
