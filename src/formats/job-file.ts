/** Job files. */
import { resolveSettings } from '../model/check-settings';
import { InputError } from '../model/errors';
import { ROLES, type Job, type Role } from '../model/job';
import { type Settings } from '../model/settings';
import { coordinateReader } from './coordinates';
import { exampleFeature, exampleFrom } from './examples';
import { collection, feature, featuresIn, membersOf, parseGeoJson, type Members } from './geojson';
import { extraMembers, extrasFrom } from './job-extras';
import { isMarked, propertyOf, roleOf } from './properties';
import { isZoneRole, zoneFeature, zoneFrom } from './zone-feature';

export interface JobFile {
  job: Job;
  settings?: Settings;
  /** What was left out, and why. */
  notes: string[];
}

const nameOf = ({ name }: Members): { name?: string } => (typeof name === 'string' && name ? { name } : {});

/** `roleless` counts the polygons that have no known role, and so are not in the job. */
export function jobFileFrom(root: Members, fileName: string): JobFile & { roleless: number } {
  const read = coordinateReader(fileName);
  const { refuse, list, position, polygon } = read;

  const crs = membersOf(membersOf(root.crs).properties).name;
  if (typeof crs === 'string' && !/(CRS84|4326)$/.test(crs))
    refuse(`is in ${crs}: export it in WGS 84 (EPSG:4326)`);

  const job: Job = {
    ...nameOf(root),
    fields: [],
    obstacles: [],
    patches: [],
    entrance: null,
    ...extrasFrom(root, fileName),
  };
  const file = {
    job,
    roleless: 0,
    notes: [] as string[],
    ...(root.settings !== undefined && { settings: resolveSettings(membersOf(root.settings)) }),
  };
  const features = list(featuresIn(root));
  let skipped = 0;
  for (const one of features.map(membersOf)) {
    const properties = membersOf(one.properties);
    const { type, coordinates } = membersOf(one.geometry);
    const role = roleOf(properties);
    if (role === 'entrance') {
      if (type !== 'Point' || job.entrance) refuse('must have one entrance, as a Point: remove the others');
      job.entrance = position(coordinates);
    } else if (role === 'example') {
      (job.examples ??= []).push(exampleFrom(one, read));
    } else if (isZoneRole(role)) {
      (job.noSpray ??= []).push({ ...nameOf(properties), ...zoneFrom(one, read) });
    } else if (
      propertyOf(properties, 'buffer_m') !== undefined &&
      type !== 'Polygon' &&
      type !== 'MultiPolygon'
    ) {
      refuse('has a line or point with a buffer but not the role no-spray: set its role, or remove it');
    } else if (type === 'Polygon' || type === 'MultiPolygon') {
      const polygons = (type === 'Polygon' ? [coordinates] : list(coordinates))
        .map(polygon)
        .filter((rings) => rings.length > 0);
      const shape = {
        ...nameOf(properties),
        polygons,
        ...(isMarked(properties, 'excluded', fileName) && { excluded: true }),
        ...(isMarked(properties, 'unchecked', fileName) && { unchecked: true }),
      };
      if (polygons.length === 0) skipped++;
      else if (Object.hasOwn(ROLES, role)) job[ROLES[role as Role]].push(shape);
      else file.roleless++;
    } else if (Object.hasOwn(ROLES, role))
      refuse(`has a feature with the role ${role} that is not a polygon: give it an outline`);
    else skipped++;
  }
  // A job may be saved before anything is drawn, for its drone and its products.
  const isBlankJob = features.length === 0 && file.settings !== undefined;
  if (skipped === features.length && !isBlankJob)
    refuse('holds no polygons: choose a file with field, obstacle or weed outlines');
  if (skipped > 0)
    file.notes.push(`${skipped} of the features in ${fileName} are not polygons and were left out.`);
  return file;
}

/** A polygon with a misspelt role may be an obstacle, so it is refused and never skipped. */
export function wholeJobFrom(root: Members, fileName: string): JobFile {
  const { roleless, ...file } = jobFileFrom(root, fileName);
  if (roleless === 0) return file;
  throw new InputError(
    `${fileName} has ${roleless} polygon(s) with no known role: set each one's role to field, obstacle, patch or no-spray.`,
  );
}

export const readJob = (text: string, fileName = 'The job'): JobFile =>
  wholeJobFrom(parseGeoJson(text, fileName), fileName);

export function jobCollection(job: Job, settings?: Settings): object {
  const shapes = Object.entries(ROLES).flatMap(([role, key]) =>
    job[key].map(({ name, polygons, excluded, unchecked }) =>
      feature({ role, name, excluded, unchecked }, 'MultiPolygon', polygons),
    ),
  );
  const zones = (job.noSpray ?? []).map(zoneFeature);
  const examples = (job.examples ?? []).map(exampleFeature);
  const entrance = job.entrance ? [feature({ role: 'entrance' }, 'Point', job.entrance)] : [];
  return collection({ name: job.name, settings, ...extraMembers(job) }, [
    ...shapes,
    ...zones,
    ...entrance,
    ...examples,
  ]);
}

export const writeJob = (job: Job, settings?: Settings): string =>
  JSON.stringify(jobCollection(job, settings));
