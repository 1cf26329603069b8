/** What a flight uses of the tank, the battery and the autopilot's memory. */
import { flightModel } from '../../../flight/autopilots';
import { batteryS, drainAt } from '../../../flight/battery';
import { litresFor } from '../../../flight/figures';
import { FIXED_ITEMS, itemCount } from '../../../flight/mission';
import { timeInWindS } from '../../../flight/model';
import { liquidM } from '../../../flight/rehearse';
import { routePoints, sprayedLength, sprayRuns, type Route } from '../../../model/route';
import type { Settings } from '../../../model/settings';
import { type Context } from '../../site/context';
import { rehearsalOf } from '../rehearser';

export interface Load {
  sprayM: number;
  /** In the wind, if there is one. */
  timeS: number;
  items: number;
}

export const LOAD_KEYS = ['sprayM', 'timeS', 'items'] as const;

export const loadFrom = (value: (key: keyof Load) => number): Load => ({
  sprayM: value('sprayM'),
  timeS: value('timeS'),
  items: value('items'),
});

/** No mission made from an ideal flight has more items; for a real autopilot it is an estimate. */
export const missionItems = (flight: Route): number =>
  routePoints(flight).length + 2 * sprayRuns(flight).length + FIXED_ITEMS;

export const loadOf = (flight: Route, settings: Settings): Load => ({
  sprayM: sprayedLength(flight),
  timeS: timeInWindS(routePoints(flight), flightModel(settings)),
  items: missionItems(flight),
});

/** For a real autopilot, by rehearsing a flight from the entrance and back. */
export function loadAsFlown(flight: Route, context: Context): Load {
  if (!flightModel(context.settings).firmware) return loadOf(flight, context.settings);
  const rehearsal = rehearsalOf(flight, context);
  return {
    sprayM: liquidM(rehearsal, context.settings.speedMps),
    timeS: rehearsal.timeS,
    items: itemCount(rehearsal.mission),
  };
}

export interface Limits extends Load {
  /** What a second counts for against `timeS`, on a sortie that sprays this share of `sprayM`. */
  drain?: (share: number) => number;
}

/** A real flight may take a little longer than its rehearsal, and rounding its coordinates may add an item. */
const REAL_BATTERY_SHARE = 0.97;
const REAL_SPARE_ITEMS = 2;

export function limitsOf(settings: Settings): Limits {
  const isReal = flightModel(settings).firmware !== undefined;
  const usableL = (settings.tankL ?? Infinity) * (1 - settings.tankReservePercent / 100);
  return {
    sprayM: usableL / litresFor(settings.widthM, settings),
    timeS: batteryS(settings) * (isReal ? REAL_BATTERY_SHARE : 1),
    items: (settings.maxItems ?? Infinity) - (isReal ? REAL_SPARE_ITEMS : 0),
    ...(settings.emptyEnduranceMin !== null && { drain: (share) => drainAt(share, settings) }),
  };
}

/** The load as the limits count it. */
export const counted = (load: Load, { drain, sprayM }: Limits): Load =>
  drain ? { ...load, timeS: load.timeS * drain(load.sprayM / sprayM) } : load;

/** Lets a tank be emptied exactly. */
const SLACK: Load = { sprayM: 1e-4, timeS: 0, items: 0 };

export const brokenLimits = (load: Load, limits: Limits): (keyof Load)[] =>
  LOAD_KEYS.filter((key) => !(counted(load, limits)[key] <= limits[key] + SLACK[key]));

export const fits = (load: Load, limits: Limits): boolean => brokenLimits(load, limits).length === 0;
