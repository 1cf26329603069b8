import { Layers } from 'lucide-react';
import type { CSSProperties } from 'react';
import { COLOURS, LAYERS, METHOD_LOOK, type Layer } from '../../picture/looks';
import { TextField } from '../controls/TextField';
import { isTileUrl, usePreferences } from '../state/preferences';
import { setView, useShownMethods, useView } from '../state/view';

const KEY_COLOURS = Object.fromEntries(
  Object.entries(COLOURS).map(([name, colour]) => [`--${name}`, colour]),
);

const takeTileUrl = (tileUrl: string): string | void =>
  isTileUrl(tileUrl)
    ? void usePreferences.setState({ tileUrl })
    : 'Give a web address with {z}, {x} and {y} in it.';

export function Legend() {
  const { colour } = METHOD_LOOK[useShownMethods().at(-1)!];
  const hidden = useView((state) => state.hidden);
  const { baseMap, tileUrl } = usePreferences();
  const toggle = (layer: Layer): void =>
    setView({
      hidden: hidden.includes(layer) ? hidden.filter((other) => other !== layer) : [...hidden, layer],
    });
  return (
    <details className="card legend" style={{ ...KEY_COLOURS, '--method': colour } as CSSProperties}>
      <summary>
        <Layers size={16} /> <span>Layers and legend</span>
      </summary>
      {(Object.keys(LAYERS) as Layer[]).map((layer) => (
        <label key={layer}>
          <input type="checkbox" checked={!hidden.includes(layer)} onChange={() => toggle(layer)} />
          <i className={`key-${layer}`} />
          {LAYERS[layer]}
        </label>
      ))}
      <label>
        Base map
        <select
          value={baseMap}
          onChange={(event) => usePreferences.setState({ baseMap: event.target.value as typeof baseMap })}
        >
          <option value="none">None</option>
          <option value="streets">Streets</option>
          <option value="satellite">Satellite</option>
          <option value="own">Own tiles</option>
        </select>
      </label>
      {baseMap === 'own' && (
        <label className="wrap">
          <TextField
            aria-label="Tile address"
            placeholder="https://…/{z}/{x}/{y}.png"
            value={tileUrl}
            take={takeTileUrl}
          />
        </label>
      )}
    </details>
  );
}
