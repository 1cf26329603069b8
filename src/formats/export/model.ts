import type { Site } from '../../planner/context';
import type { Leg, Plan } from '../../planner/plan';

/** The part of a plan that exports are made from. */
export type Flights = Pick<Plan, 'job' | 'settings' | 'legs' | 'warnings'>;

export interface ExportOptions {
  /** How ArduPilot switches the spray. */
  sprayBy?: 'sprayer' | 'servo' | 'relay';
  /** The number of the servo, relay or PX4 actuator. */
  sprayOutput?: number;
}

export interface Exported {
  files: { name: string; bytes: Uint8Array }[];
  /** What the pilot must know before flying. */
  notes: string[];
}

export interface Source extends Flights {
  site: Site;
  sorties: Leg[][];
  options: ExportOptions;
}

export const textFile = (name: string, text: string): Exported['files'][number] => ({
  name,
  bytes: new TextEncoder().encode(text),
});

/** Safe in XML and HTML, which allow no control characters. */
export const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
