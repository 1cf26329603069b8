/** A ground station's .tlog: MAVLink 1 or 2 packets, each after the time of its arrival. */
import { LOG_GAP_S } from '../../model/flight-log';
import { Recording, Setup, textAt, uint64At, viewOf, type Parser, type Tally } from './recording';

const STAMP_BYTES = 8;
const MAVLINK_1 = 0xfe;
const MAVLINK_2 = 0xfd;
const CHECKSUM_BYTES = 2;
const SIGNATURE_BYTES = 13;
/** The longest signed packet, with its own stamp and the start of the next. */
const LOOK_AHEAD_BYTES = 300;
const AUTOPILOT_COMPONENT = 1;
const ARMED_FLAG = 128;
const SERVOS_PER_PORT = 16;
const RELAYS = 16;
/** Servo outputs are timed in microseconds, in 32 bits. */
const SERVO_CLOCK_S = 2 ** 32 / 1e6;

const HEARTBEAT = 0;
const SYSTEM_TIME = 2;
const PARAM_VALUE = 22;
const GLOBAL_POSITION_INT = 33;
const SERVO_OUTPUT_RAW = 36;
const MISSION_ITEM = 39;
const MISSION_ITEM_INT = 73;
const RELAY_STATUS = 376;

/** The messages that are read, each with the byte that its definition adds to the checksum. */
export const CHECKSUM_SEEDS = new Map([
  [HEARTBEAT, 50],
  [SYSTEM_TIME, 137],
  [PARAM_VALUE, 220],
  [GLOBAL_POSITION_INT, 104],
  [SERVO_OUTPUT_RAW, 222],
  [MISSION_ITEM, 254],
  [MISSION_ITEM_INT, 38],
  [RELAY_STATUS, 199],
]);

/** CRC-16/MCRF4XX. */
export function checksumOf(bytes: Uint8Array, seed: number): number {
  let sum = 0xffff;
  for (let i = 0; i <= bytes.length; i++) {
    sum ^= i < bytes.length ? bytes[i] : seed;
    for (let bit = 0; bit < 8; bit++) sum = sum & 1 ? (sum >>> 1) ^ 0x8408 : sum >>> 1;
  }
  return sum;
}

/** One drone's messages. A station's log often runs on through a change of battery, which restarts the clock. */
class Drone {
  readonly setup = new Setup();
  private log?: Recording;
  private nowS = 0;
  private isArmed?: boolean;

  constructor(private readonly tally: Tally) {}

  private logAt(timeS: number): Recording {
    if (!this.log || timeS < this.nowS - LOG_GAP_S) {
      if (this.log) this.isArmed = undefined;
      this.log = new Recording(this.tally, this.setup);
      if (this.isArmed !== undefined) this.log.armed(timeS, this.isArmed);
    }
    this.nowS = timeS;
    return this.log;
  }

  private servos(payload: DataView): void {
    const aheadS = payload.getUint32(0, true) / 1e6 - this.nowS;
    const timeS = this.nowS + aheadS - SERVO_CLOCK_S * Math.round(aheadS / SERVO_CLOCK_S);
    // After a silence or a restart, only a position can set the clock again.
    if (!this.log || Math.abs(timeS - this.nowS) > LOG_GAP_S) return;
    const first = 1 + SERVOS_PER_PORT * payload.getUint8(20);
    for (let i = 0; i < SERVOS_PER_PORT; i++)
      this.log.sample('servo', first + i, timeS, payload.getUint16(i < 8 ? 4 + 2 * i : 5 + 2 * i, true));
  }

