/** Seen from above, crop rows are a wave in the plant cover. This finds its spacing and direction. */
import FFT from 'fft.js';
import { sum } from '../geometry/math';
import type { Point } from '../geometry/point';
import type { Tufts } from './plants';
import { total } from './total';

/** Rows for each metre along x and y: it points across the rows, and its length is one over their spacing. */
export type Wave = Point;

const SPACING_M = { least: 0.2, most: 1.6 };
const SIZE = 128;
/** A wave has this many times the power of others of its length. Plants strewn at random reach about 8. */
const LEAST_PROMINENCE = 13;
/** Narrow rows are as strong at a half or a third of their spacing, so a longer wave with this share of the power wins. */
const OVERTONE_SHARE = 0.3;
/** Rows in a second direction, as on a headland, count from this share of the strongest wave's power. */
const SECOND_SHARE = 0.03;
const LEAST_TURN_RADIANS = 0.15;
const MOST_WAVES = 3;

const fft = new FFT(SIZE);
/** Fades the square's edges, which would otherwise look like waves. */
const TAPER = Array.from({ length: SIZE }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / SIZE));
const wrapped = (bin: number): number => (bin + SIZE) % SIZE;

function coverOf(blocks: Tufts[], middle: Point, sideM: number): Float64Array {
  const cover = new Float64Array(SIZE * SIZE);
  for (const { x, y, areaM2 } of blocks) {
    for (let i = 0; i < x.length; i++) {
      const u = ((x[i] - middle.x) / sideM + 0.5) * SIZE;
      const v = ((y[i] - middle.y) / sideM + 0.5) * SIZE;
      if (u < 0 || v < 0 || u >= SIZE - 1 || v >= SIZE - 1) continue;
      spread(cover, SIZE, u, v, areaM2[i]);
    }
  }
  const mean = total(cover) / cover.length;
  for (let i = 0; i < cover.length; i++)
    cover[i] = (cover[i] - mean) * TAPER[i % SIZE] * TAPER[Math.floor(i / SIZE)];
  return cover;
}

/** Shares a value among the four grid points around (u, v). */
export function spread(grid: Float64Array, columns: number, u: number, v: number, value: number): void {
  const at = Math.floor(v) * columns + Math.floor(u);
  const right = u - Math.floor(u);
  const down = v - Math.floor(v);
  grid[at] += value * (1 - right) * (1 - down);
  grid[at + 1] += value * right * (1 - down);
  grid[at + columns] += value * (1 - right) * down;
  grid[at + columns + 1] += value * right * down;
}

/** The power of the wave that repeats u times across the square and v times down it. */
function spectrumOf(cover: Float64Array): (u: number, v: number) => number {
  const lines = Array.from({ length: SIZE }, (_, y) => {
    const line = new Float64Array(2 * SIZE);
    fft.realTransform(line, cover.subarray(y * SIZE, (y + 1) * SIZE));
    return line;
  });
  const power = new Float64Array((SIZE / 2 + 1) * SIZE);
  const column = new Float64Array(2 * SIZE);
  const result = new Float64Array(2 * SIZE);
  for (let u = 0; u <= SIZE / 2; u++) {
    for (let y = 0; y < SIZE; y++) {
      column[2 * y] = lines[y][2 * u];
      column[2 * y + 1] = lines[y][2 * u + 1];
    }
    fft.transform(result, column);
    for (let v = 0; v < SIZE; v++) power[u * SIZE + v] = result[2 * v] ** 2 + result[2 * v + 1] ** 2;
  }
  return (u, v) => (u < 0 ? power[-u * SIZE + wrapped(-v)] : power[u * SIZE + wrapped(v)]);
}

interface Peak extends Point {
  power: number;
}

/** Where the top of a peak lies, from the middle of three bins. */
function summit(before: number, at: number, after: number): number {
  const [low, top, high] = [before, at, after].map((power) => Math.log(power + at * 1e-9));
  return (high - low) / (2 * (2 * top - low - high)) || 0;
}

