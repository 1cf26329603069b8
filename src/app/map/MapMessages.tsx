/** What floats over the map: errors, the next step, and the selected shape. */
import { Trash2, X } from 'lucide-react';
import { ROLES } from '../../planner/job';
import { replaceShape, useDocument } from '../state/document';
import { replan, usePlanning } from '../state/planning';
import { setView, useView } from '../state/view';
import { areaText, inShownUnits } from '../words';
import { areaOf } from './geo';

export function MapMessages() {
  const job = useDocument((state) => state.job);
  const error = usePlanning((state) => state.error);
  const { notice, selected, tool, drawnM2 } = useView();
  const shape = selected && job[ROLES[selected.role]][selected.index];
  const next =
    job.fields.length === 0
      ? 'Draw or upload the field to begin.'
      : job.patches.length === 0 && 'Now draw or upload the weed patches.';
  return (
    <div className="messages">
      {notice && (
        <p role="alert">
          {inShownUnits(notice)}
          <button aria-label="Dismiss" onClick={() => setView({ notice: undefined })}>
            <X size={16} />
          </button>
        </p>
      )}
      {error && (
        <p role="alert">
          {inShownUnits(error)}
          <button onClick={replan}>Plan again</button>
        </p>
      )}
      {tool ? (
        <p>
          {tool.shape === 'Polygon'
            ? 'Click each corner, then the first again.'
            : 'Click to start, and again to finish.'}{' '}
          {drawnM2 !== undefined && <b>{areaText(drawnM2)}</b>}
          <button onClick={() => setView({ tool: undefined })}>Cancel</button>
        </p>
      ) : (
        next && <p>{next}</p>
      )}
      {shape && (
        <p>
          <input
            key={`${selected.role}${selected.index}${shape.name}`}
            aria-label="Name"
            placeholder={`Name this ${selected.role}`}
            defaultValue={shape.name}
            onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
            onBlur={({ target: { value } }) =>
              value !== (shape.name ?? '') && replaceShape(selected, { ...shape, name: value || undefined })
            }
          />
          <b>{areaText(areaOf(shape))}</b>
          {selected.role === 'patch' && (
            <label>
              <input
                type="checkbox"
                checked={!!shape.excluded}
                onChange={({ target }) =>
                  replaceShape(selected, { ...shape, excluded: target.checked || undefined })
                }
              />{' '}
              Leave out
            </label>
          )}
          <button
            onClick={() => {
              replaceShape(selected);
              setView({ selected: undefined });
            }}
          >
            <Trash2 size={16} /> Delete
          </button>
        </p>
      )}
    </div>
  );
}
