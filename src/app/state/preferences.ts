/** Choices that belong to the device, not to a job. */
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Units } from '../../formats/units';

export type Target = 'ardupilot' | 'px4' | 'agras' | 'maps';

interface Preferences {
  /** What missions are exported for. */
  target: Target;
  /** The number of the output that switches the pump, by autopilot and wiring. */
  outputs: Partial<Record<string, number>>;
  units: Units;
  baseMap: 'none' | 'streets' | 'satellite' | 'own';
  tileUrl: string;
  /** The user's own place search, if any. */
  searchUrl: string;
}

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      target: 'ardupilot',
      outputs: {},
      units: 'metric',
      baseMap: 'none',
      tileUrl: '',
      searchUrl: '',
    }),
    {
      name: 'spotpath',
      version: 1,
    },
  ),
);

export const isTileUrl = (url: string): boolean =>
  /^https?:\/\/.*\{z\}/.test(url) && !/[{}]/.test(url.replace(/\{(s|x|y|-y|z|r)\}/g, ''));
