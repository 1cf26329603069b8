import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { bandsIn } from '../detect/bands';
import { AN_AID } from '../detect/cautions';
import { readExamples } from '../formats/examples';
import { detectWeeds, type Detected, type DetectOptions } from '../formats/orthomosaic/detect';
import type { NamedBytes } from '../formats/text';
import { figure, formatsIn, percent } from '../formats/units';
import { bytesOf, checkOut, fromDisk, readText, sizeOf, writeText } from './disk';
import { inPercent, showProgress } from './progress';
import { warningLine } from './warnings';

export interface DetectFlags extends Partial<Record<'bands' | 'cell' | 'examples' | 'crs', string>> {
  out: string;
  fallow?: boolean;
}

/** The world file and .prj of the same name. */
function sidesOf(path: string): NamedBytes[] {
  const stem = basename(path)
    .replace(/\.[^.]*$/, '')
    .toLowerCase();
  return fromDisk(path, () => readdirSync(dirname(path)))
    .filter((name) => /^(.*)\.(tfw|tiff?w|wld|prj)$/.exec(name.toLowerCase())?.[1] === stem)
    .map((name) => ({ name, bytes: bytesOf(join(dirname(path), name)) }));
}

/** Node's own file Blob cannot reach past 4 GB. */
export async function detectOnDisk(path: string, options: DetectOptions): Promise<Detected> {
  const size = sizeOf(path);
  const descriptor = fromDisk(path, () => openSync(path, 'r'));
  const slice = (start: number, end: number) => ({
    arrayBuffer() {
      const bytes = new Uint8Array(end - start);
      fromDisk(path, () => readSync(descriptor, bytes, 0, bytes.length, start));
      return Promise.resolve(bytes.buffer);
    },
  });
  try {
    return await detectWeeds({ name: basename(path), size, slice }, { ...options, sides: sidesOf(path) });
  } finally {
    closeSync(descriptor);
  }
}

export async function detectCommand(path: string, flags: DetectFlags): Promise<void> {
  checkOut(flags.out, [path, flags.examples]);
  const { geoTiff, groundM2, weedM2, rows, warnings } = await detectOnDisk(path, {
    bands: flags.bands === undefined ? undefined : bandsIn(flags.bands),
    cellM: flags.cell === undefined ? undefined : Number(flags.cell),
    examples:
      flags.examples === undefined ? undefined : readExamples(readText(flags.examples), flags.examples),
    fallow: flags.fallow,
    crs: flags.crs,
    onProgress: (share) => showProgress(inPercent('Reading the picture', share)),
  }).finally(() => showProgress(''));
  writeText(flags.out, geoTiff);

  const { areaText } = formatsIn(() => 'metric');
  console.log(
    `Cells that score 0.5 or more take ${areaText(weedM2)} of ${areaText(groundM2)} (${percent(weedM2 / groundM2)}).`,
  );
  if (rows)
    console.log(
      `Crop rows are ${figure(rows.spacingM, 2)} m apart: to fly along them, plan with --lane-angle ${rows.bearingDeg}.`,
    );
  for (const warning of warnings) console.log(warningLine(warning));
  console.log(AN_AID);
}
