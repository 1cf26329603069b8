/** What the import dialog shows of a layer: its likely role, and the values that could mark weed. */
import { groupedBy } from '../../geometry/groups';
import { reading, textOf, type Layer, type Raster, type Use } from './layer';
import { channelsOf, eachRow, isSingle, type Channel, type Progress } from './raster';
import { keysOf } from './rates';
import { guessedRole, rolesOf } from './roles';
import { amountOf } from './rule';
import type { Choice } from './shapes';

const MOST_CLASSES = 12;
const BINS = 24;
const SAMPLE_PIXELS = 50_000;
const MOST_ATTRIBUTES = 60;
const MOST_BANDS = 12;

export interface Attribute {
  name: string;
  /** What the file calls a band. */
  title?: string;
  classes?: [value: string, count: number][];
  histogram?: { low: number; high: number; counts: number[] };
}

export interface Description {
  name: string;
  kind: 'photo' | 'raster' | 'polygons' | 'points' | 'lines';
  /** Undefined where nothing in the file tells. */
  role?: Choice['role'];
  attributes: Attribute[];
  /** What is weed, where the format settles it. */
  rule?: string;
  /** Whether it has colours to show as a backdrop. */
  isPicture?: boolean;
}

function attributeOf(name: string, values: unknown[]): Attribute {
  const classes = groupedBy(values, textOf);
  const numbers = values
    .map(amountOf)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  if (classes.length <= MOST_CLASSES)
    return { name, classes: classes.map(([value, group]) => [value, group.length]) };
  if (numbers.length < values.length / 2) return { name };
  const low = numbers[0];
  const high = numbers[numbers.length - 1];
  if (low === high) return { name };
  const counts = new Array<number>(BINS).fill(0);
  for (const value of numbers)
    counts[Math.min(BINS - 1, Math.floor((BINS * (value - low)) / (high - low)))]++;
  return { name, histogram: { low, high, counts } };
}

/** The fewest digits that a 32-bit float needs. */
const shortest = (value: number): string =>
  String(
    [1, 2, 3, 4, 5, 6, 7, 8, 9]
      .map((digits) => Number(value.toPrecision(digits)))
      .find((near) => Math.fround(near) === value) ?? value,
  );

/** Classes are counted over every pixel, so that a rare one shows; a histogram needs only a sample. */
async function pixelValues(raster: Raster, channel: Channel, progress?: Progress): Promise<Attribute> {
  const { width, height } = raster;
  const { name, source } = channel;
  const classes = new Map<number, number>();
  const sample: number[] = [];
  const stride = Math.ceil(Math.sqrt((width * height) / SAMPLE_PIXELS));
  let low = Infinity;
  let high = -Infinity;
  function visit(values: Float64Array, row: number): void {
    for (let column = 0, end = 0; column < width; column = ++end) {
      const value = values[column];
      while (end + 1 < width && values[end + 1] === value) end++;
      if (value < low) low = value;
      if (value > high) high = value;
      if (classes.size <= MOST_CLASSES && !Number.isNaN(value))
        classes.set(value, (classes.get(value) ?? 0) + end + 1 - column);
    }
    for (let column = 0; row % stride === 0 && column < width; column += stride) sample.push(values[column]);
  }
  await eachRow(raster, channel, visit, progress);
  const title = typeof source === 'number' ? raster.bands[source].name : undefined;
  if (classes.size > MOST_CLASSES)
    return { ...attributeOf(name, [...sample.filter(Number.isFinite), ...classes.keys(), low, high]), title };
  const textFor = (value: number): string =>
    source === 'colour'
      ? `#${value.toString(16).padStart(6, '0')}`
      : isSingle(raster, channel)
        ? shortest(value)
        : String(value);
  return {
    name,
    title,
    classes: [...classes].sort(([a], [b]) => a - b).map(([value, count]) => [textFor(value), count]),
  };
}

async function rasterAttributes(raster: Raster, progress?: Progress): Promise<Attribute[]> {
  const [value, ...others] = channelsOf(raster);
  if (raster.look === 'photo') return [];
  const isPlain = raster.bands.length === 1 || raster.look === 'grey' || raster.look === 'tinted';
  const channels = isPlain ? [value] : others.slice(0, MOST_BANDS);
  const attributes: Attribute[] = [];
  for (const [i, channel] of channels.entries())
    attributes.push(await pixelValues(raster, channel, (share) => progress?.((i + share) / channels.length)));
  return attributes.filter(({ name, classes }) => classes ?? name !== 'colour');
}

async function describe(layer: Layer, progress?: Progress): Promise<Omit<Description, 'role'>> {
  const { name, raster, features, rule } = layer;
  if (raster) {
    const attributes = await reading(name, () => rasterAttributes(raster, progress));
    return {
      name,
      rule,
      attributes,
      kind: raster.look === 'photo' ? 'photo' : 'raster',
      isPicture: !!raster.look,
    };
  }
  const has = (kind: 'points' | 'lines'): boolean => features.some((feature) => feature[kind].length > 0);
  const valuesOf = (key: string): unknown[] => features.map(({ properties }) => properties[key]);
  return {
    name,
    kind: has('points') ? 'points' : has('lines') ? 'lines' : 'polygons',
    attributes: keysOf(features)
      .slice(0, MOST_ATTRIBUTES)
      .map((key) => attributeOf(key, valuesOf(key))),
  };
}

/** `said` is what the user called the upload. Of several files, it speaks only for those that say nothing themselves. */
export async function describeLayers(
  layers: Layer[],
  said?: Use,
  progress?: Progress,
): Promise<Description[]> {
  const files = groupedBy(layers, ({ source }) => source).map(([, own]) => own);
  const isWanted = ({ fault }: Layer): boolean => !fault || said === 'patch';
  const roles = files.flatMap((own) => {
    const guesses = own.map(guessedRole);
    const isOther =
      files.length > 1 &&
      guesses.every((guess) => guess && guess !== said) &&
      layers.some((layer) => (guessedRole(layer) ?? said) === said);
    if (!said || isOther) return guesses;
    // What is not wanted for the role that was asked for can still have its own.
    return rolesOf(own, [said]).map(([{ role }], i) =>
      guesses[i] === 'backdrop' || role === 'skip' ? guesses[i] : role,
    );
  });
  const descriptions: Description[] = [];
  for (const [i, layer] of files.flat().entries())
    descriptions.push({ ...(await describe(layer, progress)), role: isWanted(layer) ? roles[i] : 'skip' });
  return descriptions;
}
