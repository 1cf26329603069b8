/** What opens under the map. */
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PackedRoute } from '../../picture/packed-route';
import { Experiment } from '../compare/Experiment';
import { MethodTable } from '../compare/MethodTable';
import { PatchTable } from '../compare/PatchTable';
import { IconButton } from '../controls/Button';
import { Loads } from '../mix/Loads';
import { LegTable } from '../route/LegTable';
import { Playback } from '../route/Playback';
import { Sorties } from '../route/Sorties';
import { Warnings } from '../route/Warnings';
import { usePlan, useShownRoute } from '../state/planning';
import { toggleDrawer, useView, type Drawer as Name } from '../state/view';
import './drawer.css';

const WAITING = <p className="pane about">There is no route yet.</p>;

function PlanWarnings() {
  const plan = usePlan();
  return plan ? (
    <Warnings warnings={plan.warnings} />
  ) : (
    <p className="pane about">Warnings come with the finished plan.</p>
  );
}

const DRAWERS: Record<Name, { title: string; show: (route?: PackedRoute) => ReactNode }> = {
  legs: { title: 'Legs and their lengths', show: (route) => (route ? <LegTable route={route} /> : WAITING) },
  sorties: { title: 'Sorties', show: (route) => (route ? <Sorties route={route} /> : WAITING) },
  warnings: { title: 'Warnings', show: () => <PlanWarnings /> },
  mix: { title: 'Tank mix', show: () => <Loads /> },
  playback: { title: 'Playback', show: () => <Playback /> },
  figures: { title: 'Every method in figures', show: () => <MethodTable /> },
  patches: { title: 'Every patch', show: () => <PatchTable /> },
  experiment: { title: "The paper's experiment", show: () => <Experiment /> },
};

export function Drawer() {
  const name = useView((state) => state.drawer);
  const route = useShownRoute();
  if (!name) return null;
  const { title, show } = DRAWERS[name];
  return (
    <section className={`drawer ${name}-drawer`} aria-label={title}>
      <h3>{title}</h3>
      <IconButton label="Close" icon={X} onPress={() => toggleDrawer(name)} />
      {show(route)}
    </section>
  );
}
