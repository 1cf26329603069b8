import { sum } from '../geometry/math';
import { planeAt, type LonLat } from '../geometry/plane';
import { signedArea } from '../geometry/polygon';
import type { Product } from './product';
import type { SprayRecord } from './record';

/** As in GeoJSON: a shell, then holes, each ring closed. Winding does not matter. */
export type GeoPolygon = LonLat[][];

export interface Shape {
  name?: string;
  polygons: GeoPolygon[];
  /** A patch that stays in the job but is not sprayed. */
  excluded?: boolean;
  /** A field whose outline was made round its weeds, and that nobody has yet checked on the map. */
  unchecked?: boolean;
}

/** Ground that may be flown over but never sprayed: any mix of areas, lines and points, such as a ditch or hives. */
export interface Zone {
  name?: string;
  polygons: GeoPolygon[];
  lines: LonLat[][];
  points: LonLat[];
  /** How far spray stays from it on every side. */
  bufferM: number;
  /** How far spray stays from it where the wind blows from the spray towards it. Counts where over `bufferM`. */
  downwindM: number;
}

/** The role of a zone in a job file. */
export const NO_SPRAY = 'no-spray';

/** A place that the user pointed out, to teach the weed finder. */
export interface Example {
  at: LonLat;
  weed: boolean;
}

/** What the user drew or imported, unrepaired. A job in the making may lack any part. */
export interface Job {
  name?: string;
  fields: Shape[];
  obstacles: Shape[];
  patches: Shape[];
  noSpray?: Zone[];
  examples?: Example[];
  /** Where the drone takes off and lands; null takes a point on the field's contour. */
  entrance: LonLat | null;
  /** What goes into the tank. Neither this nor the record bears on the route. */
  products?: Product[];
  record?: SprayRecord;
}

export const EMPTY_JOB: Job = { fields: [], obstacles: [], patches: [], entrance: null };

export const hasFieldAndWeeds = ({ fields, patches }: Job): boolean =>
  fields.length > 0 && patches.length > 0;

/** Each role that a shape can have, and the job's list of those shapes. */
export const ROLES = { field: 'fields', obstacle: 'obstacles', patch: 'patches' } as const;
export type Role = keyof typeof ROLES;

/** As drawn, on the ellipsoid, so that it agrees with the planner's figures. */
export function areaM2Of({ polygons }: Shape): number {
  const plane = planeAt(polygons[0][0][0]);
  return sum(polygons, (rings) =>
    sum(
      [...rings.entries()],
      ([i, ring]) => (i === 0 ? 1 : -1) * Math.abs(signedArea(ring.map(plane.toMetres))),
    ),
  );
}

/** The parts of a job that no route depends on. */
export type JobDetails = Pick<Job, 'name' | 'products' | 'record'>;

/** Those of the job that is left. Another flight has its own date, weather and figures. */
export function restDetails({ name = 'Unnamed field', products, record }: JobDetails): JobDetails {
  const { customer, place, crop, stage, target, pilot, certificate } = record ?? {};
  return {
    name: `${name.replace(/ \(rest\)$/, '')} (rest)`,
    products,
    record: record && { customer, place, crop, stage, target, pilot, certificate },
  };
}
