import { memo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ROLES, type Role } from '../../model/job';
import { shapesOf, useDocument } from '../state/document';
import { setView, useView } from '../state/view';

const ROLE_KEYS = Object.keys(ROLES) as Role[];
/** Thousands of options slow every layout of the page, so the rest are listed only while the list has the focus. */
const ALWAYS_LISTED = 30;

function select(value: string): void {
  const role = value.split(' ')[0] as Role;
  const index = Number(value.split(' ')[1]);
  setView({ selected: { role, index }, focus: shapesOf(role)[index].polygons.flat(2) });
}

/** Selects a shape without the pointer. */
export const ShapePicker = memo(function ShapePicker() {
  const lists = useDocument(useShallow(({ job }) => ROLE_KEYS.map((role) => job[ROLES[role]])));
  const selected = useView((state) => state.selected);
  const [hasFocus, setHasFocus] = useState(false);
  const value = selected ? `${selected.role} ${selected.index}` : '';
  return (
    <select
      aria-label="Select a shape"
      value={value}
      onFocus={() => setHasFocus(true)}
      onBlur={() => setHasFocus(false)}
      onChange={({ target }) => select(target.value)}
    >
      <option value="" hidden>
        Select a shape to name or edit
      </option>
      {ROLE_KEYS.flatMap((role, list) =>
        lists[list].map(
          ({ name }, i) =>
            (hasFocus || i < ALWAYS_LISTED || value === `${role} ${i}`) && (
              <option key={`${role} ${i}`} value={`${role} ${i}`}>
                {name ?? `${role} ${i + 1} of the job`}
              </option>
            ),
        ),
      )}
    </select>
  );
});
