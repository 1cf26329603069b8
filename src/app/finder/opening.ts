/** Opens a picture in a worker of its own, and keeps its weed map in step with the job. */
import { proxy } from 'comlink';
import { DEFAULT_CELL_M } from '../../detect/model';
import { boxGap, boxOfPairs } from '../../geometry/polygon';
import { InputError } from '../../model/errors';
import { EMPTY_JOB } from '../../model/job';
import type { Opened } from '../../worker/finder';
import { editJob, useDocument } from '../state/document';
import { extentOf, showJob } from '../state/files';
import { isPictureSide, isTiff, NO_PICTURE, useFinder, type Finder, type Reading } from '../state/finder';
import { goTo, setView, useView } from '../state/view';
import { messageOf } from '../words';
import { startFinder, type FinderWorker } from './worker';

/** A worker that has been replaced may still answer, and is not heard. */
function update(worker: FinderWorker, change: Partial<Finder>): void {
  if (worker === useFinder.getState().worker) useFinder.setState(change);
}

async function score(worker: FinderWorker): Promise<void> {
  const { examples = [], fields } = useDocument.getState().job;
  const scored = await worker.ask((api) => api.score(useFinder.getState().mode, examples, fields));
  update(worker, { scored, progress: undefined });
}

function rescore(): void {
  const { worker, scored } = useFinder.getState();
  if (worker && scored) score(worker).catch((error: unknown) => update(worker, { fault: messageOf(error) }));
}

export function closePicture(): void {
  useFinder.getState().worker?.end();
  useFinder.setState(NO_PICTURE, true);
}

export function stopReading(): void {
  useFinder.getState().worker?.end();
  useFinder.setState({ worker: undefined, progress: undefined });
}

/** A picture of other ground than the job's starts a job of its own. */
function makeRoom({ name }: File, opened?: Opened, isSample = false): void {
  const extent = extentOf(useDocument.getState().job);
  const isElsewhere =
    opened && extent.length > 0 && boxGap(boxOfPairs(extent), boxOfPairs(opened.corners)) > 0;
  if (isSample || isElsewhere || useView.getState().isStarting)
    showJob({ ...EMPTY_JOB, name: name.replace(/\.[^.]*$/, '') });
  setView({ notice: undefined, ...(opened && { isPlaced: true, focus: opened.corners }) });
  goTo('weeds');
}

async function survey(worker: FinderWorker, reading: Reading, opened: Opened): Promise<void> {
  // Reports travel on a channel of their own, and may arrive after the last answer.
  const report = (progress: number): void => {
    if (useFinder.getState().progress !== undefined) update(worker, { progress });
  };
  try {
    await worker.ask((api) => api.survey(reading.bands ?? opened.bands, reading.cellM, proxy(report)));
    await score(worker);
  } catch (error) {
    update(worker, { fault: messageOf(error), progress: undefined });
  }
}

const opening = (worker: FinderWorker, { file, sides, crs }: Reading): Promise<Opened> =>
  worker.ask((api) => api.open(file, sides, crs));

/** Reads the same picture again, perhaps in another way. */
export async function reread(change: Partial<Reading> = {}): Promise<void> {
  const { reading: before, opened: wasOpened } = useFinder.getState();
  const reading = { ...before!, ...change };
  const worker = startFinder();
  stopReading();
  useFinder.setState({ reading, worker, progress: 0, scored: undefined, fault: undefined });
  try {
    const opened = await opening(worker, reading);
    update(worker, { opened });
    if (!wasOpened || change.crs) setView({ isPlaced: true, focus: opened.corners });
    await survey(worker, reading, opened);
  } catch (error) {
    update(worker, { fault: messageOf(error), progress: undefined });
  }
}

async function begin(worker: FinderWorker, reading: Reading, isSample = false): Promise<void> {
  try {
    const opened = await opening(worker, reading);
    closePicture();
    makeRoom(reading.file, opened, isSample);
    const mode = useDocument.getState().job.examples?.length ? 'teach' : 'rows';
    useFinder.setState({ reading, worker, opened, mode, progress: 0, isOpen: true });
    await survey(worker, reading, opened);
  } catch (error) {
    worker.end();
    // Only a missing coordinate system can be mended here.
    if (!(error instanceof InputError) || error.details.code !== 'misplaced') throw error;
    closePicture();
    makeRoom(reading.file);
    useFinder.setState({ reading, fault: error.details, isOpen: true });
  }
}

function readingOf(files: File[]): Reading {
  const pictures = files.filter(isTiff);
  if (pictures.length !== 1)
    throw new InputError(
      'Weeds are found in one GeoTIFF: choose the orthomosaic that your mapping program made.',
    );
  return { file: pictures[0], sides: files.filter(isPictureSide), cellM: DEFAULT_CELL_M };
}

export async function openPicture(files: File[]): Promise<void> {
  const reading = readingOf(files);
  await begin(startFinder(), reading);
}

/** A real picture shows more than the field, so its edge is marked as not checked. */
export async function outlineByPicture(isWholeField = false): Promise<void> {
  const edge = await useFinder.getState().worker?.ask((api) => api.edge());
  if (edge) editJob({ fields: [isWholeField ? edge : { ...edge, unchecked: true }] });
}

export async function openSamplePicture(): Promise<void> {
  const worker = startFinder();
  await begin(worker, readingOf([await worker.ask((api) => api.sampleFile())]), true);
  if (worker === useFinder.getState().worker && useFinder.getState().scored) await outlineByPicture(true);
}

useDocument.subscribe((now, before) => {
  if (now.id !== before.id) closePicture();
  else if (now.job.examples !== before.job.examples || now.job.fields !== before.job.fields) rescore();
});
useFinder.subscribe((now, before) => {
  if (now.mode !== before.mode) rescore();
});
