/** Job and plan files. */
import type { Job } from '../planner/job';
import type { Plan } from '../planner/plan';
import type { Settings } from '../planner/settings';
import { FORMAT_VERSION, ROLES } from './geojson';

const feature = (properties: object, type: string, coordinates: unknown): object => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const collection = (members: object, features: object[]): object => ({
  type: 'FeatureCollection',
  spotpath_version: FORMAT_VERSION,
  ...members,
  features,
});

function jobCollection(job: Job, settings?: Settings): object {
  const shapes = Object.entries(ROLES).flatMap(([role, key]) =>
    job[key].map(({ name, polygons, excluded }) =>
      feature({ role, name, excluded }, 'MultiPolygon', polygons),
    ),
  );
  return collection(
    { name: job.name, settings },
    job.entrance ? [...shapes, feature({ role: 'entrance' }, 'Point', job.entrance)] : shapes,
  );
}

export const writeJob = (job: Job, settings?: Settings): string =>
  JSON.stringify(jobCollection(job, settings));

export function writePlan({ summary, warnings, job, settings, legs }: Plan): string {
  const figures = Object.entries(summary).map(
    ([key, value]) => [key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`), value] as const,
  );
  const features = legs.map(({ points, lengthM, ...leg }) =>
    feature({ ...leg, length_m: Number(lengthM.toFixed(3)) }, 'LineString', points),
  );
  return JSON.stringify(
    collection(
      { summary: Object.fromEntries(figures), warnings, settings, job: jobCollection(job) },
      features,
    ),
  );
}
