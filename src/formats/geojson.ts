/** What job files, plan files and imported GeoJSON have in common. */
import { InputError } from '../model/errors';
import { checkCount, FILE_LIMITS } from './limits';

const FORMAT_VERSION = 2;

export type Members = Record<string, unknown>;

export const membersOf = (value: unknown): Members =>
  typeof value === 'object' && value !== null ? (value as Members) : {};

/** Measured before parsing: millions of open brackets would exhaust memory, and thousands the stack. */
function checkShape(text: string, fileName: string): void {
  let depth = 0;
  let lists = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const sign = text[i];
    if (inString && sign === '\\') i++;
    else if (sign === '"') inString = !inString;
    else if (inString) continue;
    else if (sign === ']' || sign === '}') depth--;
    else if (sign !== '[' && sign !== '{') continue;
    // A level of geometry takes an object and a list.
    else if (++depth > 2 * FILE_LIMITS.nesting)
      throw new InputError(`${fileName} is nested too deeply: export it again.`);
    else checkCount(fileName, ++lists, 'vertices');
  }
}

/** JSON, as Python writes it too (with NaN), or with a feature on each line. */
function parseLoosely(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const strict = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\b(?:NaN|Infinity)\b/g, (token) =>
      token[0] === '"' ? token : 'null',
    );
    // Two objects in a row mean a sequence, since JSON would have a comma between them.
    const parts = strict
      .replaceAll('\x1e', '\n')
      .split(/(?<=\})[ \t\r]*\n\s*(?=\{)/)
      .map((part) => JSON.parse(part) as unknown);
    return parts.length === 1 ? parts[0] : parts;
  }
}

/** A list of features, geometries or collections counts as one collection. */
export function parseJson(text: string, fileName: string): Members {
  checkShape(text, fileName);
  let value: unknown;
  try {
    value = parseLoosely(text.trim());
  } catch {
    throw new InputError(`${fileName} is not JSON, or is cut off: choose a whole GeoJSON file.`);
  }
  if (
    !Array.isArray(value) ||
    !value.some((item) => membersOf(item).geometry ?? membersOf(item).coordinates ?? membersOf(item).features)
  )
    return membersOf(value);
  const features = value.flatMap((item) => featuresIn(membersOf(item)));
  return { type: 'FeatureCollection', crs: membersOf(value[0]).crs, features };
}

export function checkVersion({ spotpath_version: version }: Members, fileName: string): void {
  if (typeof version !== 'object' && Number(version) > FORMAT_VERSION)
    throw new InputError(`${fileName} was saved by a newer Spotpath: update Spotpath to open it.`);
}

/** The top of a GeoJSON file, if this release can read it. */
export function parseGeoJson(text: string, fileName: string): Members {
  const root = parseJson(text, fileName);
  checkVersion(root, fileName);
  if (typeof root.type !== 'string')
    throw new InputError(`${fileName} is not GeoJSON: choose a file of map features.`);
  return root;
}

/** A lone feature or geometry counts as a collection of one. */
export const featuresIn = (root: Members): unknown =>
  root.type === 'FeatureCollection' ? root.features : [root.type === 'Feature' ? root : { geometry: root }];

export const feature = (properties: object, type: string, coordinates: unknown): object => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});

export const collection = (members: object, features: object[]): object => ({
  type: 'FeatureCollection',
  spotpath_version: FORMAT_VERSION,
  ...members,
  features,
});
