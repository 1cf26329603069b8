import { Download, Printer } from 'lucide-react';
import { useState } from 'react';
import type { ExportFormat } from '../../formats/export';
import type { ExportOptions } from '../../formats/export/model';
import type { PackedPlan } from '../../worker/planner';
import { reveal } from '../controls/reveal';
import { editSettings } from '../state/document';
import { download } from '../state/files';
import { usePreferences } from '../state/preferences';
import { askPlanner } from '../state/workers';
import { inShownUnits, messageOf, withoutFlags } from '../words';

const TARGETS: Record<string, ExportFormat[]> = {
  ArduPilot: ['ardupilot', 'waypoints'],
  PX4: ['px4'],
  'DJI Agras': ['agras'],
  'Maps and tables only': [],
};

export function Missions({ plan }: { plan?: PackedPlan }) {
  const [target, setTarget] = useState('ArduPilot');
  const units = usePreferences((state) => state.units);
  const [options, setOptions] = useState<ExportOptions>({});
  const [said, setSaid] = useState<{ about?: PackedPlan; notes?: string[]; fault?: string }>({});
  const { notes, fault } = said.about === plan ? said : ({} as typeof said);
  const itemLimit = Number(/--max-items (\d+)/.exec(fault ?? '')?.[1]);
  const make = (formats: ExportFormat[]) =>
    askPlanner((api) => api.exportZip(plan!.file, formats, { ...options, units }));
  const fail = (error: unknown): void => setSaid({ about: plan, fault: messageOf(error) });

  async function save(): Promise<void> {
    const made = await make([...TARGETS[target], 'kml', 'gpx', 'csv', 'sheet']);
    download('missions.zip', made.zip);
    setSaid({ about: plan, notes: made.notes });
  }
  async function showSheet(): Promise<void> {
    const { name, bytes } = (await make(['sheet'])).files[0];
    const page = new Blob([new Uint8Array(bytes)], { type: 'text/html' });
    // Some browsers block a window that opens this long after the click.
    if (!open(URL.createObjectURL(page))) download(name, page);
  }
  return (
    <>
      <div className="row">
        <select
          aria-label="Autopilot"
          value={target}
          onChange={(event) => {
            setTarget(event.target.value);
            setOptions({});
          }}
        >
          {Object.keys(TARGETS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        {target === 'ArduPilot' && (
          <select
            aria-label="Spray switched by"
            value={options.sprayBy ?? 'sprayer'}
            onChange={(event) => setOptions({ sprayBy: event.target.value as ExportOptions['sprayBy'] })}
          >
            {['sprayer', 'servo', 'relay'].map((name) => (
              <option key={name} value={name}>
                by {name}
              </option>
            ))}
          </select>
        )}
        {(target === 'PX4' || (options.sprayBy ?? 'sprayer') !== 'sprayer') && (
          <input
            key={`${target}${options.sprayBy}`}
            aria-label="Output number"
            placeholder={`output ${target === 'PX4' ? 1 : options.sprayBy === 'servo' ? 9 : 0}`}
            onChange={({ target: { value } }) =>
              setOptions({ ...options, sprayOutput: value ? Number(value) : undefined })
            }
          />
        )}
      </div>
      {target === 'DJI Agras' && (
        <small>
          An Agras plans its own lines and does not get your obstacles. The folder layout is unconfirmed on
          hardware.
        </small>
      )}
      <div className="row">
        <button className="primary" disabled={!plan} onClick={() => void save().catch(fail)}>
          <Download size={16} /> Download missions
        </button>
        <button disabled={!plan} onClick={() => void showSheet().catch(fail)}>
          <Printer size={16} /> Job sheet
        </button>
      </div>
      {fault && (
        <p ref={reveal} className="row wrap">
          <small role="alert">{inShownUnits(withoutFlags(fault))}</small>
          {itemLimit > 0 && (
            <button onClick={() => editSettings({ maxItems: itemLimit })}>
              Split into sorties of {itemLimit} items
            </button>
          )}
        </p>
      )}
      {notes && notes.length > 0 && (
        <ul ref={reveal} className="cautions" aria-label="Before flying">
          {notes.map((note) => (
            <li key={note}>{inShownUnits(note)}</li>
          ))}
        </ul>
      )}
    </>
  );
}
