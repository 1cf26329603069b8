import { Mountain, X } from 'lucide-react';
import type { SettingKey } from '../../model/settings';
import { FileButton } from '../controls/FileButton';
import { editSettings, useDocument } from '../state/document';
import { useTerrain } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { PRESETS } from './presets';

function choose(name: string): void {
  const { figures, target } = PRESETS[name];
  editSettings(figures);
  if (target) usePreferences.setState({ target });
}

export function Presets() {
  const settings = useDocument((state) => state.settings);
  const current = Object.keys(PRESETS).find((name) =>
    Object.entries(PRESETS[name].figures).every(([key, value]) => settings[key as SettingKey] === value),
  );
  return (
    <select aria-label="Drone preset" value={current ?? ''} onChange={(event) => choose(event.target.value)}>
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
  return (
    <div className="row">
      {dem ? (
        <button onClick={() => useTerrain.setState({ dem: undefined })}>
          <X size={16} /> Drop terrain
        </button>
      ) : (
        <FileButton icon={Mountain} only=".tif,.tiff" take={([file]) => useTerrain.setState({ dem: file })}>
          Follow terrain
        </FileButton>
      )}
      <small>{dem ? dem.name : 'from a DEM GeoTIFF'}</small>
    </div>
  );
}
