/** A terrain model, in metres whatever its own unit, and checked for slopes that no field has. */
import { planeThrough } from '../../geometry/plane';
import { boxOf, polygonContains } from '../../geometry/polygon';
import { InputError, refusal } from '../../model/errors';
import type { Job } from '../../model/job';
import { amount, warningOf, words, type Message, type Warning } from '../../model/message';
import type { Settings } from '../../model/settings';
import type { Terrain } from '../../planner/finish/terrain';
import { isInFeetOffline } from './crs-light';
import { reading, type Layer, type Raster, type Transform } from './layer';
import { placed } from './place';
import { eachRow } from './raster';

const MOST_PIXELS = 100e6;
/** Files often leave a mark such as -9999 or 32767 undeclared. No field is lower or higher than these. */
const LOWEST_M = -500;
const HIGHEST_M = 9000;
const UNDECLARED_MARKS = [-9999, -32767, -32768, 32767, 65535];

const UNITS: [name: RegExp, metres: number][] = [
  [/^(m|met(er|re)s?)$/, 1],
  [/^(us.?survey.?f(oo|ee)t|us.?ft|ft.?us|f(oo|ee)t.?us)$/, 1200 / 3937],
  [/^(ft|(.* )?f(oo|ee)t( .*)?)$/, 0.3048],
  [/^(dm|decimet(er|re)s?)$/, 0.1],
  [/^(cm|centimet(er|re)s?)$/, 0.01],
  [/^(mm|millimet(er|re)s?)$/, 0.001],
];
const metresIn = (unit: string): number | undefined =>
  UNITS.find(([name]) => name.test(unit.trim().toLowerCase()))?.[1];

const SAY_UNIT = { flag: '--terrain-unit' };

/** As the band or the vertical system states it. */
function statedUnit({ raster, crs = '' }: Layer): string | undefined {
  const vertical = /(?:VERTCRS|VERT_?CS)\[.*?UNIT\["([^"]*)"/s.exec(crs)?.[1];
  const own = raster!.bands[0].unit?.trim();
  if (own && metresIn(own)) return own;
  // Heights over the ellipsoid have a code, no vertical system, and are always metres.
  return vertical ?? (/^EPSG:(49\d\d|50[0-3]\d|32767)$/.test(own ?? '') ? 'metre' : own || undefined);
}

function unitOf(layer: Layer, asked: Settings['terrainUnit'], said: Message[]): number {
  const { name } = layer;
  const stated = statedUnit(layer);
  const statedM = stated === undefined ? undefined : metresIn(stated);
  if (asked !== 'file') {
    // The setting outlives the file that it was made for.
    if (statedM === undefined || Math.abs(statedM / metresIn(asked)! - 1) > 1e-3)
      said.push({
        code: 'terrain-unit',
        words: `The heights of ${name} were read in ${asked}, as set${stated ? `, although the file says ${stated}` : ''}.`,
      });
    return metresIn(asked)!;
  }
  if (statedM !== undefined) return statedM;
  const isInFeet = /UNIT\["[^"]*(foot|feet)/i.test(layer.crs ?? '') || isInFeetOffline(layer.crs);
  if (stated === undefined && !isInFeet) return 1;
  throw refusal(
    'terrain-unit',
    stated === undefined
      ? words`${name} has its grid in feet, and does not say whether its heights are feet or metres: set the terrain unit${SAY_UNIT}.`
      : words`${name} gives its heights in a unit that is not known (${stated.slice(0, 30)}): set the terrain unit${SAY_UNIT}.`,
  );
}

/** Interpolated between pixel centres. */
function surface(
  heights: Float32Array,
  { width, height, place }: Raster,
  { fromDegrees }: Transform,
): Terrain {
  const [x0, y0] = place(0, 0);
  const [x1, y1] = place(1, 0);
  const [x2, y2] = place(0, 1);
  const determinant = (x1 - x0) * (y2 - y0) - (y1 - y0) * (x2 - x0);
  return (at) => {
    const [x, y] = fromDegrees(at);
    const column = ((x - x0) * (y2 - y0) - (y - y0) * (x2 - x0)) / determinant;
    const row = ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / determinant;
    if (!(column >= 0 && row >= 0 && column <= width && row <= height)) return undefined;
    const u = Math.max(0, column - 0.5);
    const v = Math.max(0, row - 0.5);
    const cell = (right: number, down: number): number =>
      heights[
        Math.min(height - 1, Math.floor(v) + down) * width + Math.min(width - 1, Math.floor(u) + right)
      ];
    const along = (down: number): number => cell(0, down) + (cell(1, down) - cell(0, down)) * (u % 1);
    const heightM = along(0) + (along(1) - along(0)) * (v % 1);
    return Number.isFinite(heightM) ? heightM : undefined;
  };
}

