import { Download, Plus, Redo2, Undo2 } from 'lucide-react';
import { useStore } from 'zustand';
import { writeJob } from '../../formats/job-file';
import { writePlan } from '../../formats/plan-file';
import { sum } from '../../geometry/math';
import { METHODS } from '../../planner/settings';
import { SAMPLE_PATCHES } from '../../samples/sizes';
import { Presets, TerrainPicker } from '../export/DroneChoices';
import { Missions } from '../export/Missions';
import { areaOf } from '../map/geo';
import { editSettings, EMPTY_JOB, useDocument } from '../state/document';
import { download, openSample, showJob } from '../state/files';
import { finished, usePlanning } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { areaText, figure, METHOD_LOOK, metres } from '../words';
import { DrawTools, UploadButton } from './controls';
import { JobList } from './JobList';
import { Entrance, FindPlace } from './Places';
import { SettingFields } from './SettingFields';
import { ShapePicker } from './ShapePicker';

function Methods() {
  const shown = useDocument((state) => state.settings.method);
  const routes = usePlanning((state) => state.routes);
  const classicM = finished(routes.classic)?.summary.lengthM;
  return METHODS.map((method) => {
    const lengthM = finished(routes[method])?.summary.lengthM;
    const saving = lengthM && classicM && method !== 'classic' ? 100 * (1 - lengthM / classicM) : undefined;
    return (
      <label key={method} className="method" style={{ color: METHOD_LOOK[method].colour }}>
        <input
          type="radio"
          name="method"
          checked={method === shown}
          onChange={() => editSettings({ method })}
        />
        <b>{METHOD_LOOK[method].name}</b>
        {saving !== undefined && (
          <small>
            {figure(Math.abs(saving), 1)}% {saving < 0 ? 'longer' : 'shorter'}
          </small>
        )}
        <span>{lengthM === undefined ? '–' : metres(lengthM)}</span>
      </label>
    );
  });
}

export function SidePanel() {
  const { job, settings } = useDocument();
  const { units } = usePreferences();
  const { undo, redo, pastStates, futureStates } = useStore(useDocument.temporal);
  const plan = finished(usePlanning((state) => state.routes[settings.method]));
  return (
    <aside>
      <header>
        <h1>
          <img src="icon.svg" alt="" width={26} /> Spotpath
        </h1>
        <select
          aria-label="Units"
          value={units}
          onChange={(event) => usePreferences.setState({ units: event.target.value as typeof units })}
        >
          <option value="metric">Metric</option>
          <option value="us">US</option>
        </select>
        <button aria-label="Undo" title="Undo" disabled={pastStates.length === 0} onClick={() => undo()}>
          <Undo2 size={16} />
        </button>
        <button aria-label="Redo" title="Redo" disabled={futureStates.length === 0} onClick={() => redo()}>
          <Redo2 size={16} />
        </button>
      </header>
      <section>
        <JobList />
        <div className="row">
          <button className="primary" onClick={() => showJob(EMPTY_JOB)}>
            <Plus size={16} /> New field
          </button>
          <UploadButton />
          <select
            aria-label="Samples"
            value=""
            onChange={(event) => void openSample(Number(event.target.value))}
          >
            <option value="" hidden>
              Samples
            </option>
            {SAMPLE_PATCHES.map((count) => (
              <option key={count} value={count}>
                Generated, {count} patches
              </option>
            ))}
          </select>
        </div>
      </section>
      <section>
        <h2>
          Field <small>{areaText(sum(job.fields, areaOf))}</small>
        </h2>
        {job.fields.length === 0 && <FindPlace />}
        <DrawTools role="field" label="Outline" />
        <DrawTools role="obstacle" label={`Obstacles (${job.obstacles.length})`} />
        <SettingFields group="field" />
        <details>
          <summary>Find a place, set the entrance</summary>
          {job.fields.length > 0 && <FindPlace />}
          <Entrance />
        </details>
      </section>
      <section>
        <h2>Weeds</h2>
        <DrawTools role="patch" label={`Patches (${job.patches.length})`} />
        <DrawTools role="hole" label="Cut a hole" />
        <ShapePicker />
        <SettingFields group="weeds" />
      </section>
      <section>
        <h2>Drone</h2>
        <Presets />
        <SettingFields group="drone" />
        <details>
          <summary>Tank, battery, height and terrain</summary>
          <SettingFields group="limits" />
          <TerrainPicker />
        </details>
      </section>
      <section>
        <h2>Route</h2>
        <Methods />
        <SettingFields group="route" />
        <details>
          <summary>Advanced</summary>

          <SettingFields group="advanced" />
        </details>
      </section>
      <section>
        <h2>Export</h2>
        <Missions plan={plan} />
        <div className="row">
          <button
            disabled={!plan}
            onClick={() => plan && download(`plan-${settings.method}.geojson`, writePlan(plan))}
          >
            <Download size={16} /> Download plan
          </button>
          <button
            disabled={job.fields.length === 0}
            onClick={() => download('job.geojson', writeJob(job, settings))}
          >
            <Download size={16} /> Download job
          </button>
        </div>
      </section>
    </aside>
  );
}
