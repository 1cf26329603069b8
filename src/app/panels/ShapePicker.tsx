import { memo } from 'react';
import { ROLES, type Role } from '../../planner/job';
import { shapesOf, useDocument } from '../state/document';
import { setView } from '../state/view';

function select(value: string): void {
  const [role, index] = [value.split(' ')[0] as Role, Number(value.split(' ')[1])];
  setView({ selected: { role, index }, focus: shapesOf(role)[index].polygons.flat(2) });
}

/** Selects a shape without the pointer. */
export const ShapePicker = memo(function ShapePicker() {
  const job = useDocument((state) => state.job);
  return (
    <select aria-label="Select a shape" value="" onChange={(event) => select(event.target.value)}>
      <option value="" hidden>
        Select a shape to name or edit
      </option>
      {(Object.keys(ROLES) as Role[]).flatMap((role) =>
        job[ROLES[role]].map(({ name }, i) => (
          <option key={`${role} ${i}`} value={`${role} ${i}`}>
            {name ?? `${role} ${i + 1}`}
          </option>
        )),
      )}
    </select>
  );
});
