import { type Words } from '../../model/message';
import type { Leg, Plan } from '../../model/plan';
import { type SprayBy } from '../../model/settings';
import type { Site } from '../../planner/site/context';
import type { NamedBytes } from '../text';
import type { Units } from '../units';

/** The part of a plan that exports are made from. */
export type Flights = Pick<Plan, 'job' | 'settings' | 'legs' | 'warnings'>;

export interface ExportOptions {
  /** How ArduPilot switches the spray, if not as the plan's settings say. */
  sprayBy?: SprayBy;
  /** The number of the servo, relay or PX4 actuator. */
  sprayOutput?: number;
  /** Those of the job sheet, the record, a shapefile's rate and the notes. */
  units?: Units;
  /** The size of a prescription's cells. */
  cellM?: number;
}

export interface Exported {
  files: NamedBytes[];
  /** What the pilot must know before flying. */
  notes: string[];
}

/** The same, before the notes are put into words. */
export interface Written {
  files: NamedBytes[];
  notes: Words[];
}

export interface Source extends Flights {
  site: Site;
  sorties: Leg[][];
  options: ExportOptions;
}

export const NEVER_FLOWN =
  'No mission from Spotpath has flown on a real drone: check each in the ground station, and fly it with water first.';

export const heightNote = (legs: Leg[]): string[] =>
  legs[0].heightsM ? [] : ['Height is relative to the take-off point, and does not follow slopes.'];
