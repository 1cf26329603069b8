/** The autopilot's parameters that the missions rely on, and a checklist. The pilot's tuning is never among them. */
import { flowLPerMin } from '../../flight/figures';
import type { Wiring } from '../../flight/items';
import { amount, words, type Part, type Words } from '../../model/message';
import type { Settings } from '../../model/settings';
import { textFile, type NamedBytes } from '../text';

export interface Setup {
  settings: Settings;
  wiring: Wiring;
  radiusM: number;
  /** Whether the missions carry a fence. */
  isFenced: boolean;
}

/** FENCE_TYPE's default would also arm a circle round home. */
const POLYGONS_ONLY = 4;
/** The default is to return, which crosses obstacles with the pump running. */
const BRAKE = 4;

/** The share of the pump's full output for each m/s, in percent. */
const pumpRate = (settings: Settings): number | undefined =>
  settings.maxFlowLPerMin === null
    ? undefined
    : Number(
        Math.min(
          100,
          (100 * flowLPerMin(settings)) / settings.maxFlowLPerMin / settings.speedMps,
        ).toPrecision(4),
      );

function ardupilotFile(
  name: string,
  radius: Record<string, number>,
  { settings, wiring, isFenced }: Setup,
): NamedBytes {
  const rate = pumpRate(settings);
  const values = {
    ...radius,
    ...(wiring.by === 'sprayer' && {
      SPRAY_ENABLE: 1,
      SPRAY_SPEED_MIN: 0,
      SPRAY_PUMP_MIN: 0,
      ...(rate && { SPRAY_PUMP_RATE: rate }),
    }),
    ...(isFenced && { FENCE_ENABLE: 1, FENCE_TYPE: POLYGONS_ONLY, FENCE_ACTION: BRAKE }),
  };
  return textFile(
    name,
    Object.entries(values)
      .map(([key, value]) => `${key},${value}\n`)
      .join(''),
  );
}

export const ardupilotParameters = (setup: Setup): NamedBytes[] => [
  ardupilotFile('copter-4.6-and-earlier.param', { WPNAV_RADIUS: Math.round(100 * setup.radiusM) }, setup),
  ardupilotFile('copter-4.7-and-later.param', { WP_RADIUS_M: setup.radiusM }, setup),
];

const flow = (settings: Settings): Part[] => words`${amount(flowLPerMin(settings), 'L/min', 2)}`;

function tuning({ jerkMps3, accelerationMps2 }: Settings, jerk: string, acceleration: string): Words {
  const value = (given: number | null, unit: string): string =>
    given === null ? 'at its default' : `${given} ${unit}`;
  return `The rehearsal takes ${jerk} to be ${value(jerkMps3, 'm/s³')} and ${acceleration} ${value(accelerationMps2, 'm/s²')}. If yours differ, plan again with yours.`;
}

function ardupilotPump({ settings, wiring }: Setup): Words {
  if (wiring.by === 'servo')
    return words`Pump: on output ${wiring.output}, at 2000 µs, it must give ${flow(settings)}.`;
  if (wiring.by === 'relay')
    return words`Pump: set RELAY${wiring.output + 1}_FUNCTION to 1 and its pin. Switched on, it must give ${flow(settings)}.`;
  return words`Sprayer: give the pump's output function 22, and ${pumpRate(settings) ? 'check' : 'set'} SPRAY_PUMP_RATE so that it gives ${flow(settings)} at ${amount(settings.speedMps, 'm/s')}. The mission carries no dose.`;
}

export const ardupilotChecklist = (setup: Setup): Words[] => [
  words`Load the parameter file for your firmware. It sets the waypoint radius to ${amount(setup.radiusM, 'm')}${setup.wiring.by === 'sprayer' ? ' and lets the sprayer run at any speed' : ''}; without it the drone cuts corners and misses weeds.`,
  ardupilotPump(setup),
  tuning(setup.settings, 'WPNAV_JERK (WP_JERK)', 'WPNAV_ACCEL (WP_ACC)'),
  ...(setup.isFenced
    ? [
        'Fence: upload the one in the .plan file, or fence.txt. The parameters turn it on with polygons only, and brake at a breach; the drone will not arm until it has the polygons.',
      ]
    : []),
  'A failsafe or a change of mode does not stop the pump, nor does disarming, and a return flies straight home over obstacles. Put the pump on a switch of the transmitter, and test it.',
];

export const px4Checklist = ({ settings, wiring, radiusM, isFenced }: Setup): Words[] => [
  'The PX4 rehearsal is worked out from its source, and has not been flown even in a simulator.',
  words`Each waypoint carries its acceptance radius of ${amount(radiusM, 'm')}: check that the ground station keeps it.`,
  words`Pump: give its output the function "Peripheral via Actuator Set ${wiring.output}". At full output it must give ${flow(settings)}.`,
  tuning(settings, 'MPC_JERK_AUTO', 'MPC_ACC_HOR'),
  ...(isFenced
    ? [
        'Fence: upload the one in the .plan file. At a breach PX4 holds its place unless GF_ACTION says otherwise.',
      ]
    : []),
  'A failsafe or a breach does not stop the pump: the drone would hover, spraying. Wire a switch that cuts the pump, and test it.',
];
