import { Download, Upload } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Message } from '../../model/message';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Fault } from '../controls/Fault';
import { FileButton } from '../controls/FileButton';
import { Note } from '../controls/Note';
import { MOST_ATTACHED_MB } from '../state/attachments';
import { listJobs, openJob, persistence, useLibrary } from '../state/library';
import { setView, useView } from '../state/view';
import { messageOf } from '../words';

const SAVED_AT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

const close = (): void => setView({ dialog: undefined, backup: undefined });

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

function Persistence() {
  const isPersistent = useLibrary((state) => state.isPersistent);
  return isPersistent ? (
    <Note tone="good">This browser has agreed to keep your jobs until you clear its data.</Note>
  ) : (
    <Note
      tone="caution"
      actions={<Button onPress={() => void persistence('persist')}>Ask it to keep them</Button>}
    >
      This browser has not agreed to keep your jobs. It may clear them when space runs short, and Safari does
      after seven days without a visit. Installing the app helps; a backup is sure.
    </Note>
  );
}

/** Backups are seldom made, so their code is loaded when one is. */
async function backUp(): Promise<string> {
  const { downloadBackup } = await import('../state/backup');
  return downloadBackup();
}

async function restore(file: File): Promise<string> {
  const { restoreBackup } = await import('../state/backup');
  return restoreBackup(file).finally(() => void listJobs());
}

function Backup({ hasJobs }: { hasJobs: boolean }) {
  /** What was done, or why not. */
  const [outcome, setOutcome] = useState<string | Message>();
  const waiting = useView((state) => state.backup);
  useEffect(() => waiting && void restore(waiting).catch(messageOf).then(setOutcome), [waiting]);
  return (
    <>
      <div className="row wrap">
        <Button
          kind="primary"
          icon={Download}
          isDisabled={!hasJobs}
          onPress={() => void backUp().catch(messageOf).then(setOutcome)}
        >
          Back up all jobs
        </Button>
        <FileButton icon={Upload} only=".zip" take={([file]) => setView({ backup: file })}>
          Restore a backup
        </FileButton>
      </div>
      {typeof outcome === 'string' ? (
        <Note tone="good">{outcome}</Note>
      ) : (
        outcome && <Fault fault={outcome} />
      )}
    </>
  );
}

export function SavedJobs() {
  const hasJobs = useLibrary((state) => state.entries.length > 0);
  useEffect(() => void Promise.all([listJobs(), persistence('persisted')]), []);
  return (
    <Dialog title="Saved jobs and backup" close={close}>
      {hasJobs ? <JobList /> : <p>No job is saved here yet.</p>}
      <Persistence />
      <Backup hasJobs={hasJobs} />
      <small>
        Jobs belong to this browser and to this address, {location.host}: another port or host shows none of
        them. A terrain model and a backdrop are saved with their job, up to {MOST_ATTACHED_MB} MB each.
      </small>
    </Dialog>
  );
}
