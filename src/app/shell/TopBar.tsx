import { CircleHelp, Redo2, Undo2 } from 'lucide-react';
import { useStore } from 'zustand';
import { Button, IconButton } from '../controls/Button';
import { Select } from '../controls/Choice';
import { useDocument } from '../state/document';
import { redo, undo } from '../state/history';
import { usePreferences } from '../state/preferences';
import { useSketch } from '../state/sketch';
import { goTo, setView, useView, type Step } from '../state/view';
import { JobMenu } from './JobMenu';
import { STEPS } from './steps';

function Steps() {
  const current = useView((state) => state.step);
  return (
    <nav aria-label="Steps">
      {(Object.keys(STEPS) as Step[]).map((step) => (
        <Button
          key={step}
          kind="quiet"
          aria-current={step === current ? 'step' : undefined}
          onPress={() => goTo(step)}
        >
          {STEPS[step].name}
        </Button>
      ))}
    </nav>
  );
}

function History() {
  const { pastStates, futureStates } = useStore(useDocument.temporal);
  const isDrawing = useSketch((state) => state.points.length > 0);
  return (
    <>
      <IconButton
        label="Undo"
        icon={Undo2}
        isDisabled={pastStates.length === 0 && !isDrawing}
        onPress={undo}
      />
      <IconButton
        label="Redo"
        icon={Redo2}
        isDisabled={futureStates.length === 0 || isDrawing}
        onPress={redo}
      />
    </>
  );
}

export function TopBar() {
  const isStarting = useView((state) => state.isStarting);
  const units = usePreferences((state) => state.units);
  return (
    <header className={isStarting ? 'top-bar starting' : 'top-bar'}>
      <div className="row">
        <h1>
          <img src="icon.svg" alt="" width={24} height={24} /> <span>Spotpath</span>
        </h1>
        {!isStarting && <JobMenu />}
      </div>
      {!isStarting && <Steps />}
      <div className="row top-end">
        {!isStarting && <History />}
        <Select
          aria-label="Units"
          value={units}
          options={{ metric: 'Metric', us: 'US' }}
          set={(next) => usePreferences.setState({ units: next })}
        />
        <Button kind="quiet" icon={CircleHelp} aria-label="Help" onPress={() => setView({ dialog: 'help' })}>
          <span>Help</span>
        </Button>
      </div>
    </header>
  );
}
