/** Refuses bad settings, in words that follow from their declarations. */
import { refusal } from './errors';
import { amount, words, type Words } from './message';
import {
  appliesTo,
  SETTING_KEYS,
  SETTINGS,
  type SettingKey,
  type Settings,
  type SettingSpec,
  type Wind,
} from './settings';

const MOST_WIND_MPS = 100;

const isWithin = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'number' && value >= min && value <= max;

function isWind(value: unknown): boolean {
  const wind = value as Partial<Wind> | undefined;
  return isWithin(wind?.speedMps, 0, MOST_WIND_MPS) && isWithin(wind?.fromDeg, 0, 360);
}

/** What a value should have been, as in "must be ...", or undefined if it is good. */
export function expectation(key: SettingKey, value: unknown): Words | undefined {
  const spec: SettingSpec = SETTINGS[key];
  switch (spec.type) {
    case 'number':
      if (value === null && spec.blank) return undefined;
      if (isWithin(value, spec.min, spec.max) && (!spec.whole || Number.isInteger(value))) return undefined;
      return words`a ${spec.whole ? 'whole ' : ''}number from ${{ from: spec.min, value: spec.max, unit: spec.unit }}`;
    case 'choice':
      return spec.options.includes(value as string) ? undefined : `one of ${spec.options.join(', ')}`;
    case 'choices':
      return Array.isArray(value) && value.every((item) => spec.options.includes(item as string))
        ? undefined
        : `any of ${spec.options.join(', ')}, or none`;
    case 'wind':
      return value === null || isWind(value)
        ? undefined
        : words`a speed from ${{ from: 0, value: MOST_WIND_MPS, unit: 'm/s' }} and a bearing from 0 to 360°`;
    case 'switch':
      return typeof value === 'boolean' ? undefined : 'true or false';
  }
}

/** Fills in defaults and refuses bad values. Unknown members are ignored. */
export function resolveSettings(given: { [Key in SettingKey]?: unknown } = {}): Settings {
  const entries = SETTING_KEYS.map((key) => {
    const value = given[key] === undefined ? SETTINGS[key].default : given[key];
    const expected = expectation(key, value);
    if (expected) {
      const shown = typeof value === 'number' ? value : JSON.stringify(value).slice(0, 40);
      throw refusal('bad-setting', words`${SETTINGS[key].label} must be ${expected}, not ${shown}.`);
    }
    return [key, value];
  });
  return Object.fromEntries(entries) as Settings;
}

/** Refuses settings that are each good but cannot be flown together. */
export function checkFlyable(settings: Settings): void {
  const { wind, speedMps, lanes, laneAngleDeg, method, tankL, enduranceMin, emptyEnduranceMin } = settings;
  if (
    emptyEnduranceMin !== null &&
    (tankL === null || enduranceMin === null || emptyEnduranceMin < enduranceMin)
  )
    throw refusal(
      'battery-by-load',
      'The battery time when empty needs a tank, and a battery time when full that is no longer: set those, or clear it.',
      { mend: { emptyEnduranceMin: null } },
    );
  // A real autopilot holds its ground speed, whatever the wind.
  if (settings.autopilot === 'ideal' && wind && wind.speedMps >= speedMps) {
    throw refusal(
      'too-windy',
      words`A wind of ${amount(wind.speedMps, 'm/s')} is not below the drone's ${amount(speedMps, 'm/s')}: raise the speed or wait for less wind.`,
    );
  }
  if (lanes === 'freeform' && laneAngleDeg !== null && appliesTo('lanes', method)) {
    throw refusal(
      'freeform-angle',
      'Freeform lanes follow the outline and have no angle: clear the lane angle or use straight lanes.',
      { mend: { laneAngleDeg: null } },
    );
  }
}
