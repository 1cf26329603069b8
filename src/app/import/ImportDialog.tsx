import { proxy, wrap, type Remote } from 'comlink';
import L from 'leaflet';
import { useEffect, useRef, useState } from 'react';
import { MapContainer, useMap } from 'react-leaflet';
import type { Description } from '../../formats/import/describe';
import type { Choice } from '../../formats/import/shapes';
import type { Job } from '../../planner/job';
import { ROLES, type Role } from '../../planner/job';
import type { ImporterApi } from '../../worker/importer';
import { toLatLng } from '../map/geo';
import { STYLES } from '../map/JobLayers';
import { useDocument } from '../state/document';
import { showJob } from '../state/files';
import { messageOf } from '../state/planning';
import { setView } from '../state/view';
import { areaText } from '../words';
import './import.css';
import { firstRule, LayerChoice } from './LayerChoice';

type Outcome = Awaited<ReturnType<ImporterApi['assemble']>>;
const close = (): void => setView({ upload: undefined });

function Preview({ job }: { job: Job }) {
  const map = useMap();
  useEffect(() => {
    const group = L.featureGroup(
      (Object.keys(STYLES) as Role[]).flatMap((role) =>
        job[ROLES[role]].map(({ polygons }) =>
          L.polygon(
            polygons.map((rings) => rings.map((ring) => ring.map(toLatLng))),
            STYLES[role],
          ),
        ),
      ),
    ).addTo(map);
    if (group.getBounds().isValid())
      map.invalidateSize().fitBounds(group.getBounds(), { animate: false, padding: [12, 12] });
    return () => void group.remove();
  }, [map, job]);
  return null;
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
  const [opened, setOpened] = useState<{ api: Remote<ImporterApi>; layers: Description[] }>();
  const [request, setRequest] = useState<{ choices: Choice[]; pick?: number }>({ choices: [] });
  const [answer, setAnswer] = useState<{ to: object; outcome: Outcome }>();
  const [progress, setProgress] = useState<number>();
  const { choices, pick } = request;

  useEffect(() => {
    dialog.current?.showModal();
    const worker = new Worker(new URL('../../worker/importer.ts', import.meta.url), { type: 'module' });
    const fail = (error: unknown): void => setView({ upload: undefined, notice: messageOf(error) });
    worker.addEventListener('error', () => fail(new Error('The importer stopped running.')));
    const api = wrap<ImporterApi>(worker);
    api
      .open(
        files,
        proxy((share: number) => setProgress(share)),
      )
      .then((layers) => {
        setOpened({ api, layers });
        setRequest({ choices: firstChoices(layers, role) });
      }, fail);
    return () => worker.terminate();
  }, [files, role]);

  useEffect(() => {
    if (!opened) return;
    let wanted = true;
    const timer = setTimeout(() => {
      void opened.api
        .assemble(
          useDocument.getState().job,
          request.choices,
          request.pick,
          proxy((share: number) => setProgress(share)),
        )
        .catch((error: unknown): Outcome => ({ fault: messageOf(error), layer: -1 }))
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

  async function accept(job: Job): Promise<void> {
    const index = choices.findIndex((choice) => choice.role === 'backdrop');
    const backdrop = index < 0 ? undefined : await opened!.api.backdrop(index, choices[index]);
    if (choices.some((choice) => choice.role in ROLES)) showJob(job, result!.isNew);
    if (backdrop)
      setView({
        backdrop: { url: URL.createObjectURL(backdrop.picture), corners: backdrop.corners },
        focus: backdrop.corners,
      });
    close();
  }

  return (
    <dialog ref={dialog} className="import" onClose={close} aria-label="Import">
      <h2>Import</h2>
      <div className="layers">
        {opened?.layers.map((layer, i) => (
          <LayerChoice key={i} layer={layer} choice={choices[i]} change={(part) => change(i, part)} />
        ))}
      </div>
      <div className="outcome">
        <MapContainer center={[0, 0]} zoom={2} maxZoom={22} zoomSnap={0.1} zoomAnimation={false} preferCanvas>
          {result && <Preview job={result.job} />}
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
          <p key={i}>{note}</p>
        ))}
        {refusal && <p role="alert">{refusal.fault.replace(/ \(--[^)]*\)/, '')}</p>}
        {refusal?.likely && (
          <button onClick={() => change(refusal.layer, refusal.likely!)}>
            {refusal.likely.swapAxes ? 'Swap x and y' : `Use ${refusal.likely.crs}`}
          </button>
        )}
      </div>
      <div className="row">
        <button
          className="primary"
          disabled={busy || !result}
          onClick={() =>
            void accept(result!.job).catch((error: unknown) =>
              setView({ upload: undefined, notice: messageOf(error) }),
            )
          }
        >
          Add to the job
        </button>
        <button onClick={close}>Cancel</button>
        {busy && <progress aria-label="Reading" value={progress} />}
      </div>
    </dialog>
  );
}
