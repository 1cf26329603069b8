import { Layers } from 'lucide-react';
import { isTileUrl, usePreferences } from '../state/preferences';
import { LAYERS, setView, useView, type Layer } from '../state/view';

export function Legend() {
  const hidden = useView((state) => state.hidden);
  const { baseMap, tileUrl } = usePreferences();
  const toggle = (layer: Layer): void =>
    setView({
      hidden: hidden.includes(layer) ? hidden.filter((other) => other !== layer) : [...hidden, layer],
    });
  return (
    <details className="legend">
      <summary>
        <Layers size={16} /> Layers and legend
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
        <label>
          <input
            aria-label="Tile address"
            placeholder="https://…/{z}/{x}/{y}.png"
            defaultValue={tileUrl}
            aria-invalid={!isTileUrl(tileUrl)}
            onBlur={({ target }) => usePreferences.setState({ tileUrl: target.value.trim() })}
          />
        </label>
      )}
    </details>
  );
}
