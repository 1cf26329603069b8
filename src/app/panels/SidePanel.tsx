import { Plus, Redo2, Undo2, Upload } from 'lucide-react';
import { useStore } from 'zustand';
import { sum } from '../../geometry/math';
import { areaM2Of, EMPTY_JOB } from '../../model/job';
import { SAMPLE_PATCHES } from '../../samples/sizes';
import { FileButton } from '../controls/FileButton';
import { PositionField } from '../controls/PositionField';
import { editJob, useDocument } from '../state/document';
import { openFiles, openSample, showJob } from '../state/files';
import { usePreferences } from '../state/preferences';
import { areaText } from '../words';
import { DrawTools } from './DrawTools';
import { Presets, TerrainPicker } from './DroneChoices';
import { Export } from './Export';
import { FindPlace } from './FindPlace';
import { JobList } from './JobList';
import { Methods } from './Methods';
import './panels.css';
import { SettingFields } from './SettingFields';
import { ShapePicker } from './ShapePicker';

export function SidePanel() {
  const job = useDocument((state) => state.job);
  const { units } = usePreferences();
  const { undo, redo, pastStates, futureStates } = useStore(useDocument.temporal);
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
          <FileButton
            title="Open a job or map files"
            aria-label="Open a job or map files"
            take={(files) => void openFiles(files)}
          >
            <Upload size={16} /> Open
          </FileButton>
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
        <h2>Field {job.fields.length > 0 && <small>{areaText(sum(job.fields, areaM2Of))}</small>}</h2>
        {job.fields.length === 0 && <FindPlace />}
        <DrawTools role="field" label="Outline" />
        <DrawTools role="obstacle" label={`Obstacles (${job.obstacles.length})`} />
        <SettingFields group="field" />
        <details>
          <summary>Find a place, set the entrance</summary>
          {job.fields.length > 0 && <FindPlace />}
          <div className="row wrap">
            Entrance{' '}
            <PositionField
              label="Entrance"
              position={job.entrance}
              set={(entrance) => editJob({ entrance })}
            />
          </div>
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
      <Export />
    </aside>
  );
}
