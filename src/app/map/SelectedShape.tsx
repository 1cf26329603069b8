/** The card of the selected shape. All that dragging does can be typed here too. */
import { ChevronLeft, ChevronRight, Trash2, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { LonLat } from '../../geometry/plane';
import { areaM2Of, ROLES, type Shape } from '../../model/job';
import { shapeName } from '../../model/names';
import { Button, IconButton } from '../controls/Button';
import { PositionField } from '../controls/PositionField';
import { TextField } from '../controls/TextField';
import { changeShapes, deleteShapes, replaceShape, useDocument, type ShapeRef } from '../state/document';
import { setView, useView } from '../state/view';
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
      <IconButton label="Previous corner" icon={ChevronLeft} onPress={() => setStep(place - 1)} />
      {place + 1} of {all.length}
      <IconButton label="Next corner" icon={ChevronRight} onPress={() => setStep(place + 1)} />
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

function OneShape({ selected }: { selected: ShapeRef }) {
  const shape = useDocument(({ job }) => job[ROLES[selected.role]].at(selected.index));
  const [showsCorners, setShowsCorners] = useState(false);
  if (!shape) return null;
  const change = (part: Partial<Shape>): void => replaceShape(selected, { ...shape, ...part });
  return (
    <div className="card stack selection" role="group" aria-label={`Selected ${selected.role}`}>
      <div className="row wrap">
        <TextField
          aria-label="Name"
          placeholder={shapeName(selected)}
          value={shape.name ?? ''}
          take={(name) => change({ name: name || undefined })}
        />
        <b>{areaText(areaM2Of(shape))}</b>
        <Button aria-pressed={showsCorners} onPress={() => setShowsCorners(!showsCorners)}>
          Corners
        </Button>
        <Actions selected={[selected]} />
      </div>
      {showsCorners && <CornerEditor shape={shape} change={change} />}
    </div>
  );
}

function Actions({ selected }: { selected: ShapeRef[] }) {
  const patches = useDocument((state) => state.job.patches);
  const chosen = selected.filter(({ role }) => role === 'patch');
  const leaveOut = (isOut: boolean): void =>
    changeShapes(chosen, (shape) => ({ ...shape, excluded: isOut || undefined }));
  return (
    <>
      {chosen.length > 0 && (
        <label className="row">
          <input
            type="checkbox"
            checked={chosen.every(({ index }) => patches[index]?.excluded)}
            onChange={({ target }) => leaveOut(target.checked)}
          />
          Leave out
        </label>
      )}
      <Button icon={Trash2} onPress={() => deleteShapes(selected)}>
        Delete
      </Button>
      <IconButton label="Deselect" icon={X} onPress={() => setView({ selected: [] })} />
    </>
  );
}

export function SelectedShapes() {
  const selected = useView((state) => state.selected);
  if (selected.length === 0) return null;
  const [first] = selected;
  if (selected.length === 1) return <OneShape key={`${first.role} ${first.index}`} selected={first} />;
  const arePatches = selected.every(({ role }) => role === 'patch');
  return (
    <div className="card row wrap selection" role="group" aria-label="Selected shapes">
      <b>
        {selected.length} {arePatches ? 'patches' : 'shapes'} selected
      </b>
      <Actions selected={selected} />
    </div>
  );
}
