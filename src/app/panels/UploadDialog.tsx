/** Asks what a file's plain polygons are, and which field is meant. */
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Role } from '../../formats/geojson';
import { areaOf } from '../map/geo';
import { adopted, fieldsAndObstacles } from '../state/adopt';
import { useDocument } from '../state/document';
import { showJob } from '../state/files';
import { setView, type Upload } from '../state/view';
import { areaText } from '../words';

const ROLE_NAMES: Record<Role, string> = { field: 'The field', obstacle: 'Obstacles', patch: 'Weed patches' };

function guessedRole({ role, fileName }: Upload): Role {
  if (role) return role;
  if (/weed|patch/i.test(fileName)) return 'patch';
  if (/obstacle/i.test(fileName)) return 'obstacle';
  return /field|bound/i.test(fileName) || useDocument.getState().job.fields.length === 0 ? 'field' : 'patch';
}

export function UploadDialog({ upload }: { upload: Upload }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const job = useDocument((state) => state.job);
  const [role, setRole] = useState(() => guessedRole(upload));
  const [fieldIndex, setFieldIndex] = useState(0);
  const result = useMemo(() => adopted(job, upload, role, fieldIndex), [job, upload, role, fieldIndex]);
  const { fields } = fieldsAndObstacles(upload);
  const close = (): void =>
    setView(({ uploads }) => ({ uploads: uploads.filter((other) => other !== upload) }));
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} onClose={close} aria-label="Upload">
      <h2>What is in {upload.fileName}?</h2>
      <div className="row">
        {(Object.keys(ROLE_NAMES) as Role[]).map((option) => (
          <label key={option}>
            <input type="radio" name="role" checked={role === option} onChange={() => setRole(option)} />{' '}
            {ROLE_NAMES[option]}
          </label>
        ))}
      </div>
      {role === 'field' && fields.length > 1 && (
        <label className="row">
          Which field
          <select value={fieldIndex} onChange={(event) => setFieldIndex(Number(event.target.value))}>
            {fields.map(({ shape, properties }, i) => {
              const [key, value] = Object.entries(properties)[0] ?? ['Field', i + 1];
              return (
                <option key={i} value={i}>
                  {shape.name ?? `${key} ${JSON.stringify(value)}`} ({areaText(areaOf(shape))})
                </option>
              );
            })}
          </select>
        </label>
      )}
      {result.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      <div className="row">
        <button
          className="primary"
          onClick={() => {
            showJob(result.job);
            close();
          }}
        >
          Add to the job
        </button>
        <button onClick={close}>Cancel</button>
      </div>
    </dialog>
  );
}
