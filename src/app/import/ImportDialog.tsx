import { proxy, type Remote } from 'comlink';
import { useEffect, useMemo, useRef, useState } from 'react';
import { MapContainer, useMap } from 'react-leaflet';
import type { Description } from '../../formats/import/describe';
import type { Choice } from '../../formats/import/shapes';
import { packShapes } from '../../picture/shapes';
import type { Job } from '../../planner/job';
import { ROLES, type Role } from '../../planner/job';
import type { ImporterApi } from '../../worker/importer';
import { BaseMap, MAP_OPTIONS } from '../map/BaseMap';
import { boundsOf } from '../map/geo';
import { Picture } from '../map/Picture';
import { useDocument } from '../state/document';
import { extentOf, showJob } from '../state/files';
import { setView, type Backdrop } from '../state/view';
import { connected, type Connection } from '../state/workers';
import { areaText, inShownUnits, messageOf, withoutFlags } from '../words';
import './import.css';
import { firstRule, LayerChoice } from './LayerChoice';

interface Request {
  choices: Choice[];
  pick?: number;
}

interface Answer {
  to: Request;
  outcome: Awaited<ReturnType<ImporterApi['assemble']>> & { backdrop?: Backdrop };
}

const close = (): void => setView({ upload: undefined });

function Preview({ job, backdrop }: { job: Job; backdrop?: Backdrop }) {
  const map = useMap();
  const scene = useMemo(
    () => ({ ground: { shapes: packShapes(job), hidden: [], overImagery: !!backdrop } }),
    [job, backdrop],
  );
  useEffect(() => {
    const focus = backdrop?.corners ?? extentOf(job);
    if (focus.length > 0)
      map.invalidateSize().fitBounds(boundsOf(focus), { animate: false, padding: [12, 12] });
  }, [map, job, backdrop]);
  return (
    <>
      <BaseMap backdrop={backdrop} />
      <Picture scene={scene} />
    </>
  );
}

async function outcomeOf(
  api: Remote<ImporterApi>,
  { choices, pick }: Request,
  report: (share: number) => void,
): Promise<Answer['outcome']> {
  const outcome = await api.assemble(useDocument.getState().job, choices, pick, proxy(report));
  const index = choices.findIndex((choice) => choice.role === 'backdrop');
  if (index < 0 || !('job' in outcome)) return outcome;
  const { picture, corners } = await api.backdrop(index, choices[index]);
  return { ...outcome, backdrop: { url: URL.createObjectURL(picture), corners } };
}

function firstChoices(layers: Description[], role?: Role): Choice[] {
  let hasField =
    layers.some((layer) => layer.role === 'field') ||
    (layers.length === 1 && useDocument.getState().job.fields.length > 0);
  return layers.map((layer) => {
    const asked = layers.length === 1 && layer.kind !== 'photo' ? role : undefined;
    const taken = asked ?? layer.role ?? role ?? (hasField ? 'patch' : 'field');
    hasField ||= taken === 'field';
    return { role: taken, ...(layer.kind === 'raster' && { where: firstRule(layer.attributes[0]) }) };
  });
}

export default function ImportDialog({ files, role }: { files: File[]; role?: Role }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [opened, setOpened] = useState<{ importer: Connection<ImporterApi>; layers: Description[] }>();
  const [request, setRequest] = useState<Request>({ choices: [] });
  const [answer, setAnswer] = useState<Answer>();
  const [progress, setProgress] = useState<number>();
  const { choices, pick } = request;

  useEffect(() => {
    dialog.current?.showModal();
    const importer = connected<ImporterApi>(
      new Worker(new URL('../../worker/importer.ts', import.meta.url), { type: 'module' }),
      'importer',
    );
    importer
      .ask((api) =>
        api.open(
          files,
          proxy((share: number) => setProgress(share)),
        ),
      )
      .then(
        (layers) => {
          setOpened({ importer, layers });
          setRequest({ choices: firstChoices(layers, role) });
        },
        (error: unknown) => setView({ upload: undefined, notice: messageOf(error) }),
      );
    return importer.end;
  }, [files, role]);

  useEffect(() => {
    if (!opened) return;
    let wanted = true;
    const timer = setTimeout(() => {
      void opened.importer
        .ask((api) => outcomeOf(api, request, (share) => setProgress(share)))
        .catch((error: unknown) => ({ fault: messageOf(error), layer: -1 }))
        .then((outcome) => wanted && setAnswer({ to: request, outcome }));
    }, 200);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [opened, request]);

  const busy = answer?.to !== request;
  const [result, refusal] = !answer
    ? []
    : 'job' in answer.outcome
      ? [answer.outcome]
      : [undefined, answer.outcome];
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
        {opened?.layers.map((layer, i) => (
          <LayerChoice key={i} layer={layer} choice={choices[i]} change={(part) => change(i, part)} />
        ))}
      </div>
      <div className="outcome">
        <MapContainer center={[0, 0]} zoom={2} {...MAP_OPTIONS}>
          {result && <Preview job={result.job} backdrop={result.backdrop} />}
        </MapContainer>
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
          <p key={i}>{inShownUnits(note)}</p>
        ))}
        {refusal && <p role="alert">{inShownUnits(withoutFlags(refusal.fault))}</p>}
        {refusal?.likely && (
          <button onClick={() => change(refusal.layer, refusal.likely!)}>
            {refusal.likely.swapAxes ? 'Swap x and y' : `Use ${refusal.likely.crs}`}
          </button>
        )}
      </div>
      <div className="row">
        <button className="primary" disabled={busy || !result} onClick={accept}>
          Add to the job
        </button>
        <button onClick={close}>Cancel</button>
        {busy && <progress aria-label="Reading" value={progress} />}
      </div>
    </dialog>
  );
}
