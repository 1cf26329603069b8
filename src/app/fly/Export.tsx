import { Download, Printer } from 'lucide-react';
import { useState } from 'react';
import type { ExportFormat } from '../../formats/export';
import type { ExportOptions } from '../../formats/export/model';
import { writeJob } from '../../formats/job-file';
import { type Message } from '../../model/message';
import { METHOD_LOOK } from '../../picture/looks';
import { reveal } from '../controls/reveal';
import { editSettings, useDocument } from '../state/document';
import { download } from '../state/files';
import { finished, usePlanning } from '../state/planning';
import { usePreferences, type Target } from '../state/preferences';
import { askPlanner } from '../state/workers';
import { messageOf, say } from '../words';

const TARGETS: Record<Target, { name: string; formats: ExportFormat[] }> = {
  ardupilot: { name: 'ArduPilot', formats: ['ardupilot', 'waypoints'] },
  px4: { name: 'PX4', formats: ['px4'] },
  agras: { name: 'DJI Agras', formats: ['agras'] },
  maps: { name: 'Maps and tables only', formats: [] },
};

function SprayWiring({
  target,
  options,
  set,
}: {
  target: Target;
  options: ExportOptions;
  set: (options: ExportOptions) => void;
}) {
  const { sprayBy = 'sprayer' } = options;
  const usual = target === 'px4' ? 1 : { sprayer: undefined, servo: 9, relay: 0 }[sprayBy];
  return (
    <>
      {target === 'ardupilot' && (
        <select
          aria-label="Spray switched by"
          value={sprayBy}
          onChange={(event) => set({ sprayBy: event.target.value as typeof sprayBy })}
        >
          {['sprayer', 'servo', 'relay'].map((name) => (
            <option key={name} value={name}>
              by {name}
            </option>
          ))}
        </select>
      )}
      {usual !== undefined && (
        <input
          key={usual}
          aria-label="Output number"
          inputMode="numeric"
          placeholder={`output ${usual}`}
          onChange={({ target: { value } }) =>
            set({ ...options, sprayOutput: value ? Number(value) : undefined })
          }
        />
      )}
    </>
  );
}

function Outcome({ notes = [], fault }: { notes?: string[]; fault?: Message }) {
  const itemLimit = fault?.mend?.maxItems;
  return fault ? (
    <p ref={reveal} className="row wrap">
      <small role="alert">{say(fault.words)}</small>
      {itemLimit && (
        <button onClick={() => editSettings({ maxItems: itemLimit })}>
          Split into sorties of {itemLimit} items
        </button>
      )}
    </p>
  ) : (
    notes.length > 0 && (
      <ul ref={reveal} className="cautions" aria-label="Before flying">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    )
  );
}

export function Export() {
  const { job, settings } = useDocument();
  const { target, units } = usePreferences();
  const plan = finished(usePlanning((state) => state.routes[settings.method]));
  const [wiring, setWiring] = useState<{ of?: Target; options: ExportOptions }>({ options: {} });
  const [said, setSaid] = useState<{ about?: unknown; target?: Target; notes?: string[]; fault?: Message }>(
    {},
  );
  // One autopilot's wiring, or what was said of an earlier plan, must not carry over.
  const options = wiring.of === target ? wiring.options : {};
  const outcome = said.about === plan && said.target === target ? said : {};
  const stem =
    (job.name ?? 'field')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'field';
  const make = (formats: ExportFormat[]) =>
    askPlanner((api) =>
      api.exportZip({ file: plan!.file, warnings: plan!.warnings }, formats, { ...options, units }),
    );
  const fail = (error: unknown): void => setSaid({ about: plan, target, fault: messageOf(error) });

  async function saveMissions(): Promise<void> {
    const { zip, notes } = await make([...TARGETS[target].formats, 'kml', 'gpx', 'csv', 'sheet']);
    download(`${stem}-${settings.method}-${target}.zip`, zip);
    setSaid({ about: plan, target, notes });
  }
  async function showSheet(): Promise<void> {
    const { name, bytes } = (await make(['sheet'])).files[0];
    const page = new Blob([new Uint8Array(bytes)], { type: 'text/html' });
    // Some browsers block a window that opens this long after the click.
    if (!open(URL.createObjectURL(page))) download(`${stem}-${name}`, page);
  }
  return (
    <section className="stack">
      <div className="row">
        <select
          aria-label="Autopilot"
          value={target}
          onChange={(event) => usePreferences.setState({ target: event.target.value as Target })}
        >
          {Object.entries(TARGETS).map(([key, { name }]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
        <SprayWiring
          target={target}
          options={options}
          set={(next) => setWiring({ of: target, options: next })}
        />
      </div>
      {target === 'agras' && (
        <small>
          An Agras takes no route: it plans its own lines, and does not get your obstacles. The folder layout
          is unconfirmed on hardware.
        </small>
      )}
      <button className="primary" disabled={!plan} onClick={() => void saveMissions().catch(fail)}>
        <Download size={16} /> Download missions: {METHOD_LOOK[settings.method].name}
      </button>
      <Outcome {...outcome} />
      <div className="row">
        <button disabled={!plan} onClick={() => void showSheet().catch(fail)}>
          <Printer size={16} /> Job sheet
        </button>
        <button
          aria-label="Download plan"
          disabled={!plan}
          onClick={() => download(`${stem}-${settings.method}-plan.geojson`, plan!.file)}
        >
          <Download size={16} /> Plan
        </button>
        <button
          aria-label="Download job"
          disabled={job.fields.length === 0}
          onClick={() => download(`${stem}-job.geojson`, writeJob(job, settings))}
        >
          <Download size={16} /> Job
        </button>
      </div>
    </section>
  );
}
