/** Figures in the user's units, and the planner's errors in the app's words. */
import { formatsIn } from '../formats/units';
import { InputError } from '../model/errors';
import { type Message, type Words } from '../model/message';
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
