/** What the user is looking at and pointing to. */
import { useMemo } from 'react';
import { create } from 'zustand';
import type { LonLat } from '../../geometry/plane';
import { ROLES, type Role } from '../../model/job';
import { type Words } from '../../model/message';
import type { Method } from '../../model/settings';
import type { Layer } from '../../picture/looks';
import { useDocument, type ShapeRef } from './document';

export interface Backdrop {
  url: string;
  corners: LonLat[];
}

interface View {
  hidden: Layer[];
  tool?: { role: Role | 'hole'; shape: 'Polygon' | 'Rectangle' | 'Circle' };
  drawnM2?: number;
  selected?: ShapeRef;
  /** The corner of the selected shape that is being typed. */
  corner?: LonLat;
  hoveredLeg?: number;
  pickedLeg?: number;
  /** The map moves to show these positions whenever the list is replaced. */
  focus: LonLat[];
  drawer?: 'legs' | 'sorties' | 'figures' | 'patches' | 'playback' | 'experiment' | 'warnings';
  /** The job's method alone, or the pair, on two maps or on one. */
  layout: 'single' | 'sides' | 'overlay';
  pair: Method[];
  /** The patch whose flight order is shown. */
  tracedPatch?: number;
  /** The one sortie shown. */
  sortie?: number;
  /** Files that wait in the import dialog. */
  upload?: { files: File[]; role?: Role };
  backdrop?: Backdrop;
  notice?: Words;
}

export const useView = create<View>(() => ({
  hidden: [],
  focus: [],
  layout: 'single',
  pair: ['classic', 'optimised'],
}));
export const setView = useView.setState;

// A selection is a place in a list, and means another shape once the list grows or shrinks.
useDocument.subscribe((now, before) => {
  const list = ROLES[useView.getState().selected?.role ?? 'field'];
  if (now.job[list].length !== before.job[list].length) setView({ selected: undefined });
});

/** Playback's one clock. It ticks too often to be part of the view. */
export const useClock = create(() => ({ timeS: 0, playing: false, rate: 20 }));

export const shownMethods = ({ layout, pair }: Pick<View, 'layout' | 'pair'>, method: Method): Method[] =>
  layout === 'single' ? [method] : pair;

export function useShownMethods(): Method[] {
  const layout = useView((state) => state.layout);
  const pair = useView((state) => state.pair);
  const method = useDocument((state) => state.settings.method);
  return useMemo(() => shownMethods({ layout, pair }, method), [layout, pair, method]);
}

/** Zooms both methods' maps to a patch, and shows the order in which each flies it. */
export const tracePatch = ({ id, corners }: { id: number; corners: LonLat[] }): void =>
  setView(({ layout }) => ({
    tracedPatch: id,
    focus: [...corners],
    drawer: 'patches',
    layout: layout === 'single' ? 'sides' : layout,
  }));

/** Legs and sorties are numbered by route, so what pointed at the old one is let go. */
export const showRoutes = (change: Partial<Pick<View, 'layout' | 'pair' | 'drawer'>>): void =>
  setView({ ...change, hoveredLeg: undefined, pickedLeg: undefined, sortie: undefined });
