import { Columns2, List, MapPin, Table2, TriangleAlert } from 'lucide-react';
import { finished, useShownRoute } from '../state/planning';
import { setView, useView } from '../state/view';
import { Comparison } from './Comparison';
import { LegTable } from './LegTable';

export function Drawer() {
  const drawer = useView((state) => state.drawer);
  const sideBySide = useView((state) => state.sideBySide);
  const route = useShownRoute();
  const warnings = finished(route)?.warnings ?? [];
  const tabs = [
    ['legs', `Legs (${route?.legs.length ?? 0})`, List],
    ['compare', 'Figures', Table2],
    ['warnings', `Warnings (${warnings.length})`, TriangleAlert],
  ] as const;
  return (
    <div className="drawer">
      <div className="row">
        <button
          aria-pressed={sideBySide}
          onClick={() => setView({ sideBySide: !sideBySide, drawer: drawer ?? 'compare' })}
        >
          <Columns2 size={16} /> Compare side by side
        </button>
        {tabs.map(([tab, label, Icon]) => (
          <button
            key={tab}
            className={tab === 'warnings' && warnings.length > 0 ? 'warning' : undefined}
            aria-pressed={drawer === tab}
            onClick={() => setView({ drawer: drawer === tab ? undefined : tab })}
          >
            <Icon size={16} /> {label}
          </button>
        ))}
      </div>
      {drawer === 'legs' && (route ? <LegTable route={route} /> : <div className="pane" />)}
      {drawer === 'compare' && <Comparison />}
      {drawer === 'warnings' && (
        <ul className="pane">
          {warnings.length === 0 && <li>No warnings.</li>}
          {warnings.map(({ message, at }, i) => (
            <li key={i}>
              {message}
              {at && (
                <button onClick={() => setView({ focus: [at, at] })}>
                  <MapPin size={16} /> Show
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