/** Slopes, as rise over run. Arable land is hardly ever steeper than the first, nor vineyards than the second. */
const STEEP = 0.25;
const TOO_STEEP = 0.7;
/** Where nothing says the unit, this is a gentle slope in feet as likely as a steep one in metres. */
const STEEP_WITH_NO_UNIT = 0.1;
/** Of a cliff, a tree in a surface model, or a hole filled with zeros. */
const SHEER = 2;
const SLOPE_RUN_M = 4;
const SLOPE_SAMPLES_ACROSS = 80;

/** At a lattice of places in the field, gentlest first. */
function slopesOf(terrain: Terrain, { fields }: Job) {
  const positions = fields.flatMap(({ polygons }) => polygons.flat(2));
  if (positions.length === 0) return [];
  const plane = planeThrough(positions);
  const ground = fields.flatMap(({ polygons }) =>
    polygons.map((rings) => rings.map((ring) => ring.map(plane.toMetres))),
  );
  const { minX, minY, maxX, maxY } = boxOf(ground.flat(2));
  const stepM = Math.max(SLOPE_RUN_M, Math.max(maxX - minX, maxY - minY) / SLOPE_SAMPLES_ACROSS);
  const heightAt = (x: number, y: number): number => terrain(plane.toDegrees({ x, y })) ?? NaN;
  const slopes = [];
  for (let x = minX + stepM / 2; x < maxX; x += stepM)
    for (let y = minY + stepM / 2; y < maxY; y += stepM) {
      if (!ground.some((polygon) => polygonContains(polygon, { x, y }))) continue;
      const hereM = heightAt(x, y);
      const slope = Math.hypot(heightAt(x + stepM, y) - hereM, heightAt(x, y + stepM) - hereM) / stepM;
      if (!Number.isNaN(slope)) slopes.push({ slope, at: plane.toDegrees({ x, y }) });
    }
  return slopes.sort((a, b) => a.slope - b.slope);
}

function checkSlopes(terrain: Terrain, job: Job, layer: Layer, isUnitSet: boolean, said: Message[]): void {
  const { name } = layer;
  const slopes = slopesOf(terrain, job);
  if (slopes.length === 0) return;
  const usual = slopes[Math.floor(slopes.length / 2)].slope;
  const steepest = slopes.at(-1)!;
  const percent = (slope: number) => amount(100 * slope, '%', 0);
  if (usual > TOO_STEEP && !isUnitSet)
    throw refusal(
      'terrain-slope',
      words`By ${name}, half the field has a slope over ${percent(usual)}, so its heights are probably not metres: set the terrain unit${SAY_UNIT}, to m if they are.`,
    );
  if (usual > (isUnitSet || statedUnit(layer) ? STEEP : STEEP_WITH_NO_UNIT))
    said.push({
      code: 'terrain-slope',
      words: words`By ${name}, half the field has a slope over ${percent(usual)}: if it is not that steep, set the unit of the heights${SAY_UNIT}.`,
    });
  else if (steepest.slope > SHEER)
    said.push({
      code: 'terrain-slope',
      words: words`${name} has a slope of ${percent(steepest.slope)} in the field, which the route would follow: check that it is not a tree or a hole in the model.`,
      at: steepest.at,
    });
}

export async function terrainFrom(
  [layer]: Layer[],
  job: Job,
  { terrainUnit }: Pick<Settings, 'terrainUnit'>,
): Promise<{ terrain: Terrain; warnings: Warning[] }> {
  const { name, raster } = layer;
  if (!raster || raster.look)
    throw new InputError(`${name} is not a terrain model: choose a GeoTIFF with one band of heights.`);
  const { width, height, bands } = raster;
  if (width * height > MOST_PIXELS)
    throw new InputError(
      `${name} has over ${MOST_PIXELS / 1e6} megapixels: crop it to the field, or resample it to 1 m.`,
    );
  const transform = await placed(layer, {});
  const said: Message[] = transform.doubt ? [{ code: 'terrain-datum', words: transform.doubt }] : [];
  const unitM = unitOf(layer, terrainUnit, said);
  const { scale = 1, offset = 0, noData } = bands[0];
  const marks =
    noData === undefined ? UNDECLARED_MARKS.map((mark) => Math.fround(mark * scale + offset)) : [];
  const heights = new Float32Array(width * height);
  let tooHigh = 0;
  await reading(name, () =>
    eachRow(raster, { source: 0 }, (values, row) => {
      for (let column = 0; column < width; column++) {
        const heightM = marks.includes(values[column]) ? NaN : values[column] * unitM;
        if (heightM > HIGHEST_M) tooHigh++;
        heights[row * width + column] = heightM >= LOWEST_M && heightM <= HIGHEST_M ? heightM : NaN;
      }
    }),
  );
  if (tooHigh > heights.length / 2)
    throw refusal(
      'terrain-unit',
      words`${name} is higher than any mountain, so its heights are not in the unit that they were read in: set the terrain unit${SAY_UNIT}.`,
    );
  const terrain = surface(heights, raster, transform);
  checkSlopes(terrain, job, layer, terrainUnit !== 'file', said);
  return { terrain, warnings: said.map(warningOf) };
}
