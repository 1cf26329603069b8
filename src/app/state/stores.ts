/** What is kept in the browser, and in which shape. */
import { createStore, set } from 'idb-keyval';
import type { LonLat } from '../../geometry/plane';
import type { Job } from '../../model/job';
import type { Settings } from '../../model/settings';
import { jobJson } from './job-json';

export const STORE_VERSION = 2;
export const UNNAMED = 'Unnamed field';

export interface Entry {
  id: string;
  name: string;
  savedMs: number;
}

export interface Stored {
  version: number;
  /** As JSON, which is many times quicker to store than nested arrays. */
  job: string;
  settings: Settings;
}

/** The files that go with a job. They are large and seldom change, so they are not written with every edit. */
export interface Attachments {
  terrain?: File;
  backdrop?: { picture: Blob; corners: LonLat[] };
}

/** All three are keyed by the job's id. */
export const entries = createStore('spotpath-index', 'entries');
export const jobs = createStore('spotpath', 'jobs');
export const attachments = createStore('spotpath-files', 'attachments');

export async function storeJob(
  id: string,
  job: Job,
  settings: Settings,
  savedMs = Date.now(),
): Promise<void> {
  await set(id, { version: STORE_VERSION, job: jobJson(job), settings } satisfies Stored, jobs);
  await set(id, { id, name: job.name ?? UNNAMED, savedMs } satisfies Entry, entries);
}
