/** Decides where a layer lies, and refuses to guess. */
import type { LonLat } from '../../geometry/plane';
import { InputError } from '../../model/errors';
import { words, type Words } from '../../model/message';
import { doubtAbout, transformFrom } from './crs';
import { crsThatFits } from './crs-light';
import { positionsOf, WGS84, type Layer, type XY } from './layer';

export interface Placing {
  crs?: string;
  swapAxes?: boolean;
}

/** A layer that does not lie where it should, with the change that would put it there. */
export class Misplaced extends InputError {
  readonly likely?: Placing;
  readonly layer: Layer;
  /** Whether it has a place of its own, which is not the field's. */
  readonly isFar: boolean;
  constructor(layer: Layer, said: Words, isFar: boolean, likely?: Placing) {
    super({ code: 'misplaced', words: said });
    this.layer = layer;
    this.isFar = isFar;
    this.likely = likely;
  }
}

const isDegrees = ([x, y]: XY): boolean => Math.abs(x) <= 360 && Math.abs(y) < 90;
/** Most will do: a stray, such as a row of totals, is then refused by its own numbers. */
const areDegrees = (positions: XY[]): boolean => positions.filter(isDegrees).length > positions.length / 2;
const swapped = ([x, y]: XY): XY => [y, x];

function samplesOf({ raster, features }: Layer): XY[] {
  if (raster)
    return [0.5, 0, 1].flatMap((across) =>
      [0.5, 0, 1].map((down) => raster.place(across * raster.width, down * raster.height)),
    );
  return features
    .filter((_, i) => i % Math.ceil(features.length / 2000) === 0)
    .map((feature) => positionsOf(feature)[0]);
}

/** The command's flag swaps only weed maps. */
function swapAdvice({ swapAxes, role }: Placing & { role?: string }): Words {
  if (swapAxes)
    return words`fits with x and y as they are written: do not swap them${{ flag: 'drop --swap-axes' }}`;
  return role === 'patch'
    ? words`fits with x and y swapped: swap them${{ flag: '--swap-axes' }}`
    : 'fits with x and y swapped: swap them, or export it with x first';
}

/** `nearField` says whether a position is in or beside a field, where one is known. */
export async function placed(
  layer: Layer,
  placing: Placing & { role?: string },
  nearField?: (position: LonLat, withinM: number) => boolean,
) {
  const samples = samplesOf(layer).map((position) => (placing.swapAxes ? swapped(position) : position));
  const crs = placing.crs ?? layer.crs ?? (areDegrees(samples) ? WGS84 : undefined);
  const transform = crs === undefined ? undefined : await transformFrom(crs, layer.name);
  const lands = !!transform && areDegrees(samples.map(transform.toDegrees));
  const reaches = (positions: XY[], withinM: number): boolean =>
    positions.some((position) => nearField!(transform!.toDegrees(position), withinM));
  if (lands && (!nearField || reaches(samples, 20_000))) {
    const toDegrees = (position: XY): LonLat => {
      const result = transform.toDegrees(placing.swapAxes ? swapped(position) : position);
      if (!isDegrees(result))
        throw new InputError(
          `${layer.name} has a position off the Earth (${position.join(', ')}): mend or remove it.`,
        );
      return result;
    };
    const shift = transform.shiftAt(samples.find((position) => isDegrees(transform.toDegrees(position)))!);
    return { ...transform, toDegrees, doubt: doubtAbout(shift, layer.name) };
  }

  const fault = !crs
    ? 'states no coordinate system, and its numbers are not degrees'
    : lands
      ? 'lies far from the field'
      : 'has numbers that do not fit its coordinate system';
  if (transform && (nearField ? reaches(samples.map(swapped), 200) : samples.map(swapped).every(isDegrees))) {
    throw new Misplaced(layer, words`${layer.name} ${fault}, but ${swapAdvice(placing)}.`, lands, {
      ...placing,
      swapAxes: !placing.swapAxes,
    });
  }
  const likely = nearField && crsThatFits(samples[0], (position) => nearField(position, 200));
  if (likely)
    throw new Misplaced(
      layer,
      words`${layer.name} ${fault}; ${likely} puts it in the field: use that if it is right${{ flag: `--crs ${likely}` }}.`,
      lands,
      { ...placing, crs: likely },
    );
  throw new Misplaced(
    layer,
    words`${layer.name} ${fault}: check that it is the right file, and give its EPSG code${{ flag: '--crs' }}.`,
    lands,
  );
}

export const isInDegrees = (layer: Layer): boolean => areDegrees(samplesOf(layer));
