/** Figures in the user's units, and the planner's errors in the app's words. */
import { figure, formatsIn } from '../formats/units';
import { InputError } from '../model/errors';
import { amount, type Message, type Words } from '../model/message';
import { SETTINGS, type SettingKey, type SettingSpec } from '../model/settings';
import { usePreferences } from './state/preferences';

export const { shownUnit, quantity, metres, areaText, say } = formatsIn(
  () => usePreferences.getState().units,
);

/** In 1,000 the comma may mark thousands or decimals. */
export const isAmbiguous = (text: string): boolean => /^[1-9]\d{0,2},\d{3}$/.test(text.trim());

/** What was typed in the shown unit, with a decimal point or comma, as a metric number; NaN if it is none. */
export const typedNumber = (text: string, unit = ''): number =>
  text.trim() === '' || isAmbiguous(text) ? NaN : Number(text.replace(',', '.')) / shownUnit(unit)[1];

export const messageOf = (error: unknown): Message =>
  error instanceof InputError
    ? error.details
    : { code: 'failed', words: `Spotpath failed, and your job is unchanged. ${String(error)}` };

export const wordsOf = (error: unknown): Words => messageOf(error).words;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${figure(count)} ${count === 1 ? one : many}`;

const OPTION_NAMES: Partial<Record<string, string>> = {
  file: 'As the file says',
  m: 'Metres',
  ft: 'Feet',
  cm: 'Centimetres',
  dm: 'Decimetres',
  mm: 'Millimetres',
  nn: 'NN',
  denn: 'DENN',
  ideal: 'Ideal (none)',
  ardupilot: 'ArduPilot',
  px4: 'PX4 (not flown)',
};

export const optionName = (option: string): string =>
  OPTION_NAMES[option] ?? option[0].toUpperCase() + option.slice(1);

/** A setting's value as it reads in a sentence. */
export function settingText(key: SettingKey, value: unknown): string {
  const spec: SettingSpec = SETTINGS[key];
  if (spec.type === 'number')
    return typeof value === 'number' ? say([amount(value, spec.unit)]) : (spec.blank ?? '');
  if (typeof value === 'string') return optionName(value);
  return value ? 'on' : 'off';
}

/** How far a figure lies from the one that it is set against. Every saving on the screen is worded here. */
export function percentApart(value: number, against: number): string {
  const apart = 100 * Math.abs(value / against - 1);
  return `${figure(apart, apart < 99.95 ? 1 : 0)}%`;
}

/** A smaller area is rounding, and not worth a word. */
export const LEAST_M2 = 0.05;
