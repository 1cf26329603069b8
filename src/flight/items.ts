/** A sortie as MAVLink mission items. */
import type { LonLat, Plane } from '../geometry/plane';
import { distance, nearestOnSegment } from '../geometry/point';
import { InputError } from '../model/errors';
import type { Leg } from '../model/plan';
import type { Settings } from '../model/settings';

export type Autopilot = 'ardupilot' | 'px4';

export interface Wiring {
  /** How ArduPilot switches the spray. */
  sprayBy?: 'sprayer' | 'servo' | 'relay';
  /** The number of the servo, relay or PX4 actuator. */
  sprayOutput?: number;
}

export interface Item {
  command: number;
  frame: number;
  params: (number | null)[];
}

const WAYPOINT = 16;
const LAND = 21;
const TAKE_OFF = 22;
const SPEED = 178;
const RELAY = 181;
const SERVO = 183;
const ACTUATOR = 187;
const SPRAYER = 216;
const NO_POSITION = 2;
const ABOVE_HOME = 3;

const action = (command: number, ...params: number[]): Item => ({
  command,
  frame: NO_POSITION,
  params: [...params, 0, 0, 0, 0, 0, 0].slice(0, 7),
});
/** A null yaw leaves the heading to the autopilot; 0 would face north on PX4. */
const goTo = (command: number, [lon, lat]: LonLat, heightM: number): Item => ({
  command,
  frame: ABOVE_HOME,
  params: [0, 0, 0, null, lat, lon, heightM],
});

function spraySwitch(
  autopilot: Autopilot,
  { sprayBy = 'sprayer', sprayOutput }: Wiring,
): (on: boolean) => Item {
  const output = (usual: number, least: number, most: number): number => {
    const number = sprayOutput ?? usual;
    if (Number.isInteger(number) && number >= least && number <= most) return number;
    throw new InputError(`The spray output must be a whole number from ${least} to ${most}, not ${number}.`);
  };
  if (autopilot === 'px4')
    return (on) => ({
      ...action(ACTUATOR),
      params: [1, 2, 3, 4, 5, 6]
        .map((n): number | null => (n === output(1, 1, 6) ? (on ? 1 : -1) : null))
        .concat(0),
    });
  if (sprayBy === 'servo') return (on) => action(SERVO, output(9, 1, 32), on ? 2000 : 1000);
  if (sprayBy === 'relay') return (on) => action(RELAY, output(0, 0, 15), Number(on));
  if (sprayBy === 'sprayer') return (on) => action(SPRAYER, Number(on));
  throw new InputError(`The spray must be switched by sprayer, servo or relay, not ${String(sprayBy)}.`);
}

/** The sortie's points, each with the spray on the way to it, less those that lie on a straight line. */
function corners(legs: Leg[], plane: Plane, settings: Settings) {
  const all = legs.flatMap(({ points, heightsM, spray }, leg) =>
    points
      .map((at, i) => ({
        at,
        spray,
        point: plane.toMetres(at),
        heightM: heightsM?.[i] ?? settings.altitudeM,
      }))
      .slice(leg === 0 ? 0 : 1),
  );
  const kept = [all[0]];
  for (let i = 1, first = 1; i < all.length; i++) {
    const from = kept[kept.length - 1];
    const to = all.at(i + 1);
    const isStraight =
      to?.spray === all[i].spray &&
      to.heightM === from.heightM &&
      all
        .slice(first, i + 1)
        .every(
          ({ point, heightM }) =>
            heightM === from.heightM &&
            distance(point, nearestOnSegment(point, from.point, to.point)) < 0.002,
        );
    if (isStraight) continue;
    kept.push(all[i]);
    first = i + 1;
  }
  return kept;
}

/** A command follows the waypoint at which it takes effect. The last waypoint is home, and the drone lands there. */
export function itemsOf(
  legs: Leg[],
  autopilot: Autopilot,
  plane: Plane,
  settings: Settings,
  wiring: Wiring,
): Item[] {
  const spray = spraySwitch(autopilot, wiring);
  const [home, ...rest] = corners(legs, plane, settings);
  const items = [
    goTo(TAKE_OFF, home.at, home.heightM),
    spray(false),
    action(SPEED, 1, settings.speedMps, -1),
  ];
  let on = false;
  for (const corner of rest) {
    if (corner.spray !== on) items.push(spray((on = corner.spray)));
    items.push(goTo(WAYPOINT, corner.at, corner.heightM));
  }
  return [...items, ...(on ? [spray(false)] : []), goTo(LAND, home.at, 0)];
}
