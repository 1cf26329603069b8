import { InputError } from '../../model/errors';
import type { Terrain } from '../../planner/finish/terrain';
import type { Layer } from './layer';
import { reading } from './open';
import { placed } from './place';
import { eachRow } from './raster';

const MOST_PIXELS = 100e6;

/** Ground heights in metres, interpolated between pixel centres. */
export async function terrainFrom([layer]: Layer[]): Promise<Terrain> {
  const { name, raster } = layer;
  if (!raster || raster.isPhoto)
    throw new InputError(
      `${name} is not a terrain model: choose a GeoTIFF with one band of heights in metres.`,
    );
  const { width, height, noData } = raster;
  if (width * height > MOST_PIXELS)
    throw new InputError(
      `${name} has over ${MOST_PIXELS / 1e6} megapixels: crop it to the field, or resample it to 1 m.`,
    );
  const { fromDegrees } = await placed(layer, {});
  const heights = new Float32Array(width * height);
  await reading(name, () =>
    eachRow(raster, (values, start, row) => {
      // Files often leave a value such as -9999 undeclared.
      for (let column = 0; column < width; column++)
        heights[row * width + column] =
          values[start + column] === noData || values[start + column] < -500 ? NaN : values[start + column];
    }),
  );
  const [x0, y0] = raster.place(0, 0);
  const [x1, y1] = raster.place(1, 0);
  const [x2, y2] = raster.place(0, 1);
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
