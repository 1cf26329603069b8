/** Settings that are directions. */
import { bearing, distance } from '@turf/turf';
import { expectation } from '../../model/check-settings';
import { words } from '../../model/message';
import { type Wind } from '../../model/settings';
import { TextField } from '../controls/TextField';
import { editSettings, useDocument } from '../state/document';
import { metres, say, shownUnit, typedNumber } from '../words';

export function WindField({ id }: { id: string }) {
  const wind = useDocument((state) => state.settings.wind);
  const [unit, factor] = shownUnit('m/s');
  function set(next: Wind | null): string | void {
    const expected = expectation('wind', next);
    return expected ? say(words`Wind must be ${expected}.`) : editSettings({ wind: next });
  }
  const takeSpeed = (text: string): string | void =>
    set(
      text === '' || typedNumber(text) === 0
        ? null
        : { fromDeg: wind?.fromDeg ?? 0, speedMps: typedNumber(text, 'm/s') },
    );
  return (
    <>
      <TextField
        id={id}
        inputMode="decimal"
        placeholder="none"
        unit={unit}
        value={wind ? String(Number((wind.speedMps * factor).toFixed(2))) : ''}
        take={takeSpeed}
      />
      {wind && (
        <div className="labelled whole">
          <label htmlFor={`${id}-from`}>Wind from</label>
          <TextField
            id={`${id}-from`}
            inputMode="decimal"
            unit="°"
            value={String(wind.fromDeg)}
            take={(text) => set({ ...wind, fromDeg: typedNumber(text) })}
          />
        </div>
      )}
    </>
  );
}

/** Takes the lane angle from one of the field's longest edges. */
export function EdgePicker() {
  const fields = useDocument((state) => state.job.fields);
  const edges = fields
    .flatMap((field) => field.polygons)
    .flatMap(([ring]) =>
      ring.slice(1).map((to, i) => ({
        lengthM: 1000 * distance(ring[i], to),
        angleDeg: ((bearing(ring[i], to) + 360) % 180).toFixed(1),
      })),
    );
  return (
    <select
      className="whole"
      aria-label="Follow a field edge"
      value=""
      onChange={(event) => editSettings({ laneAngleDeg: Number(event.target.value) })}
    >
      <option value="" hidden>
        Follow a field edge
      </option>
      {edges
        .sort((a, b) => b.lengthM - a.lengthM)
        .slice(0, 8)
        .map(({ lengthM, angleDeg }, i) => (
          <option key={i} value={angleDeg}>
            The edge of {metres(lengthM)}, at {angleDeg}°
          </option>
        ))}
    </select>
  );
}
