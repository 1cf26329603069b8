/** Names, colours and number formats, the same everywhere. */
import type { LegKind } from '../planner/plan';
import type { Method } from '../planner/settings';

export const METHOD_LOOK: Record<Method, { name: string; colour: string }> = {
  classic: { name: 'Classic', colour: '#b4500a' },
  joint: { name: 'Joint', colour: '#7a2fb0' },
  optimised: { name: 'Optimised', colour: '#1558c0' },
};

export const LEG_NAMES: Record<LegKind, string> = {
  transit: 'Transit',
  headland: 'Headland',
  lane: 'Lane',
  pass: 'Pass',
  link: 'Link',
};

export const figure = (value: number, decimals = 0): string =>
  value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
export const metres = (lengthM: number, decimals = 0): string => `${figure(lengthM, decimals)} m`;
export const minutes = (timeS: number): string =>
  `${Math.floor(Math.round(timeS) / 60)} min ${Math.round(timeS) % 60} s`;
export const areaText = (areaM2: number): string =>
  areaM2 >= 10_000 ? `${figure(areaM2 / 10_000, 2)} ha` : `${figure(areaM2, areaM2 < 10 ? 1 : 0)} m²`;
/** Rounded down, so that 100% never stands for less. */
export const percent = (share: number, decimals = 1): string =>
  `${figure(Math.floor(share * 10 ** (decimals + 2) + 1e-6) / 10 ** decimals, decimals)}%`;
