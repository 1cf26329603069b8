import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { assembleJob } from '../formats/import/assemble';
import type { Layer, Use } from '../formats/import/layer';
import { checkSize, openLayers, SIDE_FILE } from '../formats/import/open';
import { isInDegrees, Misplaced } from '../formats/import/place';
import { rolesOf } from '../formats/import/roles';
import type { Choice } from '../formats/import/shapes';
import { writeJob } from '../formats/job-file';
import { groupedBy } from '../geometry/groups';
import type { LonLat } from '../geometry/plane';
import { resolveSettings } from '../model/check-settings';
import { InputError } from '../model/errors';
import { EMPTY_JOB, NO_SPRAY } from '../model/job';
import { inWords } from '../model/message';
import { prepareSite } from '../planner/site/site';
import { bytesOf, checkOut, fromDisk, sizeOf, writeText } from './disk';

export interface ImportFlags extends Partial<
  Record<
    | 'entrance'
    | 'crs'
    | 'where'
    | 'pointRadius'
    | 'lineWidth'
    | 'cell'
    | 'minArea'
    | 'pick'
    | 'buffer'
    | 'downwindBuffer',
    string
  >
> {
  field: string;
  patches: string[];
  obstacles?: string[];
  noSpray?: string[];
  out: string;
  swapAxes?: boolean;
}

/** A file's layers, read with the side files that lie beside it. */
export function layersAt(path: string): Promise<Layer[]> {
  const folder = dirname(path);
  const own = basename(path);
  checkSize(own, sizeOf(path));
  const stem = own.replace(/[^.]*$/, '').toLowerCase();
  const sides = fromDisk(path, () => readdirSync(folder)).filter(
    (name) =>
      name !== own &&
      SIDE_FILE.test(name) &&
      // Overviews are never read, and can be as large as the file.
      !/\.ovr$/i.test(name) &&
      (name.toLowerCase().startsWith(stem) || (/xml$/i.test(own) && /^(PFD|TSK|GRD)/i.test(name))),
  );
  for (const name of sides.filter((side) => sizeOf(join(folder, side)) > 0))
    checkSize(name, sizeOf(join(folder, name)));
  return openLayers([own, ...sides].map((name) => ({ name, bytes: bytesOf(join(folder, name)) })));
}

function numberIn(text: string | undefined, flag: string): number | undefined {
  if (text !== undefined && !(Number(text) >= 0))
    throw new InputError(`--${flag} must be a positive number, not ${text}.`);
  return text === undefined ? undefined : Number(text);
}

function entranceIn(text: string): LonLat {
  const [lon, lat, ...rest] = text.split(',').map(parseFloat);
  if (Math.abs(lon) <= 180 && Math.abs(lat) < 90 && rest.length === 0) return [lon, lat];
  throw new InputError(`--entrance must be a longitude and a latitude, such as 11.52,52.13, not ${text}.`);
}

export async function importCommand(flags: ImportFlags): Promise<void> {
  const given: [Use, string[]][] = [
    ['field', [flags.field]],
    ['patch', flags.patches],
    ['obstacle', flags.obstacles ?? []],
    [NO_SPRAY, flags.noSpray ?? []],
  ];
  checkOut(
    flags.out,
    given.flatMap(([, paths]) => paths),
  );
  const sizes = {
    pointRadiusM: numberIn(flags.pointRadius, 'point-radius'),
    lineWidthM: numberIn(flags.lineWidth, 'line-width'),
    cellM: numberIn(flags.cell, 'cell'),
    minAreaM2: numberIn(flags.minArea, 'min-area'),
    bufferM: numberIn(flags.buffer, 'buffer'),
    downwindM: numberIn(flags.downwindBuffer, 'downwind-buffer'),
  };
  const layers: Layer[] = [];
  const choices: Choice[] = [];
  const said: string[] = [];
  const uses = given.flatMap(([use, paths]) => paths.map((path) => ({ use, path })));
  for (const [, same] of groupedBy(uses, ({ path }) => resolve(path))) {
    const found = await layersAt(same[0].path);
    for (const [i, castings] of rolesOf(found, [...new Set(same.map(({ use }) => use))]).entries())
      for (const { role, note } of castings) {
        if (note) said.push(note);
        layers.push(found[i]);
        choices.push({
          ...sizes,
          role,
          where: flags.where,
          swapAxes: role === 'patch' && flags.swapAxes,
          crs: flags.crs,
        });
      }
  }
  if ((flags.buffer ?? flags.downwindBuffer) && !choices.some(({ role }) => role === NO_SPRAY))
    throw new InputError('A buffer belongs to no-spray zones: name their files with --no-spray.');
  // --crs is for files that state no system. If all state one, it corrects the weed maps', else the field's, else all.
  const pick = numberIn(flags.pick, 'pick');
  const assemble = (needsCrs: (layer: Layer, choice: Choice) => boolean) =>
    assembleJob(
      EMPTY_JOB,
      layers,
      choices.map((choice, i) => ({ ...choice, crs: needsCrs(layers[i], choice) ? choice.crs : undefined })),
      { pick: pick === undefined ? undefined : pick - 1 },
    );
  const ifMisplaced = (needsCrs: Parameters<typeof assemble>[0]) => (error: unknown) => {
    if (error instanceof Misplaced) return assemble(needsCrs);
    throw error;
  };
  const isBare = (layer: Layer): boolean => !layer.crs && !isInDegrees(layer);
  const { job, notes, doubts } = await (layers.some(isBare) || !flags.crs
    ? assemble(isBare)
    : assemble((_, { role }) => role === 'patch')
        .catch(ifMisplaced((_, { role }) => role === 'field'))
        .catch(ifMisplaced(() => true)));

  if (!choices.some(({ role }) => role === 'patch'))
    throw new InputError(
      `${flags.patches.join(', ')} holds no weeds or prescription, only other shapes: choose a weed map.`,
    );
  if (job.patches.length === 0)
    throw new InputError(
      `No weeds of ${flags.patches.join(', ')} lie in the field: check the files, --pick and --crs.`,
    );
  job.entrance = flags.entrance ? entranceIn(flags.entrance) : null;
  // Zones do not move the entrance, and may well spare every weed.
  const site = prepareSite({ ...job, noSpray: [] }, resolveSettings({ fieldMarginM: 0, obstacleMarginM: 0 }));
  job.entrance ??= site.plane.toDegrees(site.entrance);
  writeText(flags.out, writeJob(job));
  console.log([...said, ...notes, ...doubts].map((note) => inWords(note)).join('\n'));
}
