/** What a flight uses of the tank, the battery and the autopilot's memory. */
import { flightModel } from '../../../flight/autopilots';
import { litresFor } from '../../../flight/figures';
import { timeInWindS } from '../../../flight/model';
import { routePoints, sprayedLength, sprayRuns, type Route } from '../../../model/route';
import type { Settings } from '../../../model/settings';

export interface Load {
  sprayM: number;
  /** In the wind, if there is one. */
  timeS: number;
  items: number;
}

const LOAD_KEYS = ['sprayM', 'timeS', 'items'] as const;
/** Home, take-off, spray off, speed and landing, less the first waypoint, which take-off stands for. */
export const FIXED_ITEMS = 4;

export const loadFrom = (value: (key: keyof Load) => number): Load => ({
  sprayM: value('sprayM'),
  timeS: value('timeS'),
  items: value('items'),
});

/** No mission made from this flight has more items. */
export const missionItems = (flight: Route): number =>
  routePoints(flight).length + 2 * sprayRuns(flight).length + FIXED_ITEMS;

export const loadOf = (flight: Route, settings: Settings): Load => ({
  sprayM: sprayedLength(flight),
  timeS: timeInWindS(routePoints(flight), flightModel(settings)),
  items: missionItems(flight),
});

export const limitsOf = (settings: Settings): Load => ({
  sprayM: (settings.tankL ?? Infinity) / litresFor(settings.widthM, settings),
  timeS: 60 * (settings.enduranceMin ?? Infinity),
  items: settings.maxItems ?? Infinity,
});

/** Lets a tank be emptied exactly. */
const SLACK: Load = { sprayM: 1e-4, timeS: 0, items: 0 };

export const brokenLimits = (load: Load, limits: Load): (keyof Load)[] =>
  LOAD_KEYS.filter((key) => !(load[key] <= limits[key] + SLACK[key]));

export const fits = (load: Load, limits: Load): boolean => brokenLimits(load, limits).length === 0;
