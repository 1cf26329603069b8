/** What floats over the map: errors, the next step, and the selected shape. */
import { Pentagon, Satellite, Upload, X } from 'lucide-react';
import { METHOD_LOOK } from '../../picture/looks';
import { FileButton } from '../controls/FileButton';
import { useDocument } from '../state/document';
import { openFiles } from '../state/files';
import { replan, usePlanning } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { setView, useShownMethods, useView } from '../state/view';
import { areaText, say } from '../words';
import { SelectedShape } from './SelectedShape';

function NextStep() {
  const role = useDocument(({ job }) =>
    job.fields.length === 0 ? 'field' : job.patches.length === 0 ? 'patch' : undefined,
  );
  const hasTiles = usePreferences((state) => state.baseMap !== 'none');
  if (!role) return null;
  return (
    <p className="card row wrap">
      {role === 'field' ? "Begin with the field's outline." : 'Now the weeds.'}
      <button
        className="primary"
        onClick={() => setView({ tool: { role, shape: 'Polygon' }, selected: undefined })}
      >
        <Pentagon size={16} /> {role === 'field' ? 'Draw it' : 'Draw a patch'}
      </button>
      <FileButton take={(files) => void openFiles(files, role)}>
        <Upload size={16} /> {role === 'field' ? 'Upload it' : 'Upload a weed map'}
      </FileButton>
      {!hasTiles && (
        <button onClick={() => usePreferences.setState({ baseMap: 'satellite' })}>
          <Satellite size={16} /> Show imagery
        </button>
      )}
    </p>
  );
}

function DrawingHint({ isPolygon }: { isPolygon: boolean }) {
  const drawnM2 = useView((state) => state.drawnM2);
  return (
    <p className="card row">
      {isPolygon
        ? 'Click or tap each corner, then the first again.'
        : 'Click or tap to start, and again to finish.'}
      {drawnM2 !== undefined && <b>{areaText(drawnM2)}</b>}
      <button onClick={() => setView({ tool: undefined })}>Cancel</button>
    </p>
  );
}

function PlanningError() {
  const errors = usePlanning((state) => state.errors);
  const methods = useShownMethods();
  const failed = methods.find((method) => errors[method]);
  if (!failed) return null;
  return (
    <p className="card row" role="alert">
      {methods.length > 1 && `${METHOD_LOOK[failed].name}: `}
      {say(errors[failed]!)}
      <button onClick={replan}>Plan again</button>
    </p>
  );
}

export function MapMessages() {
  const notice = useView((state) => state.notice);
  const tool = useView((state) => state.tool);
  const selected = useView((state) => state.selected);
  return (
    <div className="messages">
      {notice && (
        <p className="card row" role="alert">
          {say(notice)}
          <button aria-label="Dismiss" onClick={() => setView({ notice: undefined })}>
            <X size={16} />
          </button>
        </p>
      )}
      <PlanningError />
      {tool ? <DrawingHint isPolygon={tool.shape === 'Polygon'} /> : <NextStep />}
      {selected && <SelectedShape key={`${selected.role} ${selected.index}`} selected={selected} />}
    </div>
  );
}
