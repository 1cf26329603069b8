import { Copy, Trash2 } from 'lucide-react';
import { TextField } from '../controls/TextField';
import { editJob, useDocument } from '../state/document';
import { copyJob, deleteJob, listJobs, openJob, useLibrary } from '../state/library';

const SAVED_AT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function JobList() {
  const { id, job } = useDocument();
  const { entries } = useLibrary();
  return (
    <>
      <div className="row">
        <TextField
          key={id}
          aria-label="Job name"
          placeholder="Name this job"
          value={job.name ?? ''}
          take={(name) => editJob({ name: name || undefined })}
        />
        <button aria-label="Copy job" title="Copy job" onClick={copyJob}>
          <Copy size={16} />
        </button>
        <button
          aria-label="Remove job"
          title="Remove job (Undo brings it back)"
          onClick={() => void deleteJob()}
        >
          <Trash2 size={16} />
        </button>
      </div>
      <select
        aria-label="Saved jobs"
        value=""
        onFocus={() => void listJobs()}
        onChange={(event) => void openJob(event.target.value)}
      >
        <option value="" hidden>
          Saved jobs ({entries.length})
        </option>
        {entries.map((entry) => (
          <option key={entry.id} value={entry.id}>
            {entry.name} · {SAVED_AT.format(entry.savedMs)}
          </option>
        ))}
      </select>
    </>
  );
}
