/** A feature's properties, as GIS programs write them. */
import { InputError } from '../model/errors';
import type { Members } from './geojson';

/** In any letter case, since a shapefile's columns are often capitals. `name` is in lower case. */
export function propertyOf(properties: Members, name: string): unknown {
  const isSet = (key: string): boolean => (properties[key] ?? '') !== '';
  const key = isSet(name)
    ? name
    : Object.keys(properties).find((other) => other.toLowerCase() === name && isSet(other));
  return key && properties[key];
}

/** Undefined for a value that is neither true nor false. */
export function truthOf(value: unknown): boolean | undefined {
  const text = typeof value === 'string' ? value.trim() : JSON.stringify(value ?? null);
  if (/^(true|t|yes|y|1)$/i.test(text)) return true;
  return /^(false|f|no|n|0)$/i.test(text) ? false : undefined;
}

/** In lower case, and empty where there is none. */
export function roleOf(properties: Members): string {
  const role = propertyOf(properties, 'role');
  return typeof role === 'string' ? role.trim().toLowerCase() : '';
}

/** An unclear mark is refused, since a wrong guess sprays what was to be spared. */
export function isMarked(properties: Members, name: 'excluded' | 'unchecked', fileName: string): boolean {
  const value = propertyOf(properties, name) ?? false;
  const truth = truthOf(value);
  if (truth !== undefined) return truth;
  throw new InputError(
    `${fileName} has a feature whose ${name} is ${JSON.stringify(value).slice(0, 20)}: set it to true or false.`,
  );
}
