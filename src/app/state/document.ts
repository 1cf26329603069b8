/** What the user has made. Every change to it can be undone. */
import { temporal } from 'zundo';
import { create } from 'zustand';
import { groupedBy } from '../../geometry/groups';
import type { Job, Shape } from '../../model/job';
import { EMPTY_JOB, ROLES, type Role } from '../../model/job';
import { DEFAULT_SETTINGS, type Settings } from '../../model/settings';

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export const useDocument = create<{ id: string; job: Job; settings: Settings }>()(
  temporal(() => ({ id: newId(), job: EMPTY_JOB, settings: DEFAULT_SETTINGS }), { limit: 200 }),
);

export const editJob = (change: Partial<Job>): void =>
  useDocument.setState(({ job }) => ({ job: { ...job, ...change } }));
export const editSettings = (change: Partial<Settings>): void =>
  useDocument.setState(({ settings }) => ({ settings: { ...settings, ...change } }));

export interface ShapeRef {
  role: Role;
  index: number;
}

export const shapesOf = (role: Role): Shape[] => useDocument.getState().job[ROLES[role]];
export const addShape = (role: Role, shape: Shape): void =>
  editJob({ [ROLES[role]]: [...shapesOf(role), shape] });

export const replaceShape = ({ role, index }: ShapeRef, shape: Shape): void =>
  editJob({ [ROLES[role]]: shapesOf(role).with(index, shape) });

/** Changes several shapes as one edit. A shape for which `change` gives nothing is deleted. */
export function changeShapes(refs: ShapeRef[], change: (shape: Shape) => Shape | undefined): void {
  const lists = groupedBy(refs, ({ role }) => role).map(([role, own]) => {
    const indices = new Set(own.map(({ index }) => index));
    return [
      ROLES[role],
      shapesOf(role).flatMap((shape, i) => (indices.has(i) ? (change(shape) ?? []) : shape)),
    ];
  });
  editJob(Object.fromEntries(lists) as Partial<Job>);
}

export const deleteShapes = (refs: ShapeRef[]): void => changeShapes(refs, () => undefined);
