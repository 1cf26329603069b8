/** Settings that are directions. */
import { bearing, distance } from '@turf/turf';
import { useState } from 'react';
import { expectation } from '../../planner/settings';
import { editSettings, useDocument } from '../state/document';
import { metres, shownUnit } from '../words';

export function WindField({ id }: { id: string }) {
  const wind = useDocument((state) => state.settings.wind);
  const [bad, setBad] = useState(false);
  const [unit, factor] = shownUnit('m/s');
  function commit(box: HTMLElement): void {
    const [speed, fromDeg] = [...box.querySelectorAll('input')].map(({ value }) =>
      Number(value.replace(',', '.')),
    );
    const next = speed === 0 ? null : { speedMps: speed / factor, fromDeg };
    setBad(!!expectation('wind', next));
    if (!expectation('wind', next) && JSON.stringify(next) !== JSON.stringify(wind))
      editSettings({ wind: next });
  }
  return (
    <>
      <span
        key={`${unit}${JSON.stringify(wind)}`}
        className="choices row"
        onBlur={({ currentTarget, relatedTarget }) =>
          currentTarget.contains(relatedTarget) || commit(currentTarget)
        }
        onKeyDown={(event) => event.key === 'Enter' && commit(event.currentTarget)}
      >
        <input
          id={id}
          inputMode="decimal"
          placeholder="none"
          aria-invalid={bad}
          defaultValue={wind ? Number((wind.speedMps * factor).toFixed(2)) : ''}
        />{' '}
        {unit} from
        <input
          aria-label="Wind from"
          inputMode="decimal"
          aria-invalid={bad}
          defaultValue={wind?.fromDeg ?? ''}
          placeholder="0"
        />{' '}
        °
      </span>
      {bad && <small role="alert">Give a speed, and a bearing from 0 to 360°.</small>}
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
      className="choices"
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
