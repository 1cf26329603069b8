import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../model/settings';
import { settingsForNewJob } from './presets';

test("a new job keeps the drone and a wide margin, but not the last day's wind or the paper's study settings", () => {
  const drone = { widthM: 6, tankL: 20, obstacleMarginM: 8 };
  const last = {
    ...DEFAULT_SETTINGS,
    ...drone,
    fieldMarginM: 0,
    touchUp: false,
    laneAngleDeg: 30,
    wind: { speedMps: 3, fromDeg: 90 },
  };
  expect(settingsForNewJob(last, 'ardupilot')).toEqual({
    ...DEFAULT_SETTINGS,
    ...drone,
    autopilot: 'ardupilot',
  });
  expect(settingsForNewJob(last, 'agras').autopilot).toBe('ideal');
});
