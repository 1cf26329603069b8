import type { Site } from '../../planner/context';
import type { Leg, Plan } from '../../planner/plan';
import type { NamedBytes } from '../text';
import type { Units } from '../units';

/** The part of a plan that exports are made from. */
export type Flights = Pick<Plan, 'job' | 'settings' | 'legs' | 'warnings'>;

export interface ExportOptions {
  /** How ArduPilot switches the spray. */
  sprayBy?: 'sprayer' | 'servo' | 'relay';
  /** The number of the servo, relay or PX4 actuator. */
  sprayOutput?: number;
  /** Those of the job sheet. */
  units?: Units;
}

export interface Exported {
  files: NamedBytes[];
  /** What the pilot must know before flying. */
  notes: string[];
}

export interface Source extends Flights {
  site: Site;
  sorties: Leg[][];
  options: ExportOptions;
}

export const NEVER_FLOWN =
  'No mission from Spotpath has been flown: check each in the ground station, and fly it with water first.';

export const heightNote = (legs: Leg[]): string[] =>
  legs[0].heightsM ? [] : ['Height is relative to the take-off point, and does not follow slopes.'];
