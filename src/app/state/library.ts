/** The jobs saved in this browser. Each edit is saved, and a reload returns to the tab's own job. */
import { del, get, values } from 'idb-keyval';
import { create } from 'zustand';
import { resolveSettings } from '../../model/check-settings';
import { EMPTY_JOB, type Job } from '../../model/job';
import { SAMPLE_PATCHES } from '../../samples/sizes';
import { dropOrphans, hasAttachments, keepAttachments } from './attachments';
import { newId, useDocument } from './document';
import { isUneditedSample, newField, openSample, showJob } from './files';
import { entries, jobs, STORE_VERSION, storeJob, UNNAMED, type Entry, type Stored } from './stores';
import { setView, useView } from './view';
import { nextTask } from './workers';

/** Holds a job's id or a sample's name: for the tab, and for the browser, which a new tab starts from. */
const LAST_JOB = 'spotpath-last-job';

interface Library {
  entries: Entry[];
  saveState: 'none' | 'sample' | 'saved' | 'failed';
  /** Whether the browser has promised not to clear the store by itself. */
  isPersistent: boolean;
}

export const useLibrary = create<Library>(() => ({ entries: [], saveState: 'none', isPersistent: false }));

function unsaved(error: unknown): void {
  const cause =
    error instanceof DOMException && error.name === 'QuotaExceededError' ? 'is full' : 'is blocked';
  if (useLibrary.getState().saveState === 'failed' && useView.getState().notice) return;
  useLibrary.setState({ saveState: 'failed' });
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

/** `persisted` only looks. A page that is not served securely can do neither. */
export async function persistence(question: 'persist' | 'persisted'): Promise<void> {
  const isPersistent = 'storage' in navigator && (await navigator.storage[question]().catch(() => false));
  useLibrary.setState({ isPersistent });
}

let held: { id: string; release: () => void } | undefined;

/** One tab at a time holds a job, so that two never save over each other. */
function hold(id: string): Promise<boolean> {
  if (held?.id === id || !('locks' in navigator)) return Promise.resolve(true);
  return new Promise((answer) => {
    // A moment's wait lets the page that a reload replaces let go.
    navigator.locks
      .request(`spotpath-${id}`, { signal: AbortSignal.timeout(500) }, () => {
        answer(true);
        return new Promise<void>((release) => (held = { id, release }));
      })
      .catch((error: Error) => answer(error.name === 'SecurityError'));
  });
}

function continueInCopy(why: string): void {
  copyJob();
  setView({ notice: `That job ${why}, so this tab works on a copy.` });
}

/** For each job that this tab has left, what the store held of it then. Undo may lead back to it. */
const leftAs = new Map<string, string | undefined>();

const storedText = async (id: string): Promise<string | undefined> =>
  JSON.stringify(await get<Stored>(id, jobs));

async function leaveHeldJob(): Promise<void> {
  if (!held) return;
  leftAs.set(held.id, await storedText(held.id));
  held.release();
  held = undefined;
}

async function hasChangedElsewhere(id: string): Promise<boolean> {
  if (!leftAs.has(id)) return false;
  const now = await storedText(id);
  const hasChanged = now !== undefined && now !== leftAs.get(id);
  if (!hasChanged) leftAs.delete(id);
  return hasChanged;
}

function remember(last: string, saveState: Library['saveState']): void {
  sessionStorage.setItem(LAST_JOB, last);
  if (last) localStorage.setItem(LAST_JOB, last);
  useLibrary.setState({ saveState });
}

/** The settings that the open job began with. */
let openedWith = useDocument.getState().settings;
let hasAskedToPersist = false;

async function save(): Promise<void> {
  const { id, job, settings } = useDocument.getState();
  if (held?.id !== id) await leaveHeldJob();
  const isUntouched = id !== held?.id && !hasAttachments();
  if (job === EMPTY_JOB && !hasAttachments()) return remember('', 'none');
  // A sample that was only looked at would clutter the list, and can be made again.
  if (isUneditedSample(job) && settings === openedWith && isUntouched)
    return remember(`sample ${job.patches.length}`, 'sample');
  if (await hasChangedElsewhere(id)) return continueInCopy('has since been changed in another tab');
  if (!(await hold(id))) return continueInCopy('is open in another tab');
  await storeJob(id, job, settings);
  await listJobs();
  remember(id, 'saved');
  // Once there is work to lose. Some browsers put the question to the user, so saving does not wait for it.
  if (!hasAskedToPersist) void persistence('persist');
  hasAskedToPersist = true;
}

let saving = Promise.resolve();

function saveAfter(task: () => Promise<void>): void {
  saving = saving.then(task).then(save).catch(unsaved);
}

export const reloadWhenSaved = (): void => void saving.then(() => location.reload());

export function copyJob(): void {
  useDocument.setState(({ job }) => ({
    id: newId(),
    job: { ...job, name: `${job.name ?? UNNAMED} (copy)` },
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
  leftAs.delete(id);
  showJob(JSON.parse(stored.job) as Job, false, resolveSettings(stored.settings), id);
  return true;
}

/** Undo brings it back. */
export async function deleteJob(): Promise<void> {
  const { id } = useDocument.getState();
  newField();
  await saving;
  await Promise.all([del(id, jobs), del(id, entries)]).then(listJobs, unsaved);
}

export async function resumeWork(): Promise<void> {
  addEventListener('beforeunload', (event) => {
    if (useLibrary.getState().saveState === 'failed' && useDocument.getState().job !== EMPTY_JOB)
      event.preventDefault();
  });
  keepAttachments({
    has: (id) => useLibrary.getState().entries.some((entry) => entry.id === id),
    write: saveAfter,
  });
  useDocument.subscribe((now, before) => {
    if (now.id !== before.id) openedWith = now.settings;
    saveAfter(nextTask);
  });
  await listJobs();
  const last = await dropOrphans()
    .then(() => sessionStorage.getItem(LAST_JOB) ?? localStorage.getItem(LAST_JOB))
    .catch(unsaved);
  const sample = SAMPLE_PATCHES.find((count) => last === `sample ${count}`);
  if (sample) await openSample(sample);
  else if (last)
    await openJob(last).catch(() =>
      setView({ notice: 'The last job could not be read from this browser, and is kept as it is.' }),
    );
  setView(({ isStarting = true }) => ({ isStarting }));
  useDocument.temporal.getState().clear();
}
