import { Mountain, X } from 'lucide-react';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { FileButton } from '../controls/FileButton';
import { editSettings, useDocument } from '../state/document';
import { useTerrain } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { presetOf, PRESETS } from './presets';

const NAMES = Object.fromEntries(Object.keys(PRESETS).map((name) => [name, name]));

function choose(name: string): void {
  const { figures, target } = PRESETS[name];
  editSettings(figures);
  usePreferences.setState({ target });
}

export function Presets() {
  const current = useDocument((state) => presetOf(state.settings));
  return (
    <Select
      aria-label="Drone preset"
      value={current ?? ''}
      options={NAMES}
      blank="Your own figures"
      set={choose}
    />
  );
}

export function TerrainPicker() {
  const { dem } = useTerrain();
  return (
    <>
      {dem ? (
        <Button icon={X} onPress={() => useTerrain.setState({ dem: undefined })}>
          Drop terrain
        </Button>
      ) : (
        <FileButton icon={Mountain} only=".tif,.tiff" take={([file]) => useTerrain.setState({ dem: file })}>
          Follow terrain
        </FileButton>
      )}
      <small>{dem ? `Following ${dem.name}.` : 'Takes a terrain model: a DEM GeoTIFF in metres.'}</small>
    </>
  );
}
