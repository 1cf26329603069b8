/** What the readers gather from one drone between switching it on and off. */
import type { LonLat } from '../../geometry/plane';
import { LOG_GAP_S, type Output } from '../../model/flight-log';

export const LOG_LIMITS = {
  fileBytes: 4e9,
  /** At 20 a second, 14 hours. */
  positions: 1e6,
  /** Changes of all outputs together. Past this the busiest, which are motors, are let go. */
  changes: 4e6,
  /** Drones, times that they were switched on, and flights. */
  flights: 1000,
} as const;

/** Closer positions add nothing to a swath. */
const POSITION_STEP_S = 0.045;
/** The parameters that tell which output is the pump. */
const WIRING_PARAMETER = /^SERVO\d\d?_(FUNCTION|MIN|MAX|REVERSED)$/;
const MOST_OUTPUTS = 64;

const SET_RELAY = 181;
const SET_SERVO = 183;
const SPRAYER = 216;

export interface Fix {
  timeS: number;
  at: LonLat;
}

/** An output's value at each change: microseconds for a servo, else 1 or 0. */
export interface Channel extends Pick<Output, 'kind' | 'number'> {
  timesS: number[];
  values: number[];
  samples: number;
  sampledS: number;
  lastS: number;
  isDropped: boolean;
}

/** What holds for a drone across restarts. */
export class Setup {
  readonly parameters = new Map<string, number>();
  /** The outputs that the mission switches, such as `relay 0`, or `sprayer`. */
  readonly switched = new Set<string>();

  parameter(name: string, value: number): void {
    if (WIRING_PARAMETER.test(name)) this.parameters.set(name, value);
  }

  missionItem(command: number, first: number): void {
    if (command === SPRAYER) this.switched.add('sprayer');
    if (!Number.isInteger(first) || first < 0 || first > MOST_OUTPUTS) return;
    if (command === SET_RELAY) this.switched.add(`relay ${first}`);
    if (command === SET_SERVO) this.switched.add(`servo ${first}`);
  }
}

/** Shared by a file's recordings, so that its limits hold for the whole file. */
export class Tally {
  positions = 0;
  changes = 0;
  damagedBytes = 0;
  readonly recordings: Recording[] = [];
}

export class Recording {
  /** The autopilot's own estimate, and the receiver's for a log that has no other. */
  readonly fixes = { estimate: [] as Fix[], receiver: [] as Fix[] };
  readonly arming: { timeS: number; isArmed: boolean }[] = [];
  readonly channels = new Map<number, Channel>();
  bootMs?: number;

  constructor(
    private readonly tally: Tally,
    readonly setup = new Setup(),
  ) {
    tally.recordings.push(this);
  }

  position(source: 'estimate' | 'receiver', timeS: number, lon: number, lat: number): void {
    // Without a fix, autopilots log zeros.
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) < 90 && timeS >= 0) || (lon === 0 && lat === 0)) return;
    const fixes = this.fixes[source];
    if (fixes.length > 0 && Math.abs(timeS - fixes[fixes.length - 1].timeS) < POSITION_STEP_S) return;
    fixes.push({ timeS, at: [lon, lat] });
    this.tally.positions++;
  }

  armed(timeS: number, isArmed: boolean): void {
    if (this.arming.at(-1)?.isArmed === isArmed || this.arming.length > 2 * LOG_LIMITS.flights) return;
    this.arming.push({ timeS, isArmed });
  }

  /** A value that was read off at intervals: it changed somewhere between two of them. */
  sample(kind: Output['kind'], number: number, timeS: number, value: number): void {
    const channel = this.channel(kind, number);
    if (!channel) return;
    const stepS = timeS - channel.lastS;
    if (Math.abs(stepS) <= LOG_GAP_S) {
      channel.samples++;
      channel.sampledS += stepS;
      this.change(channel, timeS - stepS / 2, value);
    } else {
      // Nothing is taken as sprayed while the log is silent.
      if (stepS > 0) this.change(channel, channel.lastS, 0);
      this.change(channel, timeS, value);
    }
    channel.lastS = timeS;
  }

  /** A switch that was logged as it happened. */
  event(kind: Output['kind'], number: number, timeS: number, isOn: boolean): void {
    const channel = this.channel(kind, number);
    if (channel) this.change(channel, timeS, Number(isOn));
  }

  private channel(kind: Output['kind'], number: number): Channel | undefined {
    if (!(number >= 0 && number <= MOST_OUTPUTS)) return undefined;
    const key = 3 * number + (kind === 'servo' ? 0 : kind === 'relay' ? 1 : 2);
    let channel = this.channels.get(key);
    if (!channel) {
      channel = {
        kind,
        number,
        timesS: [],
        values: [],
        samples: 0,
        sampledS: 0,
        lastS: NaN,
        isDropped: false,
      };
      this.channels.set(key, channel);
    }
    return channel.isDropped ? undefined : channel;
  }

  private change(channel: Channel, timeS: number, value: number): void {
    if (channel.values[channel.values.length - 1] === value || channel.isDropped) return;
    channel.timesS.push(timeS);
    channel.values.push(value);
    if (++this.tally.changes <= LOG_LIMITS.changes) return;
    const busiest = this.tally.recordings
      .flatMap(({ channels }) => [...channels.values()])
      .reduce((a, b) => (b.values.length > a.values.length ? b : a));
    this.tally.changes -= busiest.values.length;
    Object.assign(busiest, { timesS: [], values: [], isDropped: true });
  }
}

/** Reads the whole messages at the start of some bytes, and gives how many bytes it is done with. */
export type Parser = (bytes: Uint8Array, isLast: boolean) => number;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** ASCII, ended by a zero or by its length. */
export function textAt(bytes: Uint8Array, at: number, length: number): string {
  let text = '';
  for (let i = at; i < at + length && bytes[i] > 0; i++) text += String.fromCharCode(bytes[i]);
  return text;
}

export type Getter = (view: DataView, at: number) => number;
export const uint8: Getter = (view, at) => view.getUint8(at);
/** For a field that is never needed, or that the log lacks. */
export const unread: Getter = () => NaN;
export const uint64At: Getter = (view, at) =>
  view.getUint32(at, true) + 2 ** 32 * view.getUint32(at + 4, true);
