import { useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ROLES, type Role } from '../../model/job';
import { shapeName } from '../../model/names';
import { shapesOf, useDocument } from '../state/document';
import { setView, useView } from '../state/view';

/** Thousands of options slow every layout of the page, so the rest are listed only while the list has the focus. */
const ALWAYS_LISTED = 30;

function select(value: string): void {
  const role = value.split(' ')[0] as Role;
  const index = Number(value.split(' ')[1]);
  setView({ selected: [{ role, index }], tool: undefined, focus: shapesOf(role)[index].polygons.flat(2) });
}

/** Selects a shape without the pointer. */
export function ShapePicker({ label, roles }: { label: string; roles: Role[] }) {
  const lists = useDocument(useShallow(({ job }) => roles.map((role) => job[ROLES[role]])));
  const selected = useView((state) => (state.selected.length === 1 ? state.selected[0] : undefined));
  const [hasFocus, setHasFocus] = useState(false);
  const value = selected ? `${selected.role} ${selected.index}` : '';
  return (
    <select
      aria-label={label}
      value={value}
      onFocus={() => setHasFocus(true)}
      onBlur={() => setHasFocus(false)}
      onChange={({ target }) => select(target.value)}
    >
      <option value="" hidden>
        {label} to name or edit
      </option>
      {roles.flatMap((role, list) =>
        lists[list].map(
          ({ name }, i) =>
            (hasFocus || i < ALWAYS_LISTED || value === `${role} ${i}`) && (
              <option key={`${role} ${i}`} value={`${role} ${i}`}>
                {shapeName({ role, index: i, name })}
              </option>
            ),
        ),
      )}
    </select>
  );
}
