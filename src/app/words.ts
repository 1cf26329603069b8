/** Names, colours and number formats, the same everywhere. */
import type { LegKind } from '../planner/plan';
import type { Method } from '../planner/settings';

import { usePreferences } from './state/preferences';

export const METHOD_LOOK: Record<Method, { name: string; colour: string }> = {
  classic: { name: 'Classic', colour: '#b4500a' },
  boustrophedon: { name: 'Boustrophedon', colour: '#7a2fb0' },
  joint: { name: 'Joint', colour: '#0b7078' },
  optimised: { name: 'Optimised', colour: '#1558c0' },
};

export const LEG_NAMES: Record<LegKind, string> = {
  transit: 'Transit',
  headland: 'Headland',
  lane: 'Lane',
  pass: 'Pass',
  link: 'Link',
};

export const sortieColour = (number: number): string => `hsl(${(number * 137) % 360} 80% 38%)`;

export const figure = (value: number, decimals = 0): string =>
  value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
const US_UNITS: Partial<Record<string, [name: string, perMetric: number]>> = {
  m: ['ft', 1 / 0.3048],
  'm²': ['ft²', 1 / 0.09290304],
  ha: ['acres', 1 / 0.40468564224],
  'm/s': ['mph', 1 / 0.44704],
  L: ['gal', 1 / 3.785411784],
  'L/ha': ['gal/acre', 0.40468564224 / 3.785411784],
};

/** The unit that the user sees in place of a metric one. */
export const shownUnit = (unit: string): [name: string, perMetric: number] =>
  (usePreferences.getState().units === 'us' && US_UNITS[unit]) || [unit, 1];
export const quantity = (value: number, unit: string, decimals = 0): string =>
  `${figure(value * shownUnit(unit)[1], decimals)} ${shownUnit(unit)[0]}`;
export const metres = (lengthM: number, decimals = 0): string => quantity(lengthM, 'm', decimals);

/** One of the planner's sentences, in the user's units. */
export const inShownUnits = (sentence: string): string =>
  sentence.replace(
    /(?:(\d[\d.]*) to )?(\d[\d.]*) (m²|m\/s|L\/ha|L|m)(?!\w)/g,
    (text, from: string | undefined, to: string, unit: string) => {
      const [name, factor] = shownUnit(unit);
      return factor === 1
        ? text
        : `${[from, to].flatMap((value) => (value ? Number((Number(value) * factor).toPrecision(3)) : [])).join(' to ')} ${name}`;
    },
  );
export const minutes = (timeS: number): string =>
  `${Math.floor(Math.round(timeS) / 60)} min ${Math.round(timeS) % 60} s`;
export const areaText = (areaM2: number): string =>
  areaM2 >= 10_000 ? quantity(areaM2 / 10_000, 'ha', 2) : quantity(areaM2, 'm²', areaM2 < 10 ? 1 : 0);
/** Rounded down, so that 100% never stands for less. */
export const percent = (share: number, decimals = 1): string =>
  `${figure(Math.floor(share * 10 ** (decimals + 2) + 1e-6) / 10 ** decimals, decimals)}%`;
