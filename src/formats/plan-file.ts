import type { LonLat } from '../geometry/plane';
import { InputError } from '../planner/errors';
import type { Leg } from '../planner/plan';
import { resolveSettings } from '../planner/settings';
import type { Flights } from './export/model';
import { membersOf, parseVersioned, readJob } from './geojson';

const areNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every(Number.isFinite);
const KINDS: unknown[] = ['transit', 'headland', 'lane', 'pass', 'link'];

/** What exports need of a plan file. Whether its legs are safe is checked when they are exported. */
export function readPlan(text: string, fileName = 'The plan'): Flights {
  const root = parseVersioned(text, fileName);
  if (!root.job || !Array.isArray(root.features) || root.features.length === 0)
    throw new InputError(`${fileName} is not a plan: make one with "spotpath plan".`);
  const legs = root.features.map(membersOf).map((feature, i): Leg => {
    const {
      sortie,
      drone,
      kind,
      spray,
      patch,
      length_m: lengthM,
      heights_m: heightsM,
    } = membersOf(feature.properties);
    const points = membersOf(feature.geometry).coordinates;
    const isLine =
      Array.isArray(points) &&
      points.length > 1 &&
      points.every((point) => areNumbers(point) && point.length >= 2);
    const hasHeights =
      isLine && (heightsM === undefined || (areNumbers(heightsM) && heightsM.length === points.length));
    if (
      !hasHeights ||
      typeof spray !== 'boolean' ||
      !KINDS.includes(kind) ||
      !areNumbers([sortie, lengthM, drone ?? 1, patch ?? 1])
    ) {
      throw new InputError(`Leg ${i + 1} of ${fileName} is damaged: plan the job again.`);
    }
    return { sortie, drone, kind, spray, patch, lengthM, heightsM, points: points as LonLat[] } as Leg;
  });
  const warnings = (Array.isArray(root.warnings) ? root.warnings : [])
    .map(membersOf)
    .map(({ code, message }) => ({ code: String(code), message: String(message) }));
  return {
    legs,
    warnings,
    job: readJob(JSON.stringify(root.job), fileName).job,
    settings: resolveSettings(membersOf(root.settings)),
  };
}
