import { useEffect, useRef } from 'react';
import type { Choice } from '../../formats/import/shapes';
import { ROLES, type Role } from '../../model/job';
import { showJob } from '../state/files';
import { setView } from '../state/view';
import { areaText, say } from '../words';
import './import.css';
import { LayerChoice } from './LayerChoice';
import { Preview } from './Preview';
import { useImporter } from './use-importer';

const close = (): void => setView({ upload: undefined });

export default function ImportDialog({ files, role }: { files: File[]; role?: Role }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const { layers, request, setRequest, outcome, isBusy, progress } = useImporter(files, role);
  const { choices, pick } = request;
  const result = outcome && 'job' in outcome ? outcome : undefined;
  const refusal = outcome && 'fault' in outcome ? outcome : undefined;
  const change = (index: number, part: Partial<Choice>): void =>
    setRequest({
      pick: part.role ? undefined : pick,
      choices: choices.with(index, { ...choices[index], ...part }),
    });

  function accept(): void {
    const { job, isNew, backdrop } = result!;
    if (choices.some((choice) => choice.role in ROLES)) showJob(job, isNew);
    if (backdrop) setView({ backdrop, focus: backdrop.corners });
    close();
  }

  return (
    <dialog ref={dialog} className="import" onClose={close} aria-label="Import">
      <h2 tabIndex={-1}>Import</h2>
      <div className="layers">
        {layers.map((layer, i) => (
          <LayerChoice key={i} layer={layer} choice={choices[i]} change={(part) => change(i, part)} />
        ))}
      </div>
      <div className="outcome">
        <Preview job={result?.job} backdrop={result?.backdrop} />
        {result && result.fields.length > 1 && (
          <label className="row">
            Which field
            <select
              value={pick ?? result.pick}
              onChange={(event) => setRequest({ choices, pick: Number(event.target.value) })}
            >
              {result.fields.map(({ name, areaM2, patches }, i) => (
                <option key={i} value={i}>
                  {i + 1}. {name} ({areaText(areaM2)}
                  {patches > 0 && `, ${patches} patches`})
                </option>
              ))}
            </select>
          </label>
        )}
        {result?.notes.map((note, i) => (
          <p key={i}>{say(note)}</p>
        ))}
        {refusal && <p role="alert">{say(refusal.fault)}</p>}
        {refusal?.likely && (
          <button onClick={() => change(refusal.layer, refusal.likely!)}>
            {refusal.likely.swapAxes ? 'Swap x and y' : `Use ${refusal.likely.crs}`}
          </button>
        )}
      </div>
      <div className="row">
        <button className="primary" disabled={isBusy || !result} onClick={accept}>
          Add to the job
        </button>
        <button onClick={close}>Cancel</button>
        {isBusy && <progress aria-label="Reading" value={progress} />}
      </div>
    </dialog>
  );
}