  receive(id: number, payload: DataView, arrivedMs: number): void {
    const bootS = (at: number): number => payload.getUint32(at, true) / 1000;
    switch (id) {
      case HEARTBEAT:
        this.isArmed = (payload.getUint8(6) & ARMED_FLAG) !== 0;
        return this.log?.armed(this.nowS, this.isArmed);
      case SYSTEM_TIME: {
        // The receiver's time is better than the station's.
        const unixMs = uint64At(payload, 0) / 1000;
        if (unixMs > 0) this.logAt(bootS(8)).bootMs = unixMs - 1000 * bootS(8);
        return;
      }
      case PARAM_VALUE:
        return this.setup.parameter(
          textAt(new Uint8Array(payload.buffer), 8, 16),
          payload.getFloat32(0, true),
        );
      case GLOBAL_POSITION_INT: {
        const log = this.logAt(bootS(0));
        log.bootMs ??= arrivedMs - 1000 * bootS(0);
        return log.position(
          'estimate',
          bootS(0),
          payload.getInt32(8, true) / 1e7,
          payload.getInt32(4, true) / 1e7,
        );
      }
      case SERVO_OUTPUT_RAW:
        return this.servos(payload);
      case RELAY_STATUS: {
        const log = this.logAt(bootS(0));
        for (let relay = 0; relay < RELAYS; relay++) {
          const isSet = (at: number): number => (payload.getUint16(at, true) >> relay) & 1;
          if (isSet(6)) log.sample('relay', relay, bootS(0), isSet(4));
        }
      }
    }
  }
}

const isMark = (byte: number): boolean => byte === MAVLINK_1 || byte === MAVLINK_2;
export const isTelemetry = (start: Uint8Array): boolean => start[0] === 0 && isMark(start[STAMP_BYTES]);

export function telemetryParser(tally: Tally): Parser {
  const drones = new Map<number, Drone>();
  const drone = (system: number): Drone => {
    if (!drones.has(system)) drones.set(system, new Drone(tally));
    return drones.get(system)!;
  };
  // MAVLink 2 leaves out a payload's last zeros, so each is copied into zeros.
  const padded = new Uint8Array(256);
  const payload = viewOf(padded);

  /** Where the record at this place ends; undefined if there is no sound one. */
  function record(bytes: Uint8Array, view: DataView, stampAt: number): number | undefined {
    const at = stampAt + STAMP_BYTES;
    if (!isMark(bytes[at])) return undefined;
    const isNew = bytes[at] === MAVLINK_2;
    const payloadAt = at + (isNew ? 10 : 6);
    const checksumAt = payloadAt + bytes[at + 1];
    const end = checksumAt + CHECKSUM_BYTES + (isNew && bytes[at + 2] & 1 ? SIGNATURE_BYTES : 0);
    if (end > bytes.length) return end;
    const id = isNew ? bytes[at + 7] | (bytes[at + 8] << 8) | (bytes[at + 9] << 16) : bytes[at + 5];
    const seed = CHECKSUM_SEEDS.get(id);
    if (seed === undefined)
      return end + STAMP_BYTES >= bytes.length || isMark(bytes[end + STAMP_BYTES]) ? end : undefined;
    if (checksumOf(bytes.subarray(at + 1, checksumAt), seed) !== view.getUint16(checksumAt, true))
      return undefined;

    padded.fill(0).set(bytes.subarray(payloadAt, checksumAt));
    const system = bytes[at + (isNew ? 5 : 3)];
    const isFromAutopilot = bytes[at + (isNew ? 6 : 4)] === AUTOPILOT_COMPONENT;
    if (id === MISSION_ITEM || id === MISSION_ITEM_INT) {
      // A mission goes up to the drone, or is read back from it.
      const { setup } = drone(isFromAutopilot && drones.has(system) ? system : payload.getUint8(32));
      setup.missionItem(payload.getUint16(30, true), payload.getFloat32(0, true));
    } else if (isFromAutopilot) drone(system).receive(id, payload, Number(view.getBigUint64(stampAt)) / 1000);
    return end;
  }

  return (bytes, isLast) => {
    const view = viewOf(bytes);
    const stop = bytes.length - (isLast ? STAMP_BYTES + 1 : LOOK_AHEAD_BYTES);
    let at = 0;
    while (at < stop) {
      const end = record(bytes, view, at);
      if (end === undefined) tally.damagedBytes++;
      at = end ?? at + 1;
    }
    return at;
  };
}
