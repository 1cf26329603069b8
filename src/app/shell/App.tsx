import { lazy, Suspense } from 'react';
import { CompareMaps } from '../compare/CompareMaps';
import { Verdict } from '../compare/Verdict';
import { FindField, useNeedsPlace } from '../field/FindField';
import { JobMap } from '../map/JobMap';
import { Key, LayerMenu } from '../map/Legend';
import { MapMessages } from '../map/MapMessages';
import { Toolbar } from '../map/Toolbar';
import { openFiles } from '../state/files';
import { usePreferences } from '../state/preferences';
import { setView, useView } from '../state/view';
import { Drawer } from './Drawer';
import { Guard } from './Guard';
import { Help } from './Help';
import { Progress, Results } from './Results';
import { SavedJobs } from './SavedJobs';
import './shell.css';
import { Start } from './Start';
import { STEPS } from './steps';
import { TopBar } from './TopBar';
import { Update } from './Update';

const ImportDialog = lazy(() => import('../import/ImportDialog'));

function Workspace() {
  const step = useView((state) => state.step);
  const needsPlace = useNeedsPlace();
  const { Panel, OnMap, Strip = Results, tools, key } = STEPS[step];
  const isComparing = step === 'compare';
  return (
    <div className={`workspace ${step}-step`}>
      <Panel />
      <main>
        {isComparing && <Verdict />}
        <div className="maps">
          {isComparing ? <CompareMaps /> : <JobMap>{OnMap && <OnMap />}</JobMap>}
          {tools.length > 0 && !needsPlace && <Toolbar tools={tools} />}
          {needsPlace ? <FindField /> : <Key layers={key} />}
          <LayerMenu />
          <MapMessages />
          {isComparing && <Progress />}
        </div>
        <Drawer />
        {!isComparing && <Strip />}
      </main>
    </div>
  );
}

export function App() {
  const isStarting = useView((state) => state.isStarting);
  const upload = useView((state) => state.upload);
  const dialog = useView((state) => state.dialog);
  // Every figure below is redrawn when the units change.
  usePreferences((state) => state.units);
  if (isStarting === undefined) return null;
  return (
    <div
      className="app"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        void openFiles([...event.dataTransfer.files]);
      }}
    >
      <TopBar />
      {isStarting ? <Start /> : <Workspace />}
      {dialog === 'jobs' && <SavedJobs />}
      {dialog === 'help' && <Help />}
      {upload && (
        <Guard close={() => setView({ upload: undefined })}>
          <Suspense>
            <ImportDialog {...upload} />
          </Suspense>
        </Guard>
      )}
      <Update />
    </div>
  );
}
