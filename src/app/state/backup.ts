/** Every saved job in one ZIP: a job file for each, which also opens on its own, and its terrain model and backdrop. */
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { get, set, values } from 'idb-keyval';
import { membersOf } from '../../formats/geojson';
import { readJob, writeJob } from '../../formats/job-file';
import { FILE_LIMITS } from '../../formats/limits';
import type { LonLat } from '../../geometry/plane';
import { resolveSettings } from '../../model/check-settings';
import { InputError } from '../../model/errors';
import { type Job } from '../../model/job';
import { counted } from '../words';
import { newId } from './document';
import { download } from './files';
import {
  attachments,
  entries,
  jobs,
  STORE_VERSION,
  storeJob,
  UNNAMED,
  type Attachments,
  type Entry,
  type Stored,
} from './stores';

const INDEX = 'spotpath-backup.json';
const BACKUP_VERSION = 1;

/** A job's files are in the folder that is numbered by its place in the index, from 1. */
interface Listed extends Entry {
  terrain?: string;
  backdropCorners?: LonLat[];
}

const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());
const fileOf = ({ job, settings }: Stored): string =>
  writeJob(JSON.parse(job) as Job, resolveSettings(settings));

/** Says what was done. */
export async function downloadBackup(): Promise<string> {
  const files: Unzipped = {};
  const listed: Listed[] = [];
  let newer = 0;
  for (const entry of await values<Entry>(entries)) {
    const stored = await get<Stored>(entry.id, jobs);
    if (stored && stored.version > STORE_VERSION) newer++;
    if (!stored || stored.version > STORE_VERSION) continue;
    const { terrain, backdrop } = (await get<Attachments>(entry.id, attachments)) ?? {};
    const folder = listed.push({ ...entry, terrain: terrain?.name, backdropCorners: backdrop?.corners });
    files[`${folder}/job.geojson`] = strToU8(fileOf(stored));
    if (terrain) files[`${folder}/terrain.tif`] = await bytesOf(terrain);
    if (backdrop) files[`${folder}/backdrop.png`] = await bytesOf(backdrop.picture);
  }
  files[INDEX] = strToU8(JSON.stringify({ version: BACKUP_VERSION, jobs: listed }));
  download(`spotpath-backup-${new Date().toISOString().slice(0, 10)}.zip`, zipSync(files, { level: 1 }));
  return `The backup holds ${counted(listed.length, 'job')}.${newer > 0 ? ` It lacks ${newer} saved by a newer Spotpath.` : ''}`;
}

async function opened(file: File): Promise<{ files: Partial<Unzipped>; listed: unknown[] }> {
  let index;
  let files;
  try {
    let totalBytes = 0;
    files = unzipSync(await bytesOf(file), {
      filter: ({ originalSize }) => (totalBytes += originalSize) <= FILE_LIMITS.unzippedBytes,
    });
    if (totalBytes > FILE_LIMITS.unzippedBytes)
      throw new InputError(
        `${file.name} holds over ${FILE_LIMITS.unzippedBytes / 1e6} MB: unzip it, and open its job files one by one.`,
      );
    index = membersOf(JSON.parse(strFromU8(files[INDEX])));
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  if (Number(index?.version) > BACKUP_VERSION)
    throw new InputError(`${file.name} was made by a newer Spotpath: update Spotpath to restore it.`);
  if (!files || !Array.isArray(index?.jobs))
    throw new InputError(
      `${file.name} is not a whole Spotpath backup: choose the ZIP that "Back up all jobs" made.`,
    );
  return { files, listed: index.jobs };
}

const arePositions = (value: unknown): value is LonLat[] =>
  Array.isArray(value) &&
  value.length > 1 &&
  value.every((at) => Array.isArray(at) && at.length === 2 && at.every(Number.isFinite));

function jobIn(files: Partial<Unzipped>, listed: unknown, folder: number) {
  const { id, savedMs, terrain, backdropCorners: corners } = membersOf(listed);
  const [text, dem, picture] = ['job.geojson', 'terrain.tif', 'backdrop.png'].map((part) =>
    files[`${folder}/${part}`]?.slice(),
  );
  const title = `Job ${folder} of the backup`;
  if (!text) throw new InputError(`${title} is missing: choose the ZIP as "Back up all jobs" made it.`);
  const { job, settings = resolveSettings({}) } = readJob(strFromU8(text), title);
  const attached: Attachments = {
    ...(dem && { terrain: new File([dem], String(terrain)) }),
    ...(picture &&
      arePositions(corners) && {
        backdrop: { picture: new Blob([picture], { type: 'image/png' }), corners },
      }),
  };
  return {
    id: String(id),
    job,
    settings,
    attached,
    savedMs: new Date(Number(savedMs)).getTime() || Date.now(),
  };
}

/** Adds the backup's jobs, once all have been read. It never replaces one. Says what was done. */
export async function restoreBackup(file: File): Promise<string> {
  const { files, listed } = await opened(file);
  let known = 0;
  for (const { id, job, settings, attached, savedMs } of listed.map((one, i) => jobIn(files, one, i + 1))) {
    const stored = await get<Stored>(id, jobs);
    if (stored && stored.version <= STORE_VERSION && fileOf(stored) === writeJob(job, settings)) {
      known++;
      continue;
    }
    const freeId = stored ? newId() : id;
    await storeJob(
      freeId,
      stored ? { ...job, name: `${job.name ?? UNNAMED} (restored)` } : job,
      settings,
      savedMs,
    );
    if (attached.terrain ?? attached.backdrop) await set(freeId, attached, attachments);
  }
  return `Restored ${counted(listed.length - known, 'job')}.${known > 0 ? ` ${known} ${known === 1 ? 'was' : 'were'} here already.` : ''}`;
}
