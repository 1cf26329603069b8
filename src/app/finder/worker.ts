import type { FinderApi } from '../../worker/finder';
import { connected, type Connection } from '../state/workers';

export type FinderWorker = Connection<FinderApi>;

export const startFinder = (): FinderWorker =>
  connected(
    new Worker(new URL('../../worker/finder.ts', import.meta.url), { type: 'module' }),
    'weed finder',
  );

/** Whether a GeoTIFF is a photograph, and not a map. Whatever is wrong with it is the importer's to say. */
export function isPhotograph(file: File, sides: File[]): Promise<boolean> {
  const worker = startFinder();
  return worker
    .ask((api) => api.open(file, sides).then(() => api.isPhotograph()))
    .catch(() => false)
    .finally(worker.end);
}
