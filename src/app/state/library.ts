/** The jobs saved in this browser. Each edit is saved, and a reload returns to the same job. */
import { createStore, del, get, set, values } from 'idb-keyval';
import { create } from 'zustand';
import { resolveSettings } from '../../model/check-settings';
import type { Job } from '../../model/job';
import { EMPTY_JOB } from '../../model/job';
import { type Settings } from '../../model/settings';
import { SAMPLE_PATCHES } from '../../samples/sizes';
import { newId, useDocument } from './document';
import { isUneditedSample, openSample, showJob } from './files';
import { jobJson } from './job-json';
import { setView, useView } from './view';
import { nextTask } from './workers';

const STORE_VERSION = 2;
const LAST_JOB = 'spotpath-last-job';

interface Entry {
  id: string;
  name: string;
  savedMs: number;
}

interface Stored {
  version: number;
  /** As JSON, which is many times quicker to store than nested arrays. */
  job: string;
  settings: Settings;
}

const entries = createStore('spotpath-index', 'entries');
const jobs = createStore('spotpath', 'jobs');
export const useLibrary = create<{
  entries: Entry[];
  saveState: 'none' | 'sample' | 'saving' | 'saved' | 'failed';
}>(() => ({ entries: [], saveState: 'none' }));

function unsaved(error: unknown): void {
  const cause =
    error instanceof DOMException && error.name === 'QuotaExceededError' ? 'is full' : 'is blocked';
  setView({
    notice: `This browser's storage ${cause}, so your work is not being saved: download the job to keep it.`,
  });
}

export async function listJobs(): Promise<void> {
  try {
    useLibrary.setState({ entries: (await values<Entry>(entries)).sort((a, b) => b.savedMs - a.savedMs) });
  } catch (error) {
    unsaved(error);
  }
}

let held: { id: string; release: () => void } | undefined;

/** One tab at a time holds a job, so that two never save over each other. */
function hold(id: string): Promise<boolean> {
  if (held?.id === id || !('locks' in navigator)) return Promise.resolve(true);
  return new Promise((answer) => {
    // A moment's wait lets the page that a reload replaces let go.
    navigator.locks
      .request(`spotpath-${id}`, { signal: AbortSignal.timeout(500) }, () => {
        held?.release();
        answer(true);
        return new Promise<void>((release) => (held = { id, release }));
      })
      .catch((error: Error) => answer(error.name === 'SecurityError'));
  });
}

function continueInCopy(): void {
  copyJob();
  setView({ notice: 'That job is open in another tab, so this tab works on a copy.' });
}

/** The settings that the open job began with. */
let openedWith = useDocument.getState().settings;

async function save(): Promise<void> {
  const { id, job, settings } = useDocument.getState();
  if (job === EMPTY_JOB) return;
  // A sample that was only looked at would clutter the list, and can be made again.
  if (isUneditedSample(job) && settings === openedWith && id !== held?.id)
    return localStorage.setItem(LAST_JOB, `sample ${job.patches.length}`);
  if (!(await hold(id))) return continueInCopy();
  await set(id, { version: STORE_VERSION, job: jobJson(job), settings } satisfies Stored, jobs);
  await set(id, { id, name: job.name ?? 'Unnamed field', savedMs: Date.now() } satisfies Entry, entries);
  localStorage.setItem(LAST_JOB, id);
  await listJobs();
}

export function copyJob(): void {
  useDocument.setState(({ job }) => ({
    id: newId(),
    job: { ...job, name: `${job.name ?? 'Unnamed field'} (copy)` },
  }));
}

/** False if there is no such job, or it cannot be opened. */
export async function openJob(id: string): Promise<boolean> {
  const stored = await Promise.resolve()
    .then(() => get<Stored>(id, jobs))
    .catch(unsaved);
  if (!stored) return false;
  if (stored.version > STORE_VERSION) {
    setView({
      notice: 'That job was saved by a newer Spotpath, and is kept as it is: update Spotpath to open it.',
    });
    return false;
  }
  showJob(JSON.parse(stored.job) as Job, false, resolveSettings(stored.settings), id);
  return true;
}

/** Undo brings it back. */
export async function deleteJob(): Promise<void> {
  const { id } = useDocument.getState();
  showJob(EMPTY_JOB);
  await saving;
  await Promise.all([del(id, jobs), del(id, entries)]).then(listJobs, unsaved);
}

let saving = Promise.resolve();

export async function resumeWork(): Promise<void> {
  useDocument.subscribe((now, before) => {
    if (now.id !== before.id) openedWith = now.settings;
    saving = saving.then(nextTask).then(save).catch(unsaved);
  });
  await listJobs();
  const last = await Promise.resolve()
    .then(() => localStorage.getItem(LAST_JOB))
    .catch(unsaved);
  if (!last || !(await openJob(last))) {
    const { notice } = useView.getState();
    const sample = SAMPLE_PATCHES.find((count) => last === `sample ${count}`);
    if (sample) await openSample(sample);
    setView({ notice, isStarting: useDocument.getState().job === EMPTY_JOB });
  }
  useDocument.temporal.getState().clear();
}
