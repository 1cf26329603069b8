import { lazy, Suspense, useEffect } from 'react';
import { Drawer } from './drawer/Drawer';
import { FieldMap } from './map/FieldMap';
import { Legend } from './map/Legend';
import { MapMessages } from './map/MapMessages';
import { Results } from './panels/Results';
import { SidePanel } from './panels/SidePanel';
import { openFiles } from './state/files';
import { usePreferences } from './state/preferences';
import { useView } from './state/view';

const ImportDialog = lazy(() => import('./import/ImportDialog'));

export function App() {
  const isSplit = useView((state) => state.layout === 'sides');
  const upload = useView((state) => state.upload);
  // On a phone the panel lies under the map, which must come into sight when there is something to do or see on it.
  useEffect(
    () =>
      useView.subscribe(({ tool, focus }, before) => {
        if ((tool && tool !== before.tool) || (focus.length > 0 && focus !== before.focus)) scrollTo(0, 0);
      }),
    [],
  );
  // Every figure below is redrawn when the units change.
  usePreferences((state) => state.units);
  return (
    <div
      className="app"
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
          <FieldMap side={isSplit ? 0 : undefined} />
          {isSplit && <FieldMap side={1} />}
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
