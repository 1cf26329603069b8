/** Reads a job file. */
import type { LonLat } from '../geometry/plane';
import { InputError } from '../planner/errors';
import type { GeoPolygon, Job } from '../planner/job';
import { resolveSettings, type Settings } from '../planner/settings';

export const FORMAT_VERSION = 1;
export const ROLES = { field: 'fields', obstacle: 'obstacles', patch: 'patches' } as const;
export type Role = keyof typeof ROLES;

type Members = Record<string, unknown>;

export interface GeoFile {
  job: Job;
  settings?: Settings;
  /** How many polygons have no known role, and so are not in the job. */
  roleless: number;
  /** What was left out, and why. */
  notes: string[];
}

export const membersOf = (value: unknown): Members =>
  typeof value === 'object' && value !== null ? (value as Members) : {};
const nameOf = ({ name }: Members): { name?: string } => (typeof name === 'string' && name ? { name } : {});

/** The top of a job or plan file, if this release can read it. */
export function parseVersioned(text: string, fileName: string): Members {
  let root: Members;
  try {
    root = membersOf(JSON.parse(text.trim()));
  } catch {
    throw new InputError(`${fileName} is not JSON, or is cut off: choose a whole GeoJSON file.`);
  }
  if (typeof root.type !== 'string')
    throw new InputError(`${fileName} is not GeoJSON: choose a file of map features.`);
  if (Number(root.spotpath_version) > FORMAT_VERSION)
    throw new InputError(`${fileName} was saved by a newer Spotpath: update Spotpath to open it.`);
  return root;
}

export function readGeoJson(text: string, fileName: string): GeoFile {
  const refuse = (fault: string): never => {
    throw new InputError(`${fileName} ${fault}.`);
  };
  const list = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : refuse('has broken features or coordinates: export it again as GeoJSON');
  const position = (value: unknown): LonLat => {
    const [lon, lat] = list(value);
    if (typeof lon === 'number' && typeof lat === 'number' && Math.abs(lon) <= 360 && Math.abs(lat) < 90)
      return [lon, lat];
    return refuse('has coordinates that are not longitude and latitude: export it in WGS 84 (EPSG:4326)');
  };
  const polygon = (value: unknown): GeoPolygon =>
    list(value).map((ring) =>
      list(ring).length >= 3
        ? list(ring).map(position)
        : refuse('has an outline of fewer than three points: mend or remove it'),
    );

  const root = parseVersioned(text, fileName);
  const crs = membersOf(membersOf(root.crs).properties).name;
  if (typeof crs === 'string' && !/(CRS84|4326)$/.test(crs))
    refuse(`is in ${crs}: export it in WGS 84 (EPSG:4326)`);

  const job: Job = { ...nameOf(root), fields: [], obstacles: [], patches: [], entrance: null };
  const file: GeoFile = {
    job,
    roleless: 0,
    notes: [],
    ...(root.settings !== undefined && { settings: resolveSettings(membersOf(root.settings)) }),
  };
  const features =
    root.type === 'FeatureCollection'
      ? list(root.features)
      : [root.type === 'Feature' ? root : { geometry: root }];
  let skipped = 0;
  for (const feature of features.map(membersOf)) {
    const [properties, { type, coordinates }] = [membersOf(feature.properties), membersOf(feature.geometry)];
    const role = typeof properties.role === 'string' ? properties.role.trim().toLowerCase() : '';
    if (role === 'entrance') {
      if (type !== 'Point' || job.entrance) refuse('must have one entrance, as a Point: remove the others');
      job.entrance = position(coordinates);
    } else if (type === 'Polygon' || type === 'MultiPolygon') {
      const polygons = (type === 'Polygon' ? [coordinates] : list(coordinates))
        .map(polygon)
        .filter((rings) => rings.length > 0);
      const shape = {
        ...nameOf(properties),
        polygons,
        ...(properties.excluded === true && { excluded: true }),
      };
      if (polygons.length === 0) skipped++;
      else if (Object.hasOwn(ROLES, role)) job[ROLES[role as Role]].push(shape);
      else file.roleless++;
    } else if (Object.hasOwn(ROLES, role))
      refuse(`has a feature with the role ${role} that is not a polygon: give it an outline`);
    else skipped++;
  }
  if (skipped === features.length)
    refuse('holds no polygons: choose a file with field, obstacle or weed outlines');
  if (skipped > 0)
    file.notes.push(`${skipped} of the features in ${fileName} are not polygons and were left out.`);
  return file;
}

/** A polygon with a misspelt role may be an obstacle, so it is refused and never skipped. */
export function readJob(text: string, fileName = 'The job'): Omit<GeoFile, 'roleless'> {
  const { roleless, ...file } = readGeoJson(text, fileName);
  if (roleless === 0) return file;
  throw new InputError(
    `${fileName} has ${roleless} polygon(s) with no known role: set each one's role to field, obstacle or patch.`,
  );
}
