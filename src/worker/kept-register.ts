/** The neighbours of the last field that was picked from a register, kept for weeds that turn out to lie in one. */
import { createStore, get, set } from 'idb-keyval';
import { finderAmong, nearestFields } from '../formats/import/register';
import type { Job, Shape } from '../model/job';

const store = createStore('spotpath-register', 'register');
const KEY = 'last';

/** A browser that stores nothing only loses the offer. */
export const keepRegister = (fields: Shape[], picked: Shape): Promise<void> =>
  set(
    KEY,
    nearestFields(fields, picked).map(({ name, polygons }) => ({ name, polygons })),
    store,
  ).catch(() => undefined);

/** Empty unless the job's field came from it. */
export async function registerOf({ fields: [field] }: Job): Promise<Shape[]> {
  const kept = (field && (await get<Shape[]>(KEY, store).catch(() => undefined))) ?? [];
  return field && finderAmong(kept)(field).some(({ name }) => name === field.name) ? kept : [];
}
