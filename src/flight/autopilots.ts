/** The table of autopilots. Nothing outside `flight` knows one by name. */
import type { Settings } from '../model/settings';
import { idealModel } from './ideal';
import type { FlightModel } from './model';

export const flightModel = (settings: Settings): FlightModel => idealModel(settings);
