/** What the import dialog shows of a layer: its likely role, and the values that could mark weed. */
import { groupedBy } from '../../geometry/groups';
import { numberOf, textOf, type Layer } from './layer';
import { reading } from './open';
import { eachRow, type Progress } from './raster';
import type { Choice } from './shapes';

const MOST_CLASSES = 12;
const BINS = 24;

export interface Attribute {
  name: string;
  classes?: [value: string, count: number][];
  histogram?: { low: number; high: number; counts: number[] };
}

export interface Description {
  name: string;
  kind: 'photo' | 'raster' | 'polygons' | 'points' | 'lines';
  /** Undefined where nothing in the file tells. */
  role?: Choice['role'];
  attributes: Attribute[];
}

function attributeOf(name: string, values: unknown[]): Attribute {
  const classes = groupedBy(values, textOf);
  const numbers = values
    .map(numberOf)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  if (classes.length <= MOST_CLASSES)
    return { name, classes: classes.map(([value, group]) => [value, group.length]) };
  if (numbers.length < values.length / 2) return { name };
  const low = numbers[0];
  const high = numbers[numbers.length - 1];
  const counts = new Array<number>(BINS).fill(0);
  for (const value of numbers)
    counts[Math.min(BINS - 1, Math.floor((BINS * (value - low)) / (high - low)))]++;
  return { name, histogram: { low, high, counts } };
}

/** Classes are counted over every pixel, so that a rare one shows; a histogram needs only a sample. */
async function pixelValues({ raster }: Layer, progress?: Progress): Promise<Attribute> {
  const { width, height, noData } = raster!;
  const classes = new Map<number, number>();
  const sample = [] as number[];
  const stride = Math.ceil(Math.sqrt((width * height) / 50_000));
  await eachRow(
    raster!,
    (values, start, row) => {
      for (let column = 0, end = 0; column < width && classes.size <= MOST_CLASSES; column = ++end) {
        const value = values[start + column];
        while (end + 1 < width && values[start + end + 1] === value) end++;
        if (value !== noData && !Number.isNaN(value))
          classes.set(value, (classes.get(value) ?? 0) + end + 1 - column);
      }
      for (let column = 0; row % stride === 0 && column < width; column += stride)
        if (values[start + column] !== noData) sample.push(values[start + column]);
    },
    progress,
  );
  if (classes.size > MOST_CLASSES)
    return attributeOf('value', [...sample.filter(Number.isFinite), ...classes.keys()]);
  return {
    name: 'value',
    classes: [...classes].sort(([a], [b]) => a - b).map(([value, count]) => [String(value), count]),
  };
}

export function guessedRole({ name, role, raster, features }: Layer): Description['role'] {
  if (role) return role;
  if (raster) return raster.isPhoto ? 'backdrop' : 'patch';
  const own = name.split('/').at(-1)!;
  if (/obstac|pond|tree|pole|power/i.test(own)) return 'obstacle';
  if (/weed|patch|spot|detect/i.test(own)) return 'patch';
  if (/field|bound|parcel|perce|feld/i.test(own)) return 'field';
  return features[0].lines.length > 0 ? 'obstacle' : features[0].points.length > 0 ? 'patch' : undefined;
}

export async function describe(layer: Layer, progress?: Progress): Promise<Description> {
  const { name, raster, features } = layer;
  const role = guessedRole(layer);
  if (raster)
    return {
      name,
      role,
      kind: raster.isPhoto ? 'photo' : 'raster',
      attributes: raster.isPhoto ? [] : [await reading(name, () => pixelValues(layer, progress))],
    };
  const keys = [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))].slice(0, 60);
  const kind = features.some(({ points }) => points.length > 0)
    ? 'points'
    : features.some(({ lines }) => lines.length > 0)
      ? 'lines'
      : 'polygons';
  return {
    name,
    role,
    kind,
    attributes: keys.map((key) =>
      attributeOf(
        key,
        features.map(({ properties }) => properties[key]),
      ),
    ),
  };
}
