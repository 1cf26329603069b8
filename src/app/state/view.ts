/** What the user is looking at and pointing to. */
import { create } from 'zustand';
import type { LonLat } from '../../geometry/plane';
import type { Role } from '../../planner/job';
import type { Method } from '../../planner/settings';
import type { ShapeRef } from './document';

export const LAYERS = {
  field: 'Field',
  obstacle: 'Obstacles',
  patch: 'Patches and order',
  transit: 'Transits and links',
  headland: 'Headlands',
  lane: 'Lanes and passes',
  swath: 'Swath',
  missed: 'Missed weeds',
  lengths: 'Leg lengths',
};
export type Layer = keyof typeof LAYERS;

interface View {
  hidden: Layer[];

  tool?: { role: Role | 'hole'; shape: 'Polygon' | 'Rectangle' | 'Circle' };
  selected?: ShapeRef;
  hoveredLeg?: number;
  pickedLeg?: number;
  /** The map moves to show these positions whenever the list is replaced. */
  focus: LonLat[];
  drawer?: 'legs' | 'sorties' | 'compare' | 'patches' | 'playback' | 'experiment' | 'warnings';
  /** Two methods at once, on two maps or on one. */
  layout: 'single' | 'sides' | 'overlay';
  pair: Method[];
  /** The patch whose flight order is shown. */
  tracedPatch?: number;
  /** The one sortie shown. */
  sortie?: number;
  drawnM2?: number;
  /** Files that wait in the import dialog. */
  upload?: { files: File[]; role?: Role };
  backdrop?: { url: string; corners: LonLat[] };
  notice?: string;
}

export const useView = create<View>(() => ({
  hidden: [],

  focus: [],
  layout: 'single',
  pair: ['classic', 'optimised'],
}));
export const setView = useView.setState;
