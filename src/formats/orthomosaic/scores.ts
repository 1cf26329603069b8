/** Weed scores as a GeoTIFF of one band: a pixel for each cell, and NaN where there is no ground. */
import { zlibSync } from 'fflate';
import type { Grid } from '../../detect/model';
import { DEFLATE, placeTags, TAG, tiffOf } from '../tiff';
import type { Placed } from './placing';

const STRIP_ROWS = 64;
const FLOAT = 3;
const BLACK_IS_ZERO = 1;

export function writeScores(scores: Float32Array, grid: Grid, { file }: Placed): Uint8Array<ArrayBuffer> {
  const { columns, rows, cellPixels } = grid;
  const strips = Array.from({ length: Math.ceil(rows / STRIP_ROWS) }, (_, i) =>
    zlibSync(new Uint8Array(scores.slice(i * STRIP_ROWS * columns, (i + 1) * STRIP_ROWS * columns).buffer)),
  );
  const tags = {
    [TAG.width]: Uint32Array.of(columns),
    [TAG.height]: Uint32Array.of(rows),
    [TAG.bitsPerSample]: Uint16Array.of(32),
    [TAG.compression]: Uint16Array.of(DEFLATE),
    [TAG.photometric]: Uint16Array.of(BLACK_IS_ZERO),
    [TAG.samplesPerPixel]: Uint16Array.of(1),
    [TAG.rowsPerStrip]: Uint16Array.of(STRIP_ROWS),
    [TAG.sampleFormat]: Uint16Array.of(FLOAT),
    [TAG.noData]: 'nan',
    ...placeTags((column, row) => file.place(column * cellPixels.x, row * cellPixels.y)),
    ...file.crsTags,
  };
  return tiffOf(tags, strips);
}
