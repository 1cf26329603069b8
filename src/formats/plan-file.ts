/** Plan files. */
import type { LonLat } from '../geometry/plane';
import { resolveSettings } from '../model/check-settings';
import { InputError } from '../model/errors';
import type { JobDetails } from '../model/job';
import { LEG_KINDS, type Leg, type LegKind, type Plan } from '../model/plan';
import type { Flights } from './export/model';
import { collection, feature, membersOf, parseGeoJson } from './geojson';
import { jobCollection, wholeJobFrom } from './job-file';

const areNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every(Number.isFinite);
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;

/** What exports need of a plan file. Whether its legs are safe is checked when they are exported. */
export function readPlan(text: string, fileName = 'The plan'): Flights {
  const root = parseGeoJson(text, fileName);
  if (!root.job || !Array.isArray(root.features) || root.features.length === 0)
    throw new InputError(`${fileName} is not a plan: make one with "spotpath plan".`);
  const legs = root.features.map(membersOf).map(({ properties, geometry }, i): Leg => {
    const {
      sortie,
      drone,
      kind,
      spray,
      patch,
      length_m: lengthM,
      heights_m: heightsM,
    } = membersOf(properties);
    const points = membersOf(geometry).coordinates;
    const isLine =
      Array.isArray(points) &&
      points.length > 1 &&
      points.every((point) => areNumbers(point) && point.length >= 2);
    const hasHeights =
      isLine && (heightsM === undefined || (areNumbers(heightsM) && heightsM.length === points.length));
    if (
      !hasHeights ||
      typeof spray !== 'boolean' ||
      !LEG_KINDS.includes(kind as LegKind) ||
      !areNumbers([lengthM]) ||
      ![sortie, drone ?? 1, patch ?? 1].every(isCount)
    ) {
      throw new InputError(`Leg ${i + 1} of ${fileName} is damaged: plan the job again.`);
    }
    return {
      sortie,
      drone,
      kind,
      spray,
      patch,
      lengthM,
      heightsM,
      points: (points as LonLat[]).map(([lon, lat]) => [lon, lat]),
    } as Leg;
  });
  const warnings = (Array.isArray(root.warnings) ? root.warnings : [])
    .map(membersOf)
    .flatMap(({ code, message }) =>
      typeof code === 'string' && typeof message === 'string' ? { code, message } : [],
    );
  return {
    legs,
    warnings,
    job: wholeJobFrom(membersOf(root.job), fileName).job,
    settings: resolveSettings(membersOf(root.settings)),
  };
}

export const snakeCased = (figures: object): object =>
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
        warnings: warnings.map(({ code, message, at }) => ({ code, message, at })),
        settings,
        job: jobCollection(job),
      },
      features,
    ),
  );
}

/** A plan file with its job's name, products or record changed. */
export function withJobDetails(text: string, details: JobDetails): string {
  const { features, ...members } = parseGeoJson(text, 'The plan');
  const job = { ...wholeJobFrom(membersOf(members.job), 'The plan').job, ...details };
  // The file takes this release's version.
  delete members.spotpath_version;
  return JSON.stringify(collection({ ...members, job: jobCollection(job) }, features as object[]));
}
