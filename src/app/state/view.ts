/** What the user is looking at and pointing to. */
import { create } from 'zustand';
import type { Role } from '../../formats/geojson';
import type { LonLat } from '../../geometry/plane';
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
  baseMap: 'none' | 'streets' | 'satellite';
  tool?: { role: Role | 'hole'; shape: 'Polygon' | 'Rectangle' | 'Circle' };
  selected?: ShapeRef;
  hoveredLeg?: number;
  pickedLeg?: number;
  /** The map moves to show these positions whenever the list is replaced. */
  focus: LonLat[];
  drawer?: 'legs' | 'compare' | 'warnings';
  sideBySide: boolean;
  /** Files that wait in the import dialog. */
  upload?: { files: File[]; role?: Role };
  backdrop?: { url: string; corners: LonLat[] };
  notice?: string;
}

export const useView = create<View>(() => ({
  hidden: [],
  baseMap: 'none',
  focus: [],
  sideBySide: false,
}));
export const setView = useView.setState;
