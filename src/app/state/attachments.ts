/** The terrain model and the backdrop belong to a job: they are stored with it, and come and go with it. */
import { del, get, keys, set } from 'idb-keyval';
import { boxGap, boxOfPairs } from '../../geometry/polygon';
import type { Job } from '../../model/job';
import { useDocument } from './document';
import { extentOf } from './files';
import { useTerrain } from './planning';
import { attachments, entries, type Attachments } from './stores';
import { setView, useView } from './view';

export const MOST_ATTACHED_MB = 50;
const isStorable = ({ size }: Blob): boolean => size <= MOST_ATTACHED_MB * 1e6;

export const hasAttachments = (): boolean => !!(useTerrain.getState().dem ?? useView.getState().backdrop);

/** Set while the open job's own files are put in place, which is no change to store. */
let isShowing = false;

function show({ terrain, backdrop }: Attachments): void {
  const { backdrop: old } = useView.getState();
  isShowing = true;
  if (old) URL.revokeObjectURL(old.url);
  if (terrain !== useTerrain.getState().dem) useTerrain.setState({ dem: terrain });
  setView({
    backdrop: backdrop && { url: URL.createObjectURL(backdrop.picture), corners: backdrop.corners },
  });
  if (backdrop && useView.getState().focus.length === 0) setView({ focus: backdrop.corners });
  isShowing = false;
}

async function load(id: string): Promise<void> {
  const found = await get<Attachments>(id, attachments);
  if (found && id === useDocument.getState().id && !hasAttachments()) show(found);
}

async function store(): Promise<void> {
  const { id } = useDocument.getState();
  const { dem } = useTerrain.getState();
  const { backdrop } = useView.getState();
  const picture = backdrop && (await (await fetch(backdrop.url)).blob());
  if ([dem, picture].some((file) => file && !isStorable(file)))
    setView({
      notice: `A terrain model or backdrop of over ${MOST_ATTACHED_MB} MB is used, but not saved with the job: crop it to the field, or add it again after a reload.`,
    });
  const kept: Attachments = {
    // A copy, since a file that was picked may be read from a disk that has changed since.
    ...(dem && isStorable(dem) && { terrain: new File([await dem.arrayBuffer()], dem.name) }),
    ...(picture && isStorable(picture) && { backdrop: { picture, corners: backdrop.corners } }),
  };
  await ((kept.terrain ?? kept.backdrop) ? set(id, kept, attachments) : del(id, attachments));
}

/** As a copy of a job does, or what is left of it. A job with no shapes yet may be anywhere. */
function liesOn(job: Job, earlier: Job): boolean {
  const [now, before] = [job, earlier].map(extentOf);
  return now.length > 0 && (before.length === 0 || boxGap(boxOfPairs(now), boxOfPairs(before)) === 0);
}

interface Library {
  has: (id: string) => boolean;
  /** Runs a write after those before it, and then saves the job. */
  write: (task: () => Promise<void>) => void;
}

export function keepAttachments({ has, write }: Library): void {
  const changed = (): void => void (isShowing || write(store));
  useTerrain.subscribe(changed);
  useView.subscribe((now, before) => now.backdrop !== before.backdrop && changed());
  useDocument.subscribe((now, before) => {
    if (now.id === before.id) return;
    if (hasAttachments() && !has(now.id) && liesOn(now.job, before.job)) return write(store);
    show({});
    write(() => load(now.id));
  });
}

/** A removed job's files are kept until the next visit, so that Undo can bring them back. */
export async function dropOrphans(): Promise<void> {
  const ids = new Set(await keys(entries));
  for (const id of await keys(attachments)) if (!ids.has(id)) await del(id, attachments);
}
