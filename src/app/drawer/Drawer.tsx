import { Columns2, Layers2 } from 'lucide-react';
import { finished, useShownRoute } from '../state/planning';
import { setView, showRoutes, useView } from '../state/view';
import './drawer.css';
import { Experiment } from './Experiment';
import { LegTable } from './LegTable';
import { MethodTable } from './MethodTable';
import { PatchTable } from './PatchTable';
import { Playback } from './Playback';
import { Sorties } from './Sorties';
import { Warnings } from './Warnings';

const LAYOUTS = [
  ['sides', 'Compare', ' side by side', Columns2],
  ['overlay', 'Overlay', '', Layers2],
] as const;

const WAITING = <p className="pane note">There is no plan yet.</p>;

export function Drawer() {
  const drawer = useView((state) => state.drawer);
  const layout = useView((state) => state.layout);
  const route = useShownRoute();
  const warnings = finished(route)?.warnings;
  const tabs = [
    ['figures', 'Figures'],
    ['patches', 'By patch'],
    ['legs', 'Legs'],
    ['sorties', route ? `Sorties (${route.sorties.length})` : 'Sorties'],
    ['playback', 'Playback'],
    ['experiment', 'Experiment'],
    ['warnings', warnings ? `Warnings (${warnings.length})` : 'Warnings'],
  ] as const;
  return (
    <div className="drawer">
      <nav className="row wrap" aria-label="Views">
        {LAYOUTS.map(([option, label, more, Icon]) => (
          <button
            key={option}
            aria-label={label + more}
            aria-pressed={layout === option}
            onClick={() =>
              showRoutes({ layout: layout === option ? 'single' : option, drawer: drawer ?? 'figures' })
            }
          >
            <Icon size={16} />{' '}
            <span>
              {label}
              <span className="roomy">{more}</span>
            </span>
          </button>
        ))}
        {tabs.map(([tab, label]) => (
          <button
            key={tab}
            className={tab === 'warnings' && warnings?.length ? 'tab warning' : 'tab'}
            aria-pressed={drawer === tab}
            onClick={() =>
              setView({ drawer: drawer === tab ? undefined : tab, tracedPatch: undefined, sortie: undefined })
            }
          >
            {label}
          </button>
        ))}
      </nav>
      {drawer === 'legs' && (route ? <LegTable route={route} /> : WAITING)}
      {drawer === 'figures' && <MethodTable />}
      {drawer === 'sorties' && (route ? <Sorties route={route} /> : WAITING)}
      {drawer === 'patches' && <PatchTable />}
      {drawer === 'playback' && <Playback />}
      {drawer === 'experiment' && <Experiment />}
      {drawer === 'warnings' && (warnings ? <Warnings warnings={warnings} /> : WAITING)}
    </div>
  );
}
