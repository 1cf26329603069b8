/** The card of the selected shape. All that dragging does can be typed here too. */
import { ChevronLeft, ChevronRight, Trash2, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { LonLat } from '../../geometry/plane';
import { areaM2Of, ROLES, type Shape } from '../../model/job';
import { PositionField } from '../controls/PositionField';
import { TextField } from '../controls/TextField';
import { deleteShape, replaceShape, useDocument, type ShapeRef } from '../state/document';
import { setView } from '../state/view';
import { areaText } from '../words';
import { isClosed } from './geo';

const cornersOf = (ring: LonLat[]): LonLat[] => (isClosed(ring) ? ring.slice(0, -1) : ring);

function CornerEditor({ shape, change }: { shape: Shape; change: (part: Partial<Shape>) => void }) {
  const [step, setStep] = useState(0);
  const all = shape.polygons.flat().flatMap((ring) => cornersOf(ring).map((at, i) => ({ ring, at, i })));
  const place = ((step % all.length) + all.length) % all.length;
  const { ring, at, i } = all[place];
  const corners = cornersOf(ring);
  const next = corners[(i + 1) % corners.length];
  useEffect(() => {
    setView({ corner: at });
    return () => setView({ corner: undefined });
  }, [at]);
  function replaceBy(...positions: LonLat[]): void {
    const edited = corners.toSpliced(i, 1, ...positions);
    change({
      polygons: shape.polygons.map((rings) =>
        rings.map((other) => (other === ring ? [...edited, edited[0]] : other)),
      ),
    });
  }
  return (
    <div className="row wrap">
      <button aria-label="Previous corner" onClick={() => setStep(place - 1)}>
        <ChevronLeft size={16} />
      </button>
      {place + 1} of {all.length}
      <button aria-label="Next corner" onClick={() => setStep(place + 1)}>
        <ChevronRight size={16} />
      </button>
      <PositionField label="Corner" position={at} set={replaceBy} />
      <button
        onClick={() => {
          replaceBy(at, [(at[0] + next[0]) / 2, (at[1] + next[1]) / 2]);
          setStep(place + 1);
        }}
      >
        Add corner
      </button>
      <button disabled={corners.length <= 3} onClick={() => replaceBy()}>
        Remove corner
      </button>
    </div>
  );
}

export function SelectedShape({ selected }: { selected: ShapeRef }) {
  const shape = useDocument(({ job }) => job[ROLES[selected.role]].at(selected.index));
  const [showsCorners, setShowsCorners] = useState(false);
  if (!shape) return null;
  const change = (part: Partial<Shape>): void => replaceShape(selected, { ...shape, ...part });
  return (
    <div className="card selection" role="group" aria-label={`Selected ${selected.role}`}>
      <div className="row wrap">
        <TextField
          aria-label="Name"
          placeholder={`Name this ${selected.role}`}
          value={shape.name ?? ''}
          take={(name) => change({ name: name || undefined })}
        />
        <b>{areaText(areaM2Of(shape))}</b>
        {selected.role === 'patch' && (
          <label>
            <input
              type="checkbox"
              checked={!!shape.excluded}
              onChange={({ target }) => change({ excluded: target.checked || undefined })}
            />{' '}
            Leave out
          </label>
        )}
        <button aria-pressed={showsCorners} onClick={() => setShowsCorners(!showsCorners)}>
          Corners
        </button>
        <button onClick={() => deleteShape(selected)}>
          <Trash2 size={16} /> Delete
        </button>
        <button aria-label="Deselect" onClick={() => setView({ selected: undefined })}>
          <X size={16} />
        </button>
      </div>
      {showsCorners && <CornerEditor shape={shape} change={change} />}
    </div>
  );
}
