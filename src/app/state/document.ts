/** What the user has made. Every change to it can be undone. */
import { temporal } from 'zundo';
import { create } from 'zustand';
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
export const deleteShape = ({ role, index }: ShapeRef): void =>
  editJob({ [ROLES[role]]: shapesOf(role).toSpliced(index, 1) });
