import { DEFAULT_SETTINGS, type SettingKey, type Settings } from '../../model/settings';
import type { Target } from '../state/preferences';

interface Preset {
  figures: Pick<Settings, 'autopilot' | 'widthM' | 'speedMps' | 'tankL' | 'enduranceMin' | 'maxItems'> &
    Partial<Settings>;
  /** What such a drone's files are exported for. */
  target: Target;
}

/** Only the paper's swath, the T40's figures and the autopilots' item limits are sourced; the rest are examples. */
export const PRESETS: Record<string, Preset> = {
  'ArduPilot (2 m, no limits)': {
    figures: {
      autopilot: 'ardupilot',
      widthM: 2,
      speedMps: 5,
      tankL: null,
      enduranceMin: null,
      maxItems: null,
    },
    target: 'ardupilot',
  },
  'Small ArduPilot sprayer (example)': {
    figures: { autopilot: 'ardupilot', widthM: 3, speedMps: 4, tankL: 5, enduranceMin: 8, maxItems: 650 },
    target: 'ardupilot',
  },
  'Large ArduPilot sprayer (example)': {
    figures: { autopilot: 'ardupilot', widthM: 6, speedMps: 6, tankL: 20, enduranceMin: 10, maxItems: 650 },
    target: 'ardupilot',
  },
  'PX4 sprayer (example, not flown)': {
    figures: { autopilot: 'px4', widthM: 4, speedMps: 5, tankL: 10, enduranceMin: 10, maxItems: 500 },
    target: 'px4',
  },
  // DJI gives this swath for this speed and height.
  'DJI Agras T40': {
    figures: {
      autopilot: 'ideal',
      widthM: 11,
      speedMps: 7,
      altitudeM: 2.5,
      tankL: 40,
      enduranceMin: 7,
      maxItems: null,
    },
    target: 'agras',
  },
  "The paper's drone (2 m, no limits)": {
    figures: { autopilot: 'ideal', widthM: 2, speedMps: 5, tankL: null, enduranceMin: null, maxItems: null },
    target: 'ardupilot',
  },
};

export const presetOf = (settings: Settings): string | undefined =>
  Object.keys(PRESETS).find((name) =>
    Object.entries(PRESETS[name].figures).every(([key, value]) => settings[key as SettingKey] === value),
  );

/**
 * A new job keeps the last one's drone, but not what held for its field or its day, nor what suits only the
 * study of the paper. It is planned for a real autopilot unless that drone is an Agras.
 */
export function settingsForNewJob(last: Settings, target: Target): Settings {
  const { wind, laneAngleDeg, terrainUnit, touchUp } = DEFAULT_SETTINGS;
  const keepsAutopilot = last.autopilot !== 'ideal' || (target === 'agras' && last !== DEFAULT_SETTINGS);
  return {
    ...last,
    wind,
    laneAngleDeg,
    terrainUnit,
    touchUp,
    fieldMarginM: last.fieldMarginM || DEFAULT_SETTINGS.fieldMarginM,
    obstacleMarginM: last.obstacleMarginM || DEFAULT_SETTINGS.obstacleMarginM,
    autopilot: keepsAutopilot ? last.autopilot : target === 'px4' ? 'px4' : 'ardupilot',
  };
}
