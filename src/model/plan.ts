/** What the planner hands out: plain data, in degrees. */
import type { LonLat } from '../geometry/plane';
import type { GeoPolygon, Job } from './job';
import type { Warning } from './message';
import type { Settings } from './settings';

export const LEG_KINDS = ['transit', 'headland', 'lane', 'pass', 'link'] as const;
export type LegKind = (typeof LEG_KINDS)[number];

export interface Leg {
  /** From 1. */
  sortie: number;
  /** From 1, when several fly. */
  drone?: number;
  kind: LegKind;
  spray: boolean;
  /** The `id` of the patch served. */
  patch?: number;
  lengthM: number;
  points: LonLat[];
  /** With terrain: each point's height above the take-off point. */
  heightsM?: number[];
}

/** A connected piece of reachable weeds, after repair, merging and clipping. */
export interface PlannedPatch {
  /** From 1; the same for every method. */
  id: number;
  name?: string;
  /** Indices of the job's patches that it came from. */
  sources: number[];
  /** Its place in the visiting order, from 1. */
  order: number;
  polygon: GeoPolygon;
  centre: LonLat;
  areaM2: number;
}

export interface FlightFigures {
  lengthM: number;
  sprayM: number;
  /** Metres between patches; the rest of the length is spent covering them. */
  transitM: number;
  /** In still air. With a real autopilot, this and the litres are the rehearsal's. */
  timeS: number;
  /** Only where a wind is set. */
  windTimeS?: number;
  litres: number;
  waypoints: number;
}

export interface Sortie extends FlightFigures {
  number: number;
  drone?: number;
  missionItems: number;
}

export interface Summary extends FlightFigures {
  /** The swept share of the reachable weeds, 0 to 1. */
  coverage: number;
  worstPatchCoverage: number;
  /** The field less its obstacles. */
  fieldM2: number;
  /** Weeds that can be reached. */
  weedM2: number;
  missedM2: number;
  unreachableM2: number;
  /** Weeds left for the sake of no-spray zones. */
  sparedM2: number;
  offTargetM2: number;
  /** What spraying the whole field at the same rate would take. */
  blanketLitres: number;
  /** Climbing and descending, which `timeS` leaves out. */
  takeOffAndLandingS: number;
  refills: number;
  /** With a real autopilot: the shares of the weeds that get under half the dose and over double, and their mean dose. */
  underdosed?: number;
  overdosed?: number;
  meanDose?: number;
}

/** A stretch of the rehearsed track with the pump on, or off, throughout. */
export interface FlownRun extends Pick<Leg, 'sortie' | 'drone' | 'spray' | 'points'> {
  /** The patch that it is flown in, unless it lies between two. */
  patch?: number;
  /** For each point, from the end of the sortie's take-off. */
  timesS: number[];
}

/** Under half the set dose, over double, or between. */
export type DoseClass = 'little' | 'right' | 'much';

/** The weeds in square cells. Each line runs along the middle of a row of cells in one class. */
export interface DoseMap {
  cellM: number;
  rows: Record<DoseClass, LonLat[][]>;
}

/** What a real autopilot is predicted to do with the plan's missions. */
export interface PlanRehearsal {
  track: FlownRun[];
  dose: DoseMap;
}

/** A safe route whose swath has not been measured yet: cheap enough to stream. */
export interface Preview {
  legs: Leg[];
  sorties: Sortie[];
  patches: PlannedPatch[];
  summary: FlightFigures;
}

export interface Plan extends Preview {
  job: Job;
  settings: Settings;
  summary: Summary;
  warnings: Warning[];
  /** Reachable weeds that the swath leaves. */
  missed: GeoPolygon[];
  unreachable: GeoPolygon[];
  spared: GeoPolygon[];
  /** The no-spray zones with their buffers. */
  noSpray: GeoPolygon[];
  airspace: GeoPolygon;
  /** Only with a real autopilot. */
  rehearsal?: PlanRehearsal;
}
