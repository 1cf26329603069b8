/** A sortie's mission, in metres and in no file's terms. */
import type { Waypoint } from './course';

/** Switches the pump: at once, or when the next waypoint is nearer than `withinM`. */
export interface Switch {
  on: boolean;
  withinM?: number;
}

/** A waypoint, and the switches that run in turn once it is reached. Those still waiting at the next are dropped. */
export interface MissionPoint extends Waypoint {
  switches: Switch[];
}

/** The drone takes off at the first point, with the pump off, and lands at the last. */
export type Mission = MissionPoint[];

/** Seconds from the end of take-off. */
export interface WetSpan {
  fromS: number;
  toS: number;
}

/** Home, take-off, spray off, speed and landing, less the first waypoint, which take-off stands for. */
export const FIXED_ITEMS = 4;

export const itemCount = (mission: Mission): number =>
  mission.reduce(
    (count, { switches }) =>
      count + 1 + switches.length + switches.filter(({ withinM }) => withinM !== undefined).length,
    FIXED_ITEMS,
  );
