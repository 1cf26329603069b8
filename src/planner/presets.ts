import type { Settings } from './settings';

type Drone = Pick<Settings, 'widthM' | 'speedMps' | 'tankL' | 'enduranceMin' | 'maxItems'> &
  Partial<Pick<Settings, 'altitudeM'>>;

/** Only the paper's swath, the T40's figures and the autopilots' item limits are sourced; the rest are examples. */
export const PRESETS: Record<string, Drone> = {
  "The paper's drone (2 m, no limits)": {
    widthM: 2,
    speedMps: 5,
    tankL: null,
    enduranceMin: null,
    maxItems: null,
  },
  'Small ArduPilot sprayer (example)': { widthM: 3, speedMps: 4, tankL: 5, enduranceMin: 8, maxItems: 650 },
  'Large ArduPilot sprayer (example)': { widthM: 6, speedMps: 6, tankL: 20, enduranceMin: 10, maxItems: 650 },
  'PX4 sprayer (example)': { widthM: 4, speedMps: 5, tankL: 10, enduranceMin: 10, maxItems: 500 },
  // DJI gives this swath for this speed and height.
  'DJI Agras T40': { widthM: 11, speedMps: 7, altitudeM: 2.5, tankL: 40, enduranceMin: 7, maxItems: null },
};
