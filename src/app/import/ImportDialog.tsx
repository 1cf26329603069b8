import { useCallback } from 'react';
import type { Use } from '../../formats/import/layer';
import { EVERY_FEATURE } from '../../formats/import/rule';
import type { Choice } from '../../formats/import/shapes';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Note } from '../controls/Note';
import { showJob } from '../state/files';
import { findWeedsIn, isTiff } from '../state/finder';
import { setView } from '../state/view';
import { say } from '../words';
import { FieldChoice } from './FieldChoice';
import './import.css';
import { LayerChoice } from './LayerChoice';
import { Preview } from './Preview';
import { useImporter } from './use-importer';

const close = (): void => setView({ upload: undefined });

function mendTitle({ where, swapAxes, crs }: Partial<Choice>): string {
  if (where) return where === EVERY_FEATURE ? 'Take them all' : `Take ${where.replace('>', ' above ')}`;
  return swapAxes ? 'Swap x and y' : `Use ${crs}`;
}

export default function ImportDialog({ files, role }: { files: File[]; role?: Use }) {
  const { layers, request, setRequest, result, refusal, isBusy, progress, keepRegister } = useImporter(
    files,
    role,
  );
  const { choices } = request;
  // Another role means other fields, so the choice among them starts again.
  const change = (index: number, part: Partial<Choice>): void =>
    setRequest({ ...(!part.role && request), choices: choices.with(index, { ...choices[index], ...part }) });
  const pick = useCallback((index: number) => setRequest({ choices, pick: index }), [choices, setRequest]);
  const changesJob = choices.some((choice) => choice.role !== 'skip' && choice.role !== 'backdrop');
  const addsNothing =
    result?.isFieldless &&
    result.job.fields.length > 0 &&
    choices.every((choice) => choice.role === 'patch' || choice.role === 'skip');

  async function accept(): Promise<void> {
    const { job, isNew, backdrop } = result!;
    await keepRegister();
    if (changesJob) showJob(job, isNew);
    if (backdrop) setView({ backdrop, focus: backdrop.corners, isStarting: false });
    close();
  }

  return (
    <Dialog title="Import" close={close}>
      <div className="import">
        <div className="layers stack">
          {layers.map((layer, i) => (
            <LayerChoice
              key={i}
              layer={layer}
              choice={choices[i]}
              weedM2={result?.weedM2[i]}
              change={(part) => change(i, part)}
            />
          ))}
        </div>
        <div className="outcome stack">
          {files.some(isTiff) &&
            layers.some(
              ({ kind, attributes }) => kind === 'photo' || (kind === 'raster' && attributes.length >= 3),
            ) && (
              <Note actions={<Button onPress={() => findWeedsIn(files)}>Find weeds in it</Button>}>
                If this is a drone's picture of the field, Spotpath can make the weed map from it.
              </Note>
            )}
          {refusal && (
            <Note
              tone="error"
              actions={refusal.mends?.map((mend) => (
                <Button key={mendTitle(mend)} onPress={() => change(refusal.layer!, mend)}>
                  {mendTitle(mend)}
                </Button>
              ))}
            >
              {say(refusal.fault)}
            </Note>
          )}
          <FieldChoice
            result={result}
            isFieldless={!!(result ?? refusal)?.isFieldless}
            request={request}
            setRequest={setRequest}
          />
          <Preview result={result} pick={pick} />
          {result?.doubts.map((doubt, i) => (
            <Note key={i} tone="caution">
              {say(doubt)}
            </Note>
          ))}
          <ul aria-label="What was taken">
            {result?.notes.map((note, i) => (
              <li key={i}>{say(note)}</li>
            ))}
          </ul>
        </div>
      </div>
      <footer className="import-actions row">
        <div className="grow row wrap">
          {isBusy && <progress aria-label="Reading" value={progress?.share} />}
          {isBusy && (
            <small>{progress?.isFetching ? 'Fetching a reader that this file needs, once' : 'Reading'}</small>
          )}
        </div>
        <Button onPress={close}>Cancel</Button>
        <Button kind="primary" isDisabled={isBusy || !result || addsNothing} onPress={() => void accept()}>
          Add to the job
        </Button>
      </footer>
    </Dialog>
  );
}
