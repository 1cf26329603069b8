/** What the user has given of each job's flights. Logs last until the page closes; marks are kept on the device. */
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { LonLat } from '../../geometry/plane';
import type { Flown, SortieMark } from '../../model/review';
import type { PackedPlan } from '../../worker/planning';
import type { LogEntry } from '../../worker/reviewer';
import { newId, useDocument } from '../state/document';
import { finished, usePlan, usePlanning } from '../state/planning';
import { goTo, setView, useView } from '../state/view';

interface Given extends Pick<Flown, 'pump'> {
  logs: LogEntry[];
}

/** Sorties are numbered by their route, so marks hold for that route alone. */
interface Marked {
  route: string;
  marks: SortieMark[];
}

/** Both are by the job's id. */
const useGiven = create<Partial<Record<string, Given>>>(() => ({}));
const useMarked = create<Partial<Record<string, Marked>>>()(
  persist(() => ({}), { name: 'spotpath-marks', version: 1 }),
);

const NOTHING: Given = { logs: [] };
const NO_MARKS: SortieMark[] = [];
const jobId = (): string => useDocument.getState().id;
const givenNow = (): Given => useGiven.getState()[jobId()] ?? NOTHING;
const give = (change: Partial<Given>): void => useGiven.setState({ [jobId()]: { ...givenNow(), ...change } });

export function useLogs(): Given {
  const id = useDocument((state) => state.id);
  return useGiven((state) => state[id] ?? NOTHING);
}

/** ISOXML's grids and time logs end in .bin too. */
export const isLog = ({ name }: File): boolean =>
  /\.(bin|tlog|ulg)$/i.test(name) && !/^(GRD|TLG)\d{5}\./i.test(name);

export function addLogs(files: File[]): void {
  if (useDocument.getState().job.patches.length === 0)
    return setView({ notice: 'A log is reviewed against its job: open the job first, then add the log.' });
  const { logs } = givenNow();
  const isNew = (file: File): boolean =>
    !logs.some(
      ({ file: old }) =>
        old.name === file.name && old.size === file.size && old.lastModified === file.lastModified,
    );
  give({ logs: [...logs, ...files.filter(isNew).map((file) => ({ id: newId(), file }))] });
  goTo('review');
}

export const removeLog = (id: string): void => give({ logs: givenNow().logs.filter((log) => log.id !== id) });
export const choosePump = (pump: Flown['pump']): void => give({ pump });

const routeKey = ({ sorties }: PackedPlan): string =>
  sorties.map(({ lengthM, sprayM }) => `${lengthM.toFixed(2)} ${sprayM.toFixed(2)}`).join();

/** `areSetAside` tells that there are marks, but of a route that has changed since. */
export function useMarks(): { marks: SortieMark[]; areSetAside: boolean } {
  const id = useDocument((state) => state.id);
  const marked = useMarked((state) => state[id]);
  const plan = usePlan();
  if (!plan || !marked) return { marks: NO_MARKS, areSetAside: false };
  const isSame = marked.route === routeKey(plan);
  return { marks: isSame ? marked.marks : NO_MARKS, areSetAside: !isSame && marked.marks.length > 0 };
}

/** Without a mark, the sortie is not flown. */
export function markSortie(sortie: number, mark?: Omit<SortieMark, 'sortie'>): void {
  const plan = finished(usePlanning.getState().routes[useDocument.getState().settings.method]);
  if (!plan) return;
  const route = routeKey(plan);
  // Another tab may have marked sorties of its own job since.
  void useMarked.persist.rehydrate();
  const marked = useMarked.getState()[jobId()];
  const others = marked?.route === route ? marked.marks.filter((other) => other.sortie !== sortie) : [];
  const marks = [...others, ...(mark ? [{ sortie, ...mark }] : [])].sort((a, b) => a.sortie - b.sortie);
  useMarked.setState({ [jobId()]: { route, marks } });
}

/** For the sortie in view. */
export function markStop([stoppedAt]: LonLat[]): void {
  const { sortie } = useView.getState();
  setView({ tool: undefined, sortie: undefined });
  if (sortie) markSortie(sortie, { stoppedAt });
}
