/** Names and colours, the same on the map, in its legend and in tables. */
import type { Leg } from '../model/plan';
import { METHODS, type Method } from '../model/settings';

/** Green is weeds and red is missed, so no method has either. */
export const METHOD_LOOK: Record<Method, { name: string; colour: string; about: string }> = {
  classic: { name: 'Classic', colour: '#bd5a00', about: 'A lap round each patch, then lanes in zigzag' },
  optimised: { name: 'Optimised', colour: '#1565c0', about: "Classic's lines, with less dry flying" },
  joint: { name: 'Joint', colour: '#6741d9', about: 'Lines and their order chosen together' },
  boustrophedon: { name: 'Boustrophedon', colour: '#a12a80', about: 'Lanes to and fro, with no lap' },
};

export const METHOD_NAMES = Object.fromEntries(METHODS.map((method) => [method, METHOD_LOOK[method].name]));

export const INK = '#191c20';
export const FONT = "'Inter Variable', system-ui, sans-serif";
export const COLOURS = {
  ground: '#eeede8',
  field: '#fcfbf6',
  fieldEdge: '#6b6e60',
  obstacle: '#aeb3b9',
  obstacleEdge: '#5c636b',
  patch: '#cfe9b9',
  patchEdge: '#6fae50',
  patchName: '#2c5a19',
  missed: '#e0162b',
  shared: '#82907f',
  margin: '#e3cf9a',
  noSpray: '#087f96',
  buffer: '#9fdcea',
  stray: '#f08c00',
};

/** They differ in lightness too. */
export const DOSE_COLOURS = { little: COLOURS.missed, right: '#c5d3ee', much: '#1d2b5c' };

export interface LayerLook {
  name: string;
  /** Its name in the key on the map, where room is short. */
  short?: string;
  swatch: 'area' | 'band' | 'line' | 'bold' | 'dashed' | 'double' | 'text';
  /** The method's own, if absent. */
  colour?: string;
  /** What the key lists in its place, where it has several colours. */
  parts?: LayerLook[];
}

/** What the map can show or hide. An entry here is a switch under Layers, and can be in a step's key. */
export const LAYERS = {
  field: { name: 'Field', swatch: 'area', colour: COLOURS.field },
  obstacle: { name: 'Obstacles', swatch: 'area', colour: COLOURS.obstacle },
  margin: { name: 'Margins', swatch: 'area', colour: COLOURS.margin },
  noSpray: { name: 'No-spray zones and buffers', short: 'No spray', swatch: 'area', colour: COLOURS.buffer },
  patch: { name: 'Weeds', swatch: 'area', colour: COLOURS.patch },
  names: { name: 'Patch names', swatch: 'text', colour: COLOURS.patchName },
  lane: { name: 'Spraying: lanes and passes', short: 'Spraying', swatch: 'line' },
  headland: { name: 'Spraying: laps', swatch: 'line' },
  transit: { name: 'Dry, between patches', short: 'Dry', swatch: 'dashed' },
  link: { name: 'Dry, inside a patch', swatch: 'dashed' },
  swath: { name: 'Swath', swatch: 'band' },
  missed: { name: 'Missed or out of reach', short: 'Missed', swatch: 'area', colour: COLOURS.missed },
  rehearsal: {
    name: 'Track as rehearsed',
    swatch: 'line',
    colour: INK,
    parts: [
      { name: 'Pump on', swatch: 'bold' },
      { name: 'Pump off', swatch: 'line', colour: INK },
    ],
  },
  track: {
    name: 'Track as flown',
    swatch: 'line',
    colour: INK,
    parts: [
      { name: 'Planned', swatch: 'line' },
      { name: 'Flown', swatch: 'line', colour: INK },
    ],
  },
  swept: { name: 'Ground sprayed as flown', short: 'Sprayed', swatch: 'band', colour: INK },
  stray: { name: 'Spray where none belongs', short: 'Stray spray', swatch: 'area', colour: COLOURS.stray },
  dose: {
    name: 'Dose',
    swatch: 'area',
    colour: DOSE_COLOURS.right,
    parts: [
      { name: 'Under half', swatch: 'area', colour: DOSE_COLOURS.little },
      { name: 'Right dose', swatch: 'area', colour: DOSE_COLOURS.right },
      { name: 'Over double', swatch: 'area', colour: DOSE_COLOURS.much },
    ],
  },
  lengths: { name: 'Leg lengths', swatch: 'text', colour: INK },
  order: { name: 'Flight order', swatch: 'text' },
} satisfies Record<string, LayerLook>;
export type Layer = keyof typeof LAYERS;

export const HIDDEN_AT_FIRST: Layer[] = ['order', 'rehearsal', 'dose'];

export const layerOf = ({ kind, spray }: Leg): Layer =>
  !spray ? (kind === 'link' ? kind : 'transit') : kind === 'headland' ? kind : 'lane';

/** From dark blue at 0 to yellow at 1. */
export const orderColour = (share: number): string =>
  `rgb(${10 + 240 * share} ${30 + 160 * share} ${110 - 90 * share})`;
