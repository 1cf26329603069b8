/** A job's products and record, as the top-level members of its file. */
import { InputError } from '../model/errors';
import type { Job } from '../model/job';
import { MOST_PRODUCTS, MOST_RATE, RATE_UNITS, type Product, type RateUnit } from '../model/product';
import { RECORD_KEYS, SPRAYED_SOURCES, type Sprayed, type SprayRecord } from '../model/record';
import { membersOf, type Members } from './geojson';

type Extras = Pick<Job, 'products' | 'record'>;

const isAmount = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;
const isText = (value: unknown): value is string | undefined =>
  value === undefined || typeof value === 'string';
const isTime = (value: unknown): value is string | undefined =>
  value === undefined || (typeof value === 'string' && /^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(value));

function productsFrom(value: unknown, fileName: string): Product[] {
  if (!Array.isArray(value) || value.length > MOST_PRODUCTS)
    throw new InputError(
      `The products of ${fileName} must be a list of at most ${MOST_PRODUCTS}: mend or remove it.`,
    );
  return value.map(membersOf).map(({ name, registration, rate, unit }, i) => {
    const isUnit = typeof unit === 'string' && Object.hasOwn(RATE_UNITS, unit);
    if (typeof name !== 'string' || !isText(registration) || !isAmount(rate) || rate > MOST_RATE || !isUnit)
      throw new InputError(
        `Product ${i + 1} of ${fileName} is damaged: give it a name, a rate, and one of the units ${Object.keys(RATE_UNITS).join(', ')}.`,
      );
    return { name, ...(registration && { registration }), rate, unit: unit as RateUnit };
  });
}

function sprayedFrom({ source, area_m2: areaM2, litres, start, end }: Members): Sprayed | undefined {
  const known = SPRAYED_SOURCES.find((one) => one === source);
  if (!known || !isAmount(areaM2) || !isAmount(litres) || !isTime(start) || !isTime(end)) return undefined;
  return { source: known, areaM2, litres, ...(start && { start }), ...(end && { end }) };
}

function recordFrom(members: Members, fileName: string): SprayRecord {
  const damaged = (key: string): InputError =>
    new InputError(`The record of ${fileName} has a damaged "${key}": mend or remove it.`);
  const record: SprayRecord = {};
  for (const key of RECORD_KEYS) {
    const text = members[key];
    if (!isText(text)) throw damaged(key);
    if (text !== undefined) record[key] = text;
  }
  if (members.sprayed === undefined) return record;
  const sprayed = sprayedFrom(membersOf(members.sprayed));
  if (!sprayed) throw damaged('sprayed');
  return { ...record, sprayed };
}

/** Version 1 knew neither member, so there they are some other program's. */
export function extrasFrom(
  { products, record, spotpath_version: version }: Members,
  fileName: string,
): Extras {
  if (version === 1) return {};
  return {
    ...(products !== undefined && { products: productsFrom(products, fileName) }),
    ...(record !== undefined && { record: recordFrom(membersOf(record), fileName) }),
  };
}

export function extraMembers({ products, record }: Extras): object {
  if (!record?.sprayed) return { products, record };
  const { areaM2, ...sprayed } = record.sprayed;
  return { products, record: { ...record, sprayed: { ...sprayed, area_m2: areaM2 } } };
}
