/** From a raster's pixels to outlines. */
import { union } from '../../geometry/clip';
import { planeAt, type LonLat } from '../../geometry/plane';
import { distance } from '../../geometry/point';
import { closed, type Region } from '../../geometry/polygon';
import { InputError, refusal } from '../../model/errors';
import type { GeoPolygon } from '../../model/job';
import { words, type Words } from '../../model/message';
import { FILE_LIMITS } from '../limits';
import { reading, type Layer, type Raster, type ToDegrees } from './layer';
import { channelsOf, eachRow, isSingle, type Channel, type Progress } from './raster';
import { EVERY_FEATURE, parseRule } from './rule';

const LEAST_CELL_M = 0.25;

interface Test {
  channel: Channel;
  holds: (value: number) => boolean;
}

function testOf(layer: Layer, where: string | undefined, notes: Words[]): Test {
  const { name } = layer;
  const raster = layer.raster!;
  const { look, bands } = raster;
  const asked = where === EVERY_FEATURE ? undefined : where;
  const text = asked || layer.rule || 'value!=0';
  const wanted = parseRule(text).attribute.toLowerCase().replace('color', 'colour');
  const channels = channelsOf(raster);
  const channel =
    channels.find((one) => one.name === wanted) ??
    channels.find(({ source }) => typeof source === 'number' && bands[source].name?.toLowerCase() === wanted);
  if (!channel)
    throw new InputError(
      `${name} is a raster, with no attribute but value${bands.length > 1 ? ` and band1 to band${bands.length}` : ''}: write the rule like value>0.5.`,
    );
  if (look === 'photo' && typeof channel.source !== 'number')
    throw new InputError(
      `${name} is a colour photograph, not a weed map: use it as the app's backdrop and draw on it, or name a band in a rule such as band2>127.`,
    );
  if (look === 'classes' && !asked)
    throw refusal(
      'which-colour',
      words`${name} has several colours: say which is weed, with a rule such as colour=#ff0000${{ flag: '--where' }}.`,
    );
  if (!look && bands.length > 1 && wanted === 'value')
    notes.push(
      `${name} has ${bands.length} bands, and the first was read; a rule such as band2>0 reads another.`,
    );
  if (!asked && layer.rule) notes.push(`In ${name}, pixels with ${layer.rule} were taken.`);
  return { channel, holds: parseRule(text, isSingle(raster, channel)).holds };
}

/** How many pixels make a cell, across and down. */
function cellSize(at: (column: number, row: number) => LonLat, raster: Raster, cellM?: number): number[] {
  const column = Math.floor(raster.width / 2);
  const row = Math.floor(raster.height / 2);
  const plane = planeAt(at(column, row));
  return [at(column + 1, row), at(column, row + 1)].map((corner) => {
    const pixelM = distance({ x: 0, y: 0 }, plane.toMetres(corner));
    return Math.max(
      1,
      cellM === undefined ? Math.ceil(LEAST_CELL_M / pixelM - 0.05) : Math.round(cellM / pixelM),
    );
  });
}

/** Outlines of the cells that hold any pixel that passes the rule. A cell is a whole number of pixels. */
export async function cellOutlines(
  layer: Layer,
  { where, cellM }: { where?: string; cellM?: number },
  toDegrees: ToDegrees,
  notes: Words[],
  progress?: Progress,
): Promise<GeoPolygon[]> {
  const raster = layer.raster!;
  const { width, height } = raster;
  const { channel, holds } = testOf(layer, where, notes);
  const at = (column: number, row: number): LonLat => toDegrees(raster.place(column, row));
  const [across, down] = cellSize(at, raster, cellM);
  const cells = new Uint8Array(Math.ceil(width / across) + 1);
  const runs: Region = [];
  let last = NaN;
  let weed = false;
  let least = Infinity;
  let most = -Infinity;
  function visit(values: Float64Array, row: number): void {
    for (let column = 0; column < width; column++) {
      const value = values[column];
      if (value !== last) {
        last = value;
        weed = !Number.isNaN(value) && holds(value);
        if (weed && value < least) least = value;
        if (weed && value > most) most = value;
      }
      if (weed) cells[Math.floor(column / across)] = 1;
    }
    if ((row + 1) % down !== 0 && row + 1 < height) return;
    const top = row - (row % down);
    const bottom = row + 1;
    for (let from = cells.indexOf(1); from >= 0;) {
      const to = cells.indexOf(0, from);
      const left = from * across;
      const right = Math.min(width, to * across);
      runs.push([
        [
          { x: left, y: top },
          { x: right, y: top },
          { x: right, y: bottom },
          { x: left, y: bottom },
        ],
      ]);
      from = cells.indexOf(1, to);
    }
    cells.fill(0);
    if (runs.length > FILE_LIMITS.weedRuns)
      throw new InputError(
        `${layer.name} has too many specks of weed to outline: choose a larger cell or a stricter rule.`,
      );
  }
  await reading(layer.name, () => eachRow(raster, channel, visit, progress));
  if (!where && !layer.rule && least < most) {
    // A negative value is often an undeclared mark for no data.
    const floor = most > 0 ? Math.max(0, least) : least;
    const [low, high, middle] = [least, most, (floor + most) / 2].map((value) =>
      Number(value.toPrecision(4)),
    );
    notes.push(
      words`${layer.name} holds values from ${low} to ${high}, and every pixel that is not 0 was taken: to take fewer, give a rule such as value>${middle}${{ flag: '--where' }}.`,
    );
  }
  return union(runs).map((polygon) => polygon.map((ring) => closed(ring).map(({ x, y }) => at(x, y))));
}
