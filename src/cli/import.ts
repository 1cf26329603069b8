import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { assembleJob } from '../formats/import/assemble';
import { guessedRole } from '../formats/import/describe';
import type { Layer } from '../formats/import/layer';
import { checkSize, openLayers, SIDE_FILE } from '../formats/import/open';
import { isInDegrees } from '../formats/import/place';
import type { Choice } from '../formats/import/shapes';
import { writeJob } from '../formats/job-file';
import type { LonLat } from '../geometry/plane';
import { resolveSettings } from '../model/check-settings';
import { InputError } from '../model/errors';
import type { Role } from '../model/job';
import { EMPTY_JOB } from '../model/job';
import { inWords } from '../model/message';
import { prepareSite } from '../planner/site/site';
import { bytesOf, fromDisk, sizeOf, writeText } from './disk';

export interface ImportFlags extends Partial<
  Record<'entrance' | 'crs' | 'where' | 'pointRadius' | 'lineWidth' | 'cell' | 'minArea' | 'pick', string>
> {
  field: string;
  patches: string[];
  obstacles?: string[];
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
      (name.toLowerCase().startsWith(stem) || (/xml$/i.test(own) && /^PFD/i.test(name))),
  );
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
  const given: [Role, string[]][] = [
    ['field', [flags.field]],
    ['patch', flags.patches],
    ['obstacle', flags.obstacles ?? []],
  ];
  const sizes = {
    pointRadiusM: numberIn(flags.pointRadius, 'point-radius'),
    lineWidthM: numberIn(flags.lineWidth, 'line-width'),
    cellM: numberIn(flags.cell, 'cell'),
    minAreaM2: numberIn(flags.minArea, 'min-area'),
  };
  const layers: Layer[] = [];
  const choices: Choice[] = [];
  const skipped: string[] = [];
  for (const [role, paths] of given) {
    for (const path of paths) {
      const found = await layersAt(path);
      for (const layer of found) {
        // In a file of several layers, each goes by its own name; obstacles are never skipped.
        const own = found.length > 1 ? (guessedRole(layer) ?? role) : role;
        const taken =
          own === role || own === 'obstacle' || !found.some((other) => (guessedRole(other) ?? role) === role);
        if (!taken) skipped.push(`${layer.name} was not taken as ${role}, since it looks like ${own}.`);
        layers.push(layer);
        choices.push({
          ...sizes,
          role: !taken ? 'skip' : own === 'obstacle' ? own : role,
          where: flags.where,
          swapAxes: role === 'patch' && flags.swapAxes,
          crs: flags.crs,
        });
      }
    }
  }
  // --crs is for files that state no system. If all state one, it corrects the weed maps', else the field's, else all.
  const pick = numberIn(flags.pick, 'pick');
  const assemble = (needsCrs: (layer: Layer, choice: Choice) => boolean) =>
    assembleJob(
      EMPTY_JOB,
      layers,
      choices.map((choice, i) => ({ ...choice, crs: needsCrs(layers[i], choice) ? choice.crs : undefined })),
      pick === undefined ? undefined : pick - 1,
    );
  const isBare = (layer: Layer): boolean => !layer.crs && !isInDegrees(layer);
  const { job, notes } = await (layers.some(isBare) || !flags.crs
    ? assemble(isBare)
    : assemble((_, { role }) => role === 'patch')
        .catch(() => assemble((_, { role }) => role === 'field'))
        .catch(() => assemble(() => true)));

  if (job.patches.length === 0)
    throw new InputError(
      `No weeds of ${flags.patches.join(', ')} lie in the field: check the files, --pick and --crs.`,
    );
  job.entrance = flags.entrance ? entranceIn(flags.entrance) : null;
  const site = prepareSite(job, resolveSettings({ fieldMarginM: 0, obstacleMarginM: 0 }));
  job.entrance ??= site.plane.toDegrees(site.entrance);
  writeText(flags.out, writeJob(job));
  console.log([...skipped, ...notes].map((note) => inWords(note)).join('\n'));
}
