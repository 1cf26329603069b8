/** Names and colours, the same on the map, in its legend and in tables. */
import type { Leg } from '../model/plan';
import type { Method } from '../model/settings';

export const METHOD_LOOK: Record<Method, { name: string; colour: string }> = {
  classic: { name: 'Classic', colour: '#b4500a' },
  optimised: { name: 'Optimised', colour: '#1558c0' },
  joint: { name: 'Joint', colour: '#0b7078' },
  boustrophedon: { name: 'Boustrophedon', colour: '#7a2fb0' },
};

export const LAYERS = {
  field: 'Field',
  obstacle: 'Obstacles',
  patch: 'Patches, in flight order',
  transit: 'Dry, between patches',
  link: 'Dry, within a patch',
  headland: 'Headlands',
  lane: 'Lanes and passes',
  swath: 'Swath',
  missed: 'Missed weeds',
  lengths: 'Leg lengths',
};
export type Layer = keyof typeof LAYERS;

export const layerOf = ({ kind, spray }: Leg): Layer =>
  !spray ? (kind === 'link' ? kind : 'transit') : kind === 'headland' ? kind : 'lane';

export const INK = '#1b2320';
export const COLOURS = {
  field: '#fffdf2',
  fieldEdge: '#55603f',
  obstacle: '#8d959d',
  obstacleEdge: '#343b42',
  patch: '#b9e09c',
  patchEdge: '#3f8a2c',
  link: '#ffc93c',
  missed: '#e0162b',
};

export const sortieColour = (number: number): string => `hsl(${(number * 137) % 360} 80% 36%)`;

/** From dark at 0 to bright at 1. */
export const orderColour = (share: number): string => `hsl(${270 - 225 * share} 90% ${14 + 44 * share}%)`;
