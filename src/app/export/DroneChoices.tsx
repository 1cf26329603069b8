import { Mountain, X } from 'lucide-react';
import { useRef } from 'react';
import { PRESETS } from '../../planner/presets';
import type { SettingKey } from '../../planner/settings';
import { editSettings, useDocument } from '../state/document';
import { useTerrain } from '../state/planning';

export function Presets() {
  const settings = useDocument((state) => state.settings);
  const current = Object.keys(PRESETS).find((name) =>
    Object.entries(PRESETS[name]).every(([key, value]) => settings[key as SettingKey] === value),
  );
  return (
    <select
      aria-label="Drone preset"
      value={current ?? ''}
      onChange={(event) => editSettings(PRESETS[event.target.value])}
    >
      <option value="" hidden>
        Your own figures
      </option>
      {Object.keys(PRESETS).map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}

export function TerrainPicker() {
  const { dem } = useTerrain();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div className="row">
      <button onClick={() => (dem ? useTerrain.setState({ dem: undefined }) : picker.current?.click())}>
        {dem ? <X size={16} /> : <Mountain size={16} />} {dem ? 'Drop terrain' : 'Follow terrain'}
      </button>
      <small>{dem ? `${dem.name}, until the page closes` : 'from a DEM GeoTIFF'}</small>
      <input
        ref={picker}
        hidden
        type="file"
        accept=".tif,.tiff"
        onChange={({ target }) => {
          useTerrain.setState({ dem: target.files?.[0] });
          target.value = '';
        }}
      />
    </div>
  );
}
