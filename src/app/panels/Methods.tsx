import { figure } from '../../formats/units';
import { METHODS, type Method } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import { editSettings, useDocument } from '../state/document';
import { finished, usePlanning } from '../state/planning';
import { showRoutes, useView } from '../state/view';
import { metres } from '../words';

/** A method that is chosen comes into view: in a comparison, as the second of the pair. */
function choose(method: Method): void {
  const { layout, pair } = useView.getState();
  editSettings({ method });
  if (layout !== 'single' && !pair.includes(method)) showRoutes({ pair: [pair[0], method] });
}

export function Methods() {
  const chosen = useDocument((state) => state.settings.method);
  const routes = usePlanning((state) => state.routes);
  const classicM = finished(routes.classic)?.summary.lengthM;
  return METHODS.map((method) => {
    const lengthM = finished(routes[method])?.summary.lengthM;
    const saving = lengthM && classicM && method !== 'classic' ? 100 * (1 - lengthM / classicM) : undefined;
    return (
      <label key={method} className="method" style={{ color: METHOD_LOOK[method].colour }}>
        <input type="radio" name="method" checked={method === chosen} onChange={() => choose(method)} />
        <b>{METHOD_LOOK[method].name}</b>
        {saving !== undefined && (
          <small title="Against Classic">
            {figure(Math.abs(saving), 1)}% {saving < 0 ? 'longer' : 'shorter'}
          </small>
        )}
        <span>{lengthM === undefined ? '–' : metres(lengthM)}</span>
      </label>
    );
  });
}
