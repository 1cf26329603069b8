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
  /** In still air. */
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
  offTargetM2: number;
  /** What spraying the whole field at the same rate would take. */
  blanketLitres: number;
  /** Climbing and descending, at 1 m/s, which `timeS` leaves out. */
  takeOffAndLandingS: number;
  refills: number;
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
  airspace: GeoPolygon;
}
