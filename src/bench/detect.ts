/** Times the weed finder on a generated orthomosaic, which it writes to a temporary folder and removes. */
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { detectOnDisk } from '../cli/detect';
import { generatedTags, generatedTiles, TILE } from '../formats/orthomosaic/generated';
import { DEFLATE, TAG, tiffHead } from '../formats/tiff';
import { SAMPLE_RECIPE } from '../samples/orthomosaic';

const PIXEL_M = 0.01;
/** A square of this many tiles is painted once and repeated. */
const REPEAT = 12;

function writePicture(path: string, megapixels: number): void {
  const sideM = REPEAT * TILE * PIXEL_M;
  const packed = generatedTiles({ ...SAMPLE_RECIPE, widthM: sideM, heightM: sideM, pixelM: PIXEL_M }).map(
    (tile) => deflateSync(tile),
  );
  const side = Math.round(Math.sqrt(megapixels * 1e6));
  const across = Math.ceil(side / TILE);
  const tiles = Array.from(
    { length: across * across },
    (_, i) => packed[(Math.floor(i / across) % REPEAT) * REPEAT + ((i % across) % REPEAT)],
  );
  const tags = { ...generatedTags(side, side, PIXEL_M), [TAG.compression]: Uint16Array.of(DEFLATE) };
  const sizes = tiles.map(({ length }) => length);
  for (const part of [tiffHead(tags, sizes), ...tiles]) appendFileSync(path, part);
}

export async function timeDetection(megapixels: number): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'spotpath-'));
  try {
    const path = join(folder, 'generated.tif');
    writePicture(path, megapixels);
    const startMs = performance.now();
    const before = process.cpuUsage();
    const { weedM2, groundM2 } = await detectOnDisk(path, {});
    const { user, system } = process.cpuUsage(before);
    console.log(
      `${megapixels} megapixels, ${(statSync(path).size / 1e6).toFixed(0)} MB: ${((performance.now() - startMs) / 1000).toFixed(1)} s,`,
      `${((user + system) / 1e6).toFixed(1)} s of CPU, ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB of memory at most;`,
      `${weedM2.toFixed(0)} of ${groundM2.toFixed(0)} m² taken`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
