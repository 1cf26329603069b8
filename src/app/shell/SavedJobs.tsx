import { useEffect } from 'react';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { listJobs, openJob, useLibrary } from '../state/library';
import { setView } from '../state/view';

const SAVED_AT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

const close = (): void => setView({ dialog: undefined });

export function JobList({ most }: { most?: number }) {
  const entries = useLibrary((state) => state.entries);
  return (
    <ul className="job-list" aria-label="Saved jobs">
      {entries.slice(0, most).map(({ id, name, savedMs }) => (
        <li key={id}>
          <Button kind="quiet" onPress={() => void openJob(id).then(close)}>
            <span>{name}</span> <small>{SAVED_AT.format(savedMs)}</small>
          </Button>
        </li>
      ))}
    </ul>
  );
}

export function SavedJobs() {
  const count = useLibrary((state) => state.entries.length);
  useEffect(() => void listJobs(), []);
  return (
    <Dialog title="Saved jobs" close={close}>
      {count > 0 ? <JobList /> : <p>No job is saved in this browser yet.</p>}
    </Dialog>
  );
}
