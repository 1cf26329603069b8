/** Opening and saving. Nothing on screen changes until what is opened has proved plannable. */
import { parseGeoJson } from '../../formats/geojson';
import { jobFileFrom, type JobFile } from '../../formats/job-file';
import { FILE_LIMITS } from '../../formats/limits';
import type { Job } from '../../planner/job';
import { type Role } from '../../planner/job';
import { newId, useDocument } from './document';
import { askPlanner, messageOf } from './planning';
import { setView } from './view';

export function showJob(
  job: Job,
  isNew = true,
  settings = useDocument.getState().settings,
  id = isNew ? newId() : useDocument.getState().id,
): void {
  useDocument.setState({ id, job, settings });
  const focus = (job.fields.length > 0 ? job.fields : [...job.patches, ...job.obstacles]).flatMap((shape) =>
    shape.polygons.flat(2),
  );
  setView({ focus, selected: undefined, tool: undefined, notice: undefined });
}

export async function openSample(patchCount: number): Promise<void> {
  try {
    showJob(await askPlanner((api) => api.sampleJob(patchCount)));
  } catch (error) {
    setView({ notice: messageOf(error) });
  }
}

/** The file as a job, or undefined if it is a map for the import dialog. */
async function jobIn(file: File): Promise<JobFile | undefined> {
  if (!/json$/i.test(file.name) || file.size > FILE_LIMITS.textBytes) return undefined;
  const text = await file.text();
  if (!/"role"\s*:\s*"(field|patch)"|"spotpath_version"/.test(text)) return undefined;
  const read = jobFileFrom(parseGeoJson(text, file.name), file.name);
  return read.roleless === 0 ? read : undefined;
}

export async function openFiles(files: File[], role?: Role): Promise<void> {
  if (files.length === 0) return;
  try {
    const read = files.length === 1 && !role ? await jobIn(files[0]) : undefined;
    if (!read) return setView({ upload: { files, role }, notice: undefined });
    const settings = read.settings ?? useDocument.getState().settings;
    // A job saved before its weeds were drawn must open again.
    if (read.job.patches.length > 0 || !read.settings)
      await askPlanner((api) => api.check(read.job, settings));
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
