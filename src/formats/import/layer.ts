/** What every reader gives: layers in the file's own coordinates. */
import type { LonLat } from '../../geometry/plane';
import { InputError } from '../../model/errors';
import type { NO_SPRAY, Role } from '../../model/job';
import type { Words } from '../../model/message';
import type { NamedBytes } from '../text';

export type XY = [number, number];
export type Properties = Record<string, unknown>;

export type ToDegrees = (position: XY) => LonLat;

/** How many metres a datum shift may be out; or that none is known, it is not rated, or it was made without PROJ. */
export type Shift = number | 'none' | 'unrated' | 'offline';

export interface Transform {
  toDegrees: ToDegrees;
  fromDegrees: (position: LonLat) => XY;
  shiftAt: (position: XY) => Shift;
}

export interface Feature {
  polygons: XY[][][];
  lines: XY[][];
  points: XY[];
  /** The width of its lines, and twice the radius of its points, where the file says. */
  widthM?: number;
  properties: Properties;
  /** Its place in the file, from 1. */
  number?: number;
}

export interface Band {
  name?: string;
  /** As stored, before scale and offset. */
  noData?: number;
  scale?: number;
  offset?: number;
  unit?: string;
  isFloat32?: boolean;
}

/** Some rows of a raster. A pixel holds no data where any mask is 0. */
export interface Window {
  planes: ArrayLike<number>[];
  masks: ArrayLike<number>[];
}

export interface Raster {
  width: number;
  height: number;
  /** Without alpha. */
  bands: Band[];
  /** Of 8-bit colour: a photograph, or a mask in shades of grey, one colour or several. */
  look?: 'photo' | 'grey' | 'tinted' | 'classes';
  /** From a pixel's corner to the file's coordinates. */
  place: (column: number, row: number) => XY;
  /** How many rows to read at a time. */
  windowRows: number;
  rows: (first: number, end: number, bands: number[]) => Promise<Window>;
}

/** What a layer can be in a job. */
export type Use = Role | typeof NO_SPRAY;

export interface Layer {
  name: string;
  /** The file, or ZIP, that the user gave. */
  source?: string;
  /** A code such as "EPSG:n", or WKT. Absent where the file states none. */
  crs?: string;
  /** Where the file itself says. */
  role?: Use;
  features: Feature[];
  raster?: Raster;
  /** What is weed, where the format settles it. */
  rule?: string;
  /** Why it cannot be read, in a file whose other layers can. */
  fault?: string;
  /** Its code page is a guess. */
  isTextInDoubt?: boolean;
  notes?: Words[];
}

/** A sound file that holds no map. In a ZIP it is passed over. */
export class NotAMap extends InputError {}

/** Finds a side file by its ending, in any letter case. An ending that starts with a slash is a whole name. */
export type Beside = (ending: string) => NamedBytes | undefined;
export type Reader = (file: NamedBytes, beside: Beside) => Layer[] | Promise<Layer[]>;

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

/** A column's or layer's name as lower-case words, with accents and camel case undone. */
export const wordsIn = (name: string): string[] =>
  name
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/** Turns whatever a parser throws into a sentence about the file. */
export async function reading<Result>(name: string, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const codec =
      error instanceof Error && /missing codec (\w+)|(\w+) compression support/.exec(error.message);
    if (codec)
      throw new InputError(
        `${name} is compressed in a way that Spotpath does not read (${codec[1] ?? codec[2]}): export it with Deflate or LZW.`,
      );
    const cause =
      error instanceof Error && error.name === 'Error' && error.message
        ? ` (${error.message.split('\n')[0].slice(0, 90)})`
        : '';
    throw new InputError(`${name} is damaged or cut off${cause}: export it again.`);
  }
}

/** Such as ".tif". */
export const endingOf = (name: string): string => /\.\w+$/.exec(name)?.[0].toLowerCase() ?? '';
