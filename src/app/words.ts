/** Figures in the user's units, and the planner's errors in the app's words. */
import { formatsIn } from '../formats/units';
import { usePreferences } from './state/preferences';

export const { shownUnit, quantity, metres, areaText, inShownUnits } = formatsIn(
  () => usePreferences.getState().units,
);

/** What was typed in the shown unit, with a decimal point or comma, as a metric number; NaN if it is none. */
export const typedNumber = (text: string, unit = ''): number =>
  text.trim() === '' ? NaN : Number(text.replace(',', '.')) / shownUnit(unit)[1];

export const isInputError = (error: unknown): error is Error =>
  error instanceof Error && error.name === 'InputError';

export const messageOf = (error: unknown): string =>
  isInputError(error) ? error.message : `Spotpath failed, and your job is unchanged. ${String(error)}`;

/** The command line's flags mean nothing here. */
export const withoutFlags = (sentence: string): string => sentence.replace(/ \(--[^)]*\)/, '');
