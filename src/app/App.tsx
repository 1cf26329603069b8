import { lazy, Suspense, useEffect, type CSSProperties } from 'react';
import { FieldMap } from './map/FieldMap';
import { Legend } from './map/Legend';
import { MapMessages } from './map/MapMessages';
import { Drawer } from './panels/Drawer';
import { Results } from './panels/Results';
import { SidePanel } from './panels/SidePanel';

import { useDocument } from './state/document';
import { openFiles } from './state/files';
import { usePreferences } from './state/preferences';
import { setView, useView } from './state/view';
import { METHOD_LOOK } from './words';

const ImportDialog = lazy(() => import('./import/ImportDialog'));

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') setView({ tool: undefined, selected: undefined });
  if (!(event.ctrlKey || event.metaKey) || (event.target as Element).matches('input:not([type])')) return;
  const { undo, redo } = useDocument.temporal.getState();
  const key = event.key.toLowerCase();
  if (key === 'y' || (key === 'z' && event.shiftKey)) redo();
  else if (key === 'z') undo();
}

export function App() {
  const method = useDocument((state) => state.settings.method);
  const layout = useView((state) => state.layout);
  const pair = useView((state) => state.pair);
  // Every figure below is redrawn when the units change.
  usePreferences((state) => state.units);
  const upload = useView((state) => state.upload);
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <div
      className="app"
      style={{ '--method': METHOD_LOOK[method].colour } as CSSProperties}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        void openFiles([...event.dataTransfer.files]);
      }}
    >
      <SidePanel />
      <main>
        <Results />
        <div className="maps">
          <FieldMap
            {...{
              single: { methods: [method] },
              sides: { methods: [pair[0]], sides: [0] },
              overlay: { methods: pair, sides: [0, 1] },
            }[layout]}
          />
          {layout === 'sides' && <FieldMap methods={[pair[1]]} sides={[1]} />}
          <Legend />
          <MapMessages />
        </div>
        <Drawer />
      </main>
      {upload && (
        <Suspense>
          <ImportDialog {...upload} />
        </Suspense>
      )}
    </div>
  );
}
