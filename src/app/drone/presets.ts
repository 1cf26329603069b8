import type { Settings } from '../../model/settings';
import type { Target } from '../state/preferences';

interface Preset {
  figures: Pick<Settings, 'widthM' | 'speedMps' | 'tankL' | 'enduranceMin' | 'maxItems'> & Partial<Settings>;
  /** What such a drone's files are exported for. */
  target?: Target;
}

/** Only the paper's swath, the T40's figures and the autopilots' item limits are sourced; the rest are examples. */
export const PRESETS: Record<string, Preset> = {
  "The paper's drone (2 m, no limits)": {
    figures: { widthM: 2, speedMps: 5, tankL: null, enduranceMin: null, maxItems: null },
  },
  'Small ArduPilot sprayer (example)': {
    figures: { widthM: 3, speedMps: 4, tankL: 5, enduranceMin: 8, maxItems: 650 },
    target: 'ardupilot',
  },
  'Large ArduPilot sprayer (example)': {
    figures: { widthM: 6, speedMps: 6, tankL: 20, enduranceMin: 10, maxItems: 650 },
    target: 'ardupilot',
  },
  'PX4 sprayer (example)': {
    figures: { widthM: 4, speedMps: 5, tankL: 10, enduranceMin: 10, maxItems: 500 },
    target: 'px4',
  },
  // DJI gives this swath for this speed and height.
  'DJI Agras T40': {
    figures: { widthM: 11, speedMps: 7, altitudeM: 2.5, tankL: 40, enduranceMin: 7, maxItems: null },
    target: 'agras',
  },
};
