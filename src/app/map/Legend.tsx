import { Layers } from 'lucide-react';
import { LAYERS, setView, useView, type Layer } from '../state/view';

export function Legend() {
  const hidden = useView((state) => state.hidden);
  const baseMap = useView((state) => state.baseMap);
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
          onChange={(event) => setView({ baseMap: event.target.value as typeof baseMap })}
        >
          <option value="none">None</option>
          <option value="streets">Streets</option>
          <option value="satellite">Satellite</option>
        </select>
      </label>
    </details>
  );
}
