/** What the user is looking at and pointing to. */
import { useMemo } from 'react';
import { create } from 'zustand';
import type { LonLat } from '../../geometry/plane';
import { ROLES, type NO_SPRAY } from '../../model/job';
import { type Message, type Words } from '../../model/message';
import type { Method } from '../../model/settings';
import { HIDDEN_AT_FIRST, type Layer } from '../../picture/looks';
import { useDocument, type ShapeRef } from './document';
import type { Form } from './sketch';

export type Step = 'field' | 'weeds' | 'drone' | 'route' | 'compare' | 'fly' | 'review';
/** The tables that open under the map. */
export type Drawer =
  'legs' | 'sorties' | 'mix' | 'figures' | 'patches' | 'playback' | 'experiment' | 'warnings';

export interface Backdrop {
  url: string;
  corners: LonLat[];
}

interface View {
  /** Whether the first screen is up. Unknown until the browser's store has been read. */
  isStarting?: boolean;
  step: Step;
  isPanelFolded: boolean;
  dialog?: 'jobs' | 'help';
  /** A backup that was opened like any file, and waits to be restored. */
  backup?: File;
  /** Whether a place has been found for a job that has no shapes yet. */
  isPlaced: boolean;
  hidden: Layer[];
  /** The tool in hand, by its key in map/tools.ts. */
  tool?: { name: string; form: Form };
  selected: ShapeRef[];
  /** The selected no-spray zone. */
  zone?: number;
  /** The corner of the selected shape that is being typed. */
  corner?: LonLat;
  hoveredLeg?: number;
  pickedLeg?: number;
  /** The map moves to show these positions whenever the list is replaced. */
  focus: LonLat[];
  drawer?: Drawer;
  /** The compared pair, on two maps or on one. */
  layout: 'sides' | 'overlay';
  pair: Method[];
  /** The patch that is compared, by its id in the plans. */
  tracedPatch?: number;
  /** The one sortie shown. */
  sortie?: number;
  /** Files that wait in the import dialog. */
  upload?: { files: File[]; role?: ShapeRef['role'] | typeof NO_SPRAY };
  backdrop?: Backdrop;
  notice?: Words | Message;
}

export const useView = create<View>(() => ({
  step: 'field',
  isPanelFolded: false,
  isPlaced: false,
  hidden: HIDDEN_AT_FIRST,
  selected: [],
  focus: [],
  layout: 'sides',
  pair: ['classic', 'optimised'],
}));
export const setView = useView.setState;

// A selection is a place in a list, and means another shape once the list grows or shrinks.
useDocument.subscribe((now, before) => {
  const isShifted = ({ role }: ShapeRef): boolean =>
    now.job[ROLES[role]].length !== before.job[ROLES[role]].length;
  if (useView.getState().selected.some(isShifted)) setView({ selected: [] });
});

/** Playback's one clock. It ticks too often to be part of the view. */
export const useClock = create<{ timeS: number; playing: boolean; rate?: number }>(() => ({
  timeS: 0,
  playing: false,
}));

// Playback starts from the beginning whenever it opens, or turns to another patch.
useView.subscribe((now, before) => {
  if (now.drawer !== before.drawer || now.tracedPatch !== before.tracedPatch)
    useClock.setState({ timeS: 0, playing: now.drawer === 'playback' });
});

export const shownMethods = ({ step, pair }: Pick<View, 'step' | 'pair'>, method: Method): Method[] =>
  step === 'compare' ? pair : [method];

export function useShownMethods(): Method[] {
  const pair = useView((state) => (state.step === 'compare' ? state.pair : undefined));
  const method = useDocument((state) => state.settings.method);
  return useMemo(() => pair ?? [method], [pair, method]);
}

/** Legs and sorties are numbered by route, so what pointed at the old one is let go. */
export const showRoutes = (change: Partial<View>): void =>
  setView({ ...change, hoveredLeg: undefined, pickedLeg: undefined, sortie: undefined });

const isPhone = (): boolean => matchMedia('(max-width: 700px)').matches;

/** On a phone, two maps need the room that the panel would take. */
export function goTo(step: Step): void {
  if (step !== useView.getState().step)
    showRoutes({
      step,
      tool: undefined,
      selected: [],
      drawer: undefined,
      tracedPatch: undefined,
      isPanelFolded: step === 'compare' && isPhone(),
    });
}

export const toggleDrawer = (drawer: Drawer): void =>
  showRoutes({ drawer: useView.getState().drawer === drawer ? undefined : drawer });

/** Zooms in on one spot. */
export const showPlace = (at: LonLat): void => setView({ focus: [at, at] });

/** Zooms both methods' maps to a patch. */
export const tracePatch = ({ id, corners }: { id: number; corners: LonLat[] }): void =>
  setView({ tracedPatch: id, focus: [...corners] });
