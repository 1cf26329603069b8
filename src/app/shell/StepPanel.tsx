/** The parts of a step's side panel. It should fit 900 px without scrolling until a `Fold` is opened. */
import type { LucideIcon } from 'lucide-react';
import { ArrowRight, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Opener } from '../controls/Fold';
import { goTo, setView, toggleDrawer, useView, type Drawer, type Step } from '../state/view';

interface Props {
  title: string;
  /** A line that says what the step is for. */
  lead?: ReactNode;
  /** Stays in view at the foot, and ends in the step's one main action. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function StepPanel({ title, lead, actions, children }: Props) {
  const isFolded = useView((state) => state.isPanelFolded);
  return (
    <aside className={isFolded ? 'panel folded' : 'panel'} aria-label={title}>
      <Button
        className="panel-handle"
        aria-label="Panel"
        aria-expanded={!isFolded}
        onPress={() => setView({ isPanelFolded: !isFolded })}
      >
        <span>{title}</span>
        <ChevronDown size={16} />
      </Button>
      <div className="panel-scroll">
        <div className="panel-body">
          <header>
            <h2>{title}</h2>
            {lead && <p>{lead}</p>}
          </header>
          {children}
        </div>
        {actions && <footer>{actions}</footer>}
      </div>
    </aside>
  );
}

interface SectionProps {
  title?: string;
  /** A count or an area, at the end of the heading's line. */
  figure?: ReactNode;
  children: ReactNode;
}

export const Section = ({ title, figure, children }: SectionProps) => (
  <section className="stack section">
    {title && (
      <h3>
        {title} {figure && <small>{figure}</small>}
      </h3>
    )}
    {children}
  </section>
);

export const NextStep = ({ step, children }: { step: Step; children: string }) => (
  <Button kind="primary" onPress={() => goTo(step)}>
    {children} <ArrowRight size={16} />
  </Button>
);

/** A row that opens one of the tables under the map. */
export function DrawerOpener({ drawer, ...rest }: { drawer: Drawer; title: string; icon: LucideIcon }) {
  const isOpen = useView((state) => state.drawer === drawer);
  return <Opener {...rest} isOpen={isOpen} onPress={() => toggleDrawer(drawer)} />;
}
