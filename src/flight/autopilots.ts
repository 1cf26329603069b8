/** The table of autopilots. The planner knows none by name. */
import { recentValues } from '../model/recent';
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

/** Each method plans with a few variants of the settings. */
const recent = recentValues<FlightModel>(16);
const made = new WeakMap<Settings, FlightModel>();

/** Equal settings share a model, whose tables take a while to work out. */
export function flightModel(settings: Settings): FlightModel {
  if (!made.has(settings))
    made.set(
      settings,
      recent(JSON.stringify(settings), () => MODELS[settings.autopilot](structuredClone(settings))),
    );
  return made.get(settings)!;
}