/** Strongest first. */
function peaksOf(powerAt: (u: number, v: number) => number, sideM: number): Peak[] {
  const least = Math.floor(sideM / SPACING_M.most);
  const most = Math.min(SIZE / 2 - 2, Math.ceil(sideM / SPACING_M.least));
  const ringOf = (u: number, v: number): number => Math.round(Math.sqrt(u * u + v * v));
  const eachBin = (visit: (u: number, v: number, ring: number) => void): void => {
    for (let u = 0; u <= most; u++)
      for (let v = u === 0 ? 0 : -most; v <= most; v++) {
        const ring = ringOf(u, v);
        if (ring >= least && ring <= most) visit(u, v, ring);
      }
  };
  const rings = Array.from({ length: most + 1 }, (): number[] => []);
  eachBin((u, v, ring) => rings[ring].push(powerAt(u, v)));
  // The median of noise's power is ln 2 of its mean. Three rings together steady it.
  const medians = rings.map((ring) => Float64Array.from(ring).sort()[ring.length >> 1] / Math.LN2);
  const noise = medians.map((own, i) => (own + (medians[i - 1] || own) + (medians[i + 1] || own)) / 3);

  const peaks: Peak[] = [];
  eachBin((u, v, ring) => {
    const power = powerAt(u, v);
    if (!(power > LEAST_PROMINENCE * noise[ring])) return;
    if ([-1, 0, 1].some((du) => [-1, 0, 1].some((dv) => powerAt(u + du, v + dv) > power))) return;
    peaks.push({
      x: (u + summit(powerAt(u - 1, v), power, powerAt(u + 1, v))) / sideM,
      y: (v + summit(powerAt(u, v - 1), power, powerAt(u, v + 1))) / sideM,
      power,
    });
  });
  return peaks.sort((a, b) => b.power - a.power);
}

export const rowsPerM = (wave: Wave): number => Math.hypot(wave.x, wave.y);
const areParallel = (a: Wave, b: Wave): boolean =>
  Math.abs(a.x * b.y - a.y * b.x) < LEAST_TURN_RADIANS * rowsPerM(a) * rowsPerM(b);

/** The sets of rows in a square of ground, strongest first: none, one, or more where they meet. */
export function wavesIn(blocks: Tufts[], middle: Point, sideM: number): Wave[] {
  const peaks = peaksOf(spectrumOf(coverOf(blocks, middle, sideM)), sideM);
  const waves: Wave[] = [];
  for (const peak of peaks) {
    if (waves.length === MOST_WAVES || peak.power < SECOND_SHARE * peaks[0].power) break;
    if (waves.some((wave) => areParallel(wave, peak))) continue;
    const isFundamental = (other: Peak): boolean =>
      other.power > OVERTONE_SHARE * peak.power &&
      areParallel(other, peak) &&
      [2, 3, 4].some((times) => Math.abs(rowsPerM(peak) / times - rowsPerM(other)) < 0.5 / sideM);
    const { x, y } = peaks.filter(isFundamental).sort((a, b) => rowsPerM(a) - rowsPerM(b))[0] ?? peak;
    waves.push({ x, y });
  }
  return waves;
}

/** The wave of the direction with the most weight, steadied by those that are nearly the same. */
export function commonest(sightings: { wave: Wave; weight: number }[]): Wave {
  const degreeOf = ({ x, y }: Wave): number => Math.round((Math.atan2(y, x) / Math.PI + 1) * 180) % 180;
  const weights = new Float64Array(180);
  for (const { wave, weight } of sightings)
    for (const turn of [-2, -1, 0, 1, 2]) weights[(degreeOf(wave) + turn + 180) % 180] += weight;
  const radians = (weights.indexOf(Math.max(...weights)) * Math.PI) / 180;
  const way = { x: Math.cos(radians), y: Math.sin(radians) };
  const alike = sightings
    .filter(({ wave }) => areParallel(wave, way))
    .map(({ wave, weight }) => ({
      weight,
      perM: rowsPerM(wave),
      turn: Math.atan((way.x * wave.y - way.y * wave.x) / (way.x * wave.x + way.y * wave.y)),
    }));
  const median = (key: 'perM' | 'turn'): number => {
    let left = sum(alike, ({ weight }) => weight) / 2;
    return alike.sort((a, b) => a[key] - b[key]).find(({ weight }) => (left -= weight) <= 0)![key];
  };
  const direction = radians + median('turn');
  return { x: median('perM') * Math.cos(direction), y: median('perM') * Math.sin(direction) };
}
