import { Copy, Trash2 } from 'lucide-react';
import { editJob, useDocument } from '../state/document';
import { copyJob, deleteJob, listJobs, openJob, useLibrary } from '../state/library';

export function JobList() {
  const { id, job } = useDocument();
  const { entries } = useLibrary();
  return (
    <>
      <div className="row">
        <input
          key={`${id}${job.name}`}
          aria-label="Job name"
          placeholder="Name this job"
          defaultValue={job.name}
          onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
          onBlur={({ target: { value } }) =>
            value !== (job.name ?? '') && editJob({ name: value || undefined })
          }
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
            {entry.name}
          </option>
        ))}
      </select>
    </>
  );
}
