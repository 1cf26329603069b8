/** What every reader gives: layers in the file's own coordinates. */
import type { LonLat } from '../../geometry/plane';
import type { Role } from '../../model/job';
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
