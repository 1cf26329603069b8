/** Opening and saving. Nothing on screen changes until what is opened has proved plannable. */
import { membersOf, parseGeoJson } from '../../formats/geojson';
import { jobFileFrom, writeJob, type JobFile } from '../../formats/job-file';
import { FILE_LIMITS } from '../../formats/limits';
import { decoded } from '../../formats/text';
import type { LonLat } from '../../geometry/plane';
import type { Job } from '../../model/job';
import { EMPTY_JOB, type NO_SPRAY, type Role } from '../../model/job';
import type { Settings } from '../../model/settings';
import { settingsForNewJob } from '../drone/presets';
import { addLogs, isLog } from '../review/flown';
import { messageOf } from '../words';
import { newId, useDocument } from './document';
import { findWeedsIn, isPictureSide, isTiff } from './finder';
import { jobJson } from './job-json';
import { usePreferences } from './preferences';
import { goTo, setView, useView } from './view';
import { askPlanner } from './workers';

/** The positions that a map must show to show a job. */
export const extentOf = ({ fields, patches, obstacles }: Job): LonLat[] =>
  (fields.length > 0 ? fields : [...patches, ...obstacles]).flatMap((shape) => shape.polygons.flat(2));

const newSettings = (): Settings =>
  settingsForNewJob(useDocument.getState().settings, usePreferences.getState().target);

export function showJob(
  job: Job,
  isNew = true,
  settings = isNew || useView.getState().isStarting ? newSettings() : useDocument.getState().settings,
  id = isNew ? newId() : useDocument.getState().id,
): void {
  const isAnother = id !== useDocument.getState().id || useView.getState().isStarting;
  useDocument.setState({ id, job, settings });
  setView({
    focus: extentOf(job),
    selected: [],
    tool: undefined,
    notice: undefined,
    isStarting: false,
    isPlaced: false,
  });
  // Whatever the job lacks comes first.
  if (job.fields.length === 0) goTo('field');
  else if (job.patches.length === 0) goTo('weeds');
  else if (isAnother) goTo('route');
}

export const fitField = (): void =>
  setView({ focus: extentOf(useDocument.getState().job), tracedPatch: undefined });

export const newField = (): void => showJob(EMPTY_JOB);

const samples = new WeakSet<Job>();
export const isUneditedSample = (job: Job): boolean => samples.has(job);

export async function openSample(patchCount: number): Promise<void> {
  try {
    const before = useDocument.getState().job;
    const job = await askPlanner((api) => api.sampleJob(patchCount));
    samples.add(job);
    // Whatever the user began in the meantime comes first.
    const now = useDocument.getState().job;
    if (now === before || isUneditedSample(now)) showJob(job);
  } catch (error) {
    setView({ notice: messageOf(error) });
  }
}

/** The file as a job, or undefined if it is a map for the import dialog. */
async function jobIn(file: File): Promise<JobFile | undefined> {
  if (!/json$/i.test(file.name) || file.size > FILE_LIMITS.textBytes) return undefined;
  const text = decoded({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  if (!/"role"\s*:\s*"(field|patch)"|"spotpath_version"/.test(text)) return undefined;
  const root = parseGeoJson(text, file.name);
  // A plan file opens as the job that it was made from.
  const read = jobFileFrom(root.job ? { ...membersOf(root.job), settings: root.settings } : root, file.name);
  return read.roleless === 0 ? read : undefined;
}

/** A lone GeoTIFF that is too large to be a map, or one that looks like a photograph and was not called a map. */
async function isOrthomosaic(files: File[], mayLook: boolean): Promise<boolean> {
  const [file, ...others] = files.filter((one) => !isPictureSide(one));
  if (!file || others.length > 0 || !isTiff(file)) return false;
  if (file.size > FILE_LIMITS.fileBytes) return true;
  return mayLook && (await import('../finder/worker')).isPhotograph(file, files.filter(isPictureSide));
}

export async function openFiles(files: File[], role?: Role | typeof NO_SPRAY): Promise<void> {
  if (files.length === 0) return;
  if (!role && files.every(isLog)) return addLogs(files);
  // A backup holds many jobs, and is restored among the saved ones.
  if (/^spotpath-backup.*\.zip$/.test(files[0].name)) return setView({ dialog: 'jobs', backup: files[0] });
  try {
    if (await isOrthomosaic(files, !role)) return findWeedsIn(files);
    const read = files.length === 1 && !role ? await jobIn(files[0]) : undefined;
    if (!read) return setView({ upload: { files, role }, notice: undefined });
    const settings = read.settings ?? newSettings();
    // A job saved before its weeds were drawn must open again.
    if (read.job.patches.length > 0 || !read.settings)
      await askPlanner((api) => api.check(jobJson(read.job), settings));
    showJob({ name: files[0].name.replace(/\.[^.]*$/, ''), ...read.job }, true, settings);
    setView({ notice: read.notes.join(' ') || undefined });
  } catch (error) {
    setView({ notice: messageOf(error) });
  }
}

export function download(fileName: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** The job's name as the start of a file's. */
export const fileStem = (): string =>
  (useDocument.getState().job.name ?? 'field')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join('-')
    .slice(0, 60) ?? 'field';

export function downloadJob(): void {
  const { job, settings } = useDocument.getState();
  download(`${fileStem()}-job.geojson`, writeJob(job, settings));
}
