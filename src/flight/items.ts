/** A mission as MAVLink items. */
import type { Plane } from '../geometry/plane';
import { refusal } from '../model/errors';
import type { SprayBy } from '../model/settings';
import type { Waypoint } from './course';
import type { Mission } from './mission';

export interface Item {
  command: number;
  frame: number;
  params: (number | null)[];
}

const COMMAND = {
  waypoint: 16,
  land: 21,
  takeOff: 22,
  within: 114,
  speed: 178,
  relay: 181,
  servo: 183,
  actuator: 187,
  sprayer: 216,
};
const NO_POSITION = 2;
const ABOVE_HOME = 3;
const GROUND_SPEED = 1;

/** How the pump is switched: by one of ArduPilot's means, or by an actuator of PX4. */
export interface Wiring {
  by: SprayBy | 'actuator';
  output: number;
}

/** Ground stations garble actuators 5 and 6, whose fields carry a position in other commands. */
const OUTPUTS = {
  servo: { usual: 9, least: 1, most: 32 },
  relay: { usual: 0, least: 0, most: 15 },
  actuator: { usual: 1, least: 1, most: 4 },
};

export function wiringOf(by: Wiring['by'], given?: number): Wiring {
  if (by === 'sprayer') return { by, output: OUTPUTS.servo.usual };
  if (!Object.hasOwn(OUTPUTS, by))
    throw refusal('bad-wiring', `The spray must be switched by sprayer, servo or relay, not ${by}.`);
  const { usual, least, most } = OUTPUTS[by];
  const output = given ?? usual;
  if (Number.isInteger(output) && output >= least && output <= most) return { by, output };
  throw refusal(
    'bad-wiring',
    `The spray output must be a whole number from ${least} to ${most}, not ${output}.`,
  );
}

const action = (command: number, ...params: (number | null)[]): Item => ({
  command,
  frame: NO_POSITION,
  params: [...params, 0, 0, 0, 0, 0, 0].slice(0, 7),
});

function switchItem(on: boolean, { by, output }: Wiring): Item {
  if (by === 'servo') return action(COMMAND.servo, output, on ? 2000 : 1000);
  if (by === 'relay') return action(COMMAND.relay, output, Number(on));
  if (by === 'sprayer') return action(COMMAND.sprayer, Number(on));
  return action(COMMAND.actuator, ...[1, 2, 3, 4, 5, 6].map((n) => (n === output ? (on ? 1 : -1) : null)));
}

interface Flying {
  plane: Plane;
  speedMps: number;
  wiring: Wiring;
  /** For an autopilot that takes it from each waypoint; else 0. */
  radiusM: number;
}

/** A command follows the waypoint at which it takes effect. The last waypoint is home, and the drone lands there. */
export function itemsOf(mission: Mission, { plane, speedMps, wiring, radiusM }: Flying): Item[] {
  // A null yaw leaves the heading to the autopilot; 0 would face north on PX4.
  const goTo = (command: number, { at, heightM, holdS = 0 }: Waypoint): Item => {
    const [lon, lat] = plane.toDegrees(at).map((degrees) => Number(degrees.toFixed(9)));
    const params = [
      holdS,
      command === COMMAND.waypoint ? radiusM : 0,
      0,
      null,
      lat,
      lon,
      Number(heightM.toFixed(3)),
    ];
    return { command, frame: ABOVE_HOME, params };
  };
  const flown = mission.flatMap((point, i) => [
    ...(i === 0
      ? [
          goTo(COMMAND.takeOff, point),
          switchItem(false, wiring),
          action(COMMAND.speed, GROUND_SPEED, speedMps, -1),
        ]
      : [goTo(COMMAND.waypoint, point)]),
    ...point.switches.flatMap(({ on, withinM }) => [
      ...(withinM === undefined ? [] : [action(COMMAND.within, withinM)]),
      switchItem(on, wiring),
    ]),
  ]);
  return [...flown, goTo(COMMAND.land, { at: mission[0].at, heightM: 0 })];
}
