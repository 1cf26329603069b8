import { readJob } from '../formats/job-file';
import { resolveSettings } from '../model/check-settings';
import { readText } from './disk';
import { settingsFrom, type Flags } from './flags';
import { withJobChanges } from './job-flags';

/** A job file, with flags over its saved settings. */
export function openJob(path: string, flags: Flags) {
  const { job, settings, notes } = readJob(readText(path), path);
  return {
    job: withJobChanges(job, flags),
    notes,
    settings: resolveSettings({ ...settings, ...settingsFrom(flags) }),
  };
}
