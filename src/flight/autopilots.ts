/** The table of autopilots. The planner knows none by name. */
import type { AutopilotName, Settings } from '../model/settings';
import { ardupilotModel } from './ardupilot';
import { idealModel } from './ideal';
import type { FlightModel } from './model';
import { px4Model } from './px4';

const MODELS: Record<AutopilotName, (settings: Settings) => FlightModel> = {
  ideal: idealModel,
  ardupilot: ardupilotModel,
  px4: px4Model,
};

const made = new WeakMap<Settings, FlightModel>();

export function flightModel(settings: Settings): FlightModel {
  if (!made.has(settings)) made.set(settings, MODELS[settings.autopilot](settings));
  return made.get(settings)!;
}
