/** The flags that set a job's products and record. */
import type { Command } from 'commander';
import { UNITS, type Units } from '../formats/units';
import { InputError } from '../model/errors';
import type { Job } from '../model/job';
import { MOST_PRODUCTS, MOST_RATE, RATE_UNITS, type Product, type RateUnit } from '../model/product';
import { RECORD_KEYS } from '../model/record';

export interface JobFlags {
  product?: string[];
  record?: string[];
}

const RATE_UNIT_NAMES = Object.keys(RATE_UNITS) as RateUnit[];
export const repeated = (value: string, before: string[] = []): string[] => [...before, value];

export const withJobFlags = (command: Command): Command =>
  command
    .option(
      '--product <name=rate>',
      "a product and its label rate, such as 'Clopyr=0.5 L/ha#MAPP 123'; repeat for more",
      repeated,
    )
    .option(
      '--record <key=text>',
      `a line of the record; repeat for more: ${RECORD_KEYS.join(', ')}`,
      repeated,
    );

function productIn(text: string): Product {
  const [, name, rate, unitText, registration] =
    /^([^=]+)=\s*(\d*\.?\d+)\s*([^#]+)(?:#(.*))?$/.exec(text) ?? [];
  const plain = (unit = ''): string =>
    unit
      .toLowerCase()
      .replace(/\s|v\/v/g, '')
      .replace(/\/ac?$/, '/acre');
  const unit = RATE_UNIT_NAMES.find((known) => plain(known) === plain(unitText));
  if (!unit || Number(rate) > MOST_RATE)
    throw new InputError(
      `--product must be a name and a rate in one of ${RATE_UNIT_NAMES.join(', ')}, such as 'Clopyr=0.5 L/ha', not ${text}.`,
    );
  return {
    name: name.trim(),
    ...(registration && { registration: registration.trim() }),
    rate: Number(rate),
    unit,
  };
}

function recordLineIn(text: string): [string, string] {
  const key = RECORD_KEYS.find((known) => text.startsWith(`${known}=`));
  if (!key)
    throw new InputError(
      `--record must be one of ${RECORD_KEYS.join(', ')} with a text, such as crop=Beet, not ${text}.`,
    );
  return [key, text.slice(key.length + 1)];
}

/** Products replace the job's own; lines of the record are added to it. */
export function withJobChanges(job: Job, { product, record }: JobFlags): Job {
  if (product && product.length > MOST_PRODUCTS)
    throw new InputError(`A tank takes at most ${MOST_PRODUCTS} products: leave some out.`);
  return {
    ...job,
    ...(product && { products: product.map(productIn) }),
    ...(record && { record: { ...job.record, ...Object.fromEntries(record.map(recordLineIn)) } }),
  };
}

export function unitsIn(text = 'metric'): Units {
  const units = UNITS.find((known) => known === text);
  if (!units) throw new InputError(`--units must be metric or us, not ${text}.`);
  return units;
}
