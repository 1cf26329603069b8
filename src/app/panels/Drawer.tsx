import { Columns2, Layers2 } from 'lucide-react';
import { Experiment } from '../compare/Experiment';
import { MethodTable } from '../compare/MethodTable';
import { PatchTable } from '../compare/PatchTable';
import { Playback } from '../compare/Playback';
import '../compare/compare.css';
import { Sorties } from '../export/Sorties';
import { finished, useShownRoute } from '../state/planning';
import { setView, useView } from '../state/view';
import { inShownUnits } from '../words';
import { LegTable } from './LegTable';

const LAYOUTS = [
  ['sides', 'Compare side by side', Columns2],
  ['overlay', 'Overlay', Layers2],
] as const;
const MOST_WARNINGS = 200;

export function Drawer() {
  const drawer = useView((state) => state.drawer);
  const layout = useView((state) => state.layout);
  const route = useShownRoute();
  const warnings = finished(route)?.warnings ?? [];
  const tabs = [
    ['compare', 'Figures'],
    ['patches', 'By patch'],
    ['legs', 'Legs'],
    ['sorties', `Sorties (${route?.sorties.length ?? 0})`],
    ['playback', 'Playback'],
    ['experiment', 'Experiment'],
    ['warnings', `Warnings (${warnings.length})`],
  ] as const;
  return (
    <div className="drawer">
      <div className="row">
        {LAYOUTS.map(([option, label, Icon]) => (
          <button
            key={option}
            aria-pressed={layout === option}
            onClick={() =>
              setView({ layout: layout === option ? 'single' : option, drawer: drawer ?? 'compare' })
            }
          >
            <Icon size={16} /> {label}
          </button>
        ))}
        {tabs.map(([tab, label]) => (
          <button
            key={tab}
            className={tab === 'warnings' && warnings.length > 0 ? 'tab warning' : 'tab'}
            aria-pressed={drawer === tab}
            onClick={() => setView({ drawer: drawer === tab ? undefined : tab, tracedPatch: undefined })}
          >
            {label}
          </button>
        ))}
      </div>
      {drawer === 'legs' && (route ? <LegTable route={route} /> : <div className="pane" />)}
      {drawer === 'compare' && <MethodTable />}
      {drawer === 'sorties' && route && <Sorties route={route} />}
      {drawer === 'patches' && <PatchTable />}
      {drawer === 'playback' && <Playback />}
      {drawer === 'experiment' && <Experiment />}
      {drawer === 'warnings' && (
        <ul className="pane">
          {warnings.length === 0 && <li>No warnings.</li>}
          {warnings.length > MOST_WARNINGS && (
            <li>The first {MOST_WARNINGS} are listed; the plan file has all.</li>
          )}
          {warnings.slice(0, MOST_WARNINGS).map(({ message, at }, i) => (
            <li key={i}>
              {inShownUnits(message)}
              {at && <button onClick={() => setView({ focus: [at, at] })}>Show</button>}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
