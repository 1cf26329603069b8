/** What every reader gives: layers in the file's own coordinates. */
import { InputError } from '../../planner/errors';
import type { Role } from '../geojson';
import { IMPORT_LIMITS } from './limits';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export type XY = [number, number];
export type Properties = Record<string, unknown>;

export interface Feature {
  polygons: XY[][][];
  lines: XY[][];
  points: XY[];
  properties: Properties;
}

export interface Raster {
  width: number;
  height: number;
  isPhoto: boolean;
  noData: number | null;
  /** From a pixel's corner to the file's coordinates. */
  place: (column: number, row: number) => XY;
  /** How many rows to read at a time. */
  windowRows: number;
  /** The first band, or red, green and blue in turn for a photo. */
  rows: (first: number, end: number) => Promise<ArrayLike<number>>;
}

export interface Layer {
  name: string;
  /** "EPSG:n" or WKT. Absent where the file states none. */
  crs?: string;
  /** Where the file itself says. */
  role?: Role;
  features: Feature[];
  raster?: Raster;
  notes?: string[];
}

/** Finds a side file by its ending, in any letter case. */
export type Beside = (ending: string) => InputFile | undefined;
export type Reader = (file: InputFile, beside: Beside) => Layer[] | Promise<Layer[]>;

export const WGS84 = 'EPSG:4326';
export const emptyFeature = (properties: Properties = {}): Feature => ({
  polygons: [],
  lines: [],
  points: [],
  properties,
});
export const positionsOf = ({ polygons, lines, points }: Feature): XY[] => [
  ...polygons.flat(2),
  ...lines.flat(),
  ...points,
];
export const textOf = (value: unknown): string =>
  typeof value === 'string'
    ? value.trim()
    : value === null || value === undefined
      ? ''
      : JSON.stringify(value);
/** Takes a decimal comma too; NaN for anything but a plain number. */
export const numberOf = (value: unknown): number =>
  textOf(value) === '' ? NaN : Number(textOf(value).replace(',', '.').replace('−', '-'));

export function groupedBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return [...groups];
}

/** UTF-8, UTF-16 with or without its mark, or else the Western Windows code page. */
export function decoded({ name, bytes }: InputFile): string {
  if (bytes.length > IMPORT_LIMITS.textBytes)
    throw new InputError(
      `${name} is over the ${IMPORT_LIMITS.textBytes / 1e6} MB limit for text: export one field's features only.`,
    );
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
