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

const snakeCased = (figures: object): object =>
  Object.fromEntries(
    Object.entries(figures).map(([key, value]) => [
      key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      value,
    ]),
  );

export function writePlan({ summary, warnings, job, settings, legs, sorties }: Plan): string {
  const features = legs.map(({ points, lengthM, heightsM, ...leg }) =>
    feature({ ...leg, heights_m: heightsM, length_m: Number(lengthM.toFixed(3)) }, 'LineString', points),
  );
  return JSON.stringify(
    collection(
      {
        summary: snakeCased(summary),
        sorties: sorties.map(snakeCased),
        warnings,
        settings,
        job: jobCollection(job),
      },
      features,
    ),
  );
}
