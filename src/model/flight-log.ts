/** What an autopilot's log says, whatever its format. Times are seconds since the autopilot was switched on. */
import type { LonLat } from '../geometry/plane';
import type { Warning } from './message';

/** Past this, what happened between two samples is not known. */
export const LOG_GAP_S = 3;

/** Something that the autopilot switches, and that may be the pump. */
export interface Output {
  kind: 'servo' | 'relay' | 'actuator';
  /** As missions count them: relays from 0, the others from 1. */
  number: number;
  /** What in the log says that it drives the pump, if anything does. */
  namedBy?: 'mission' | 'parameters';
  /** A sprayer's flow rises with ground speed. Any other pump is simply on or off. */
  followsSpeed: boolean;
  /** When it went on, off, on and so forth. */
  switchesS: number[];
  /** The usual time between its samples; 0 where each switch is logged as it happens. */
  stepS: number;
}

/** From arming to disarming. */
export interface LoggedFlight {
  timesS: number[];
  positions: LonLat[];
  outputs: Output[];
  /** When the autopilot was switched on, in Unix milliseconds. */
  bootMs?: number;
  /** False where the log stops before the drone is disarmed. */
  isWhole: boolean;
}

export interface FlightLog {
  name: string;
  format: 'bin' | 'tlog' | 'ulg';
  flights: LoggedFlight[];
  warnings: Warning[];
}
