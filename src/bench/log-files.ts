/** Made-up logs in each format, for the benchmark and the tests. */
import { CHECKSUM_SEEDS, checksumOf } from '../formats/logs/telemetry';
import { planeAt, type LonLat } from '../geometry/plane';
import { distance, lerp } from '../geometry/point';
import type { Leg } from '../model/plan';

export interface Moment {
  /** Since the autopilot was switched on. */
  timeS: number;
  at: LonLat;
  speedMps: number;
  isOn: boolean;
}

export interface LogOptions {
  wiring?: 'sprayer' | 'servo' | 'relay';
  /** The servo or relay. */
  output?: number;
  /** Whether the log holds the mission and the parameters. */
  tellsWiring?: boolean;
  bootMs?: number;
  /** Messages of no interest, between each two moments. */
  filler?: number;
}

export const BOOT_MS = Date.UTC(2026, 4, 12, 9, 30);
const STEP_S = 0.1;

/** Legs flown at a steady speed. */
export function momentsAlong(legs: Pick<Leg, 'points' | 'spray'>[], speedMps = 2, startS = 60): Moment[] {
  const plane = planeAt(legs[0].points[0]);
  const moments: Moment[] = [];
  let alongM = 0;
  for (const { points, spray } of legs) {
    const line = points.map(plane.toMetres);
    for (let i = 1; i < line.length; i++) {
      const lengthM = distance(line[i - 1], line[i]);
      for (; alongM < lengthM; alongM += speedMps * STEP_S) {
        const at = plane.toDegrees(lerp(line[i - 1], line[i], alongM / lengthM));
        moments.push({ timeS: startS + STEP_S * moments.length, at, speedMps, isOn: spray });
      }
      alongM -= lengthM;
    }
  }
  return moments;
}

const WRITERS: Record<string, [bytes: number, write: (buffer: Buffer, value: number, at: number) => void]> = {
  B: [1, (buffer, value, at) => buffer.writeUInt8(value, at)],
  H: [2, (buffer, value, at) => buffer.writeUInt16LE(value, at)],
  I: [4, (buffer, value, at) => buffer.writeUInt32LE(Math.round(value) % 2 ** 32, at)],
  L: [4, (buffer, value, at) => buffer.writeInt32LE(Math.round(value * 1e7), at)],
  f: [4, (buffer, value, at) => buffer.writeFloatLE(value, at)],
  d: [8, (buffer, value, at) => buffer.writeDoubleLE(value, at)],
  Q: [8, (buffer, value, at) => buffer.writeBigUInt64LE(BigInt(Math.round(value)), at)],
};
const TEXT_BYTES: Record<string, number> = { n: 4, N: 16, Z: 64 };
const sizeOf = (letters: string): number =>
  [...letters].reduce((bytes, letter) => bytes + (TEXT_BYTES[letter] ?? WRITERS[letter][0]), 0);

/** Little-endian, by the letters of ArduPilot's formats. */
function packed(letters: string, ...values: (number | string)[]): Buffer {
  const buffer = Buffer.alloc(sizeOf(letters));
  let at = 0;
  values.forEach((value, i) => {
    if (typeof value === 'string') buffer.write(value, at);
    else WRITERS[letters[i]][1](buffer, value, at);
    at += sizeOf(letters[i]);
  });
  return buffer;
}

function wiringOf({ wiring = 'sprayer', output = wiring === 'relay' ? 0 : 9 }: LogOptions) {
  const pumpUs = ({ isOn, speedMps, timeS }: Moment): number => {
    if (wiring === 'servo') return isOn ? 2000 : 1000;
    return 1100 + (isOn ? Math.round(80 * speedMps + (timeS % 9)) : 0);
  };
  const pulseUs = (servo: number, moment: Moment): number => {
    if (servo <= 4) return 1500 + Math.round(90 * Math.sin(servo * moment.timeS));
    return servo === output && wiring !== 'relay' ? pumpUs(moment) : 0;
  };
  return {
    wiring,
    output,
    command: { sprayer: 216, servo: 183, relay: 181 }[wiring],
    pulses: (moment: Moment, count: number) =>
      Array.from({ length: count }, (_, i) => pulseUs(i + 1, moment)),
  };
}

const DATAFLASH = {
  POS: ['QLLf', 'TimeUS,Lat,Lng,Alt'],
  GPS: ['QBBIHLL', 'TimeUS,I,Status,GMS,GWk,Lat,Lng'],
  RCOU: [`Q${'H'.repeat(14)}`, `TimeUS,${Array.from({ length: 14 }, (_, i) => `C${i + 1}`).join()}`],
  RELY: ['QBB', 'TimeUS,Instance,State'],
  CMD: ['QHf', 'TimeUS,CId,Prm1'],
  PARM: ['QNf', 'TimeUS,Name,Value'],
  EV: ['QB', 'TimeUS,Id'],
  IMU: ['Qffffff', 'TimeUS,GyrX,GyrY,GyrZ,AccX,AccY,AccZ'],
};

export function dataflashOf(moments: Moment[], options: LogOptions = {}): Buffer {
  const { tellsWiring = true, bootMs = BOOT_MS, filler = 1 } = options;
  const { wiring, output, command, pulses } = wiringOf(options);
  const names = Object.keys(DATAFLASH) as (keyof typeof DATAFLASH)[];
  const message = (name: keyof typeof DATAFLASH, ...values: (number | string)[]): Buffer =>
    packed(`BBB${DATAFLASH[name][0]}`, 0xa3, 0x95, names.indexOf(name), ...values);
  const parts = names.map((name, type) =>
    packed('BBBBBnNZ', 0xa3, 0x95, 128, type, 3 + sizeOf(DATAFLASH[name][0]), name, ...DATAFLASH[name]),
  );
  if (tellsWiring) parts.push(message('CMD', 0, command, output));
  if (tellsWiring && wiring === 'sprayer') parts.push(message('PARM', 0, `SERVO${output}_FUNCTION`, 22));
  const padding = Buffer.concat(Array<Buffer>(filler).fill(message('IMU')));
  moments.forEach((moment, i) => {
    const { timeS, at, isOn } = moment;
    const gpsMs = bootMs + 1000 * timeS + 18_000 - Date.UTC(1980, 0, 6);
    const weekMs = 604_800_000;
    parts.push(
      message('POS', 1e6 * timeS, at[1], at[0], 3),
      message('GPS', 1e6 * timeS, 0, 6, gpsMs % weekMs, Math.floor(gpsMs / weekMs), at[1], at[0]),
      message('RCOU', 1e6 * timeS, ...pulses(moment, 14)),
      padding,
    );
    if (wiring === 'relay' && isOn !== (moments[i - 1]?.isOn ?? false))
      parts.push(message('RELY', 1e6 * (timeS - STEP_S / 2), output, Number(isOn)));
  });
  return Buffer.concat([...parts, message('EV', 1e6 * (moments.at(-1)!.timeS + 1), 11)]);
}

export function telemetryOf(
  moments: Moment[],
  options: LogOptions & { system?: number; version?: 1 | 2 } = {},
): Buffer {
  const { tellsWiring = true, bootMs = BOOT_MS, filler = 1, system = 1, version = 2 } = options;
  const { wiring, output, command, pulses } = wiringOf(options);
  function packet(timeS: number, id: number, whole: Buffer): Buffer {
    const payload = version === 1 ? whole : whole.subarray(0, Math.max(1, whole.findLastIndex(Boolean) + 1));
    const header =
      version === 1
        ? packed('BBBBBB', 0xfe, payload.length, 0, system, 1, id)
        : packed('BBBBBBBHB', 0xfd, payload.length, 0, 0, 0, system, 1, id, 0);
    const body = Buffer.concat([header, payload]);
    const checksum = checksumOf(body.subarray(1), CHECKSUM_SEEDS.get(id) ?? 0);
    return Buffer.concat([packed('Q', 1000 * bootMs + 1e6 * timeS).reverse(), body, packed('H', checksum)]);
  }
  const heartbeat = (timeS: number, mode: number): Buffer =>
    packet(timeS, 0, packed('IBBBBB', 3, 2, 3, mode, 4, 3));
  const parts = [heartbeat(0, 128)];
  if (tellsWiring)
    parts.push(packet(0, 73, packed('ffffLLfHHB', output, 0, 0, 0, 0, 0, 0, 2, command, system)));
  if (tellsWiring && wiring === 'sprayer')
    parts.push(packet(0, 22, packed('fHHN', 22, 1, 0, `SERVO${output}_FUNCTION`)));
  const padding = Buffer.concat(Array<Buffer>(filler).fill(packet(0, 30, Buffer.alloc(28, 1))));
  for (const moment of moments) {
    const { timeS, at, isOn } = moment;
    const all = pulses(moment, 16);
    parts.push(
      packet(timeS, 33, packed('ILLIIHHHH', 1000 * timeS, at[1], at[0])),
      packet(timeS, 36, packed('IHHHHHHHHBHHHHHHHH', 1e6 * timeS, ...all.slice(0, 8), 0, ...all.slice(8))),
      padding,
    );
    if (wiring === 'relay')
      parts.push(packet(timeS, 376, packed('IHH', 1000 * timeS, Number(isOn) << output, 1 << output)));
  }
  return Buffer.concat([...parts, heartbeat(moments.at(-1)!.timeS + 1, 0)]);
}

const ULOG = {
  vehicle_global_position: [
    'Qddf',
    'uint64_t timestamp;double lat;double lon;float alt;uint8_t[4] _padding0;',
  ],
  vehicle_gps_position: [
    'QQddB',
    'uint64_t timestamp;uint64_t time_utc_usec;double latitude_deg;double longitude_deg;uint8_t fix_type;',
  ],
  vehicle_command: [
    'QddffffI',
    'uint64_t timestamp;double param5;double param6;float param1;float param2;float param3;float param4;uint32_t command;',
  ],
  actuator_armed: ['QB', 'uint64_t timestamp;bool armed;'],
  sensor_combined: ['Qffffff', 'uint64_t timestamp;float[3] gyro_rad;float[3] accelerometer_m_s2;'],
};

/** The pump is on actuator 1. */
export function ulogOf(moments: Moment[], { bootMs = BOOT_MS, filler = 1 }: LogOptions = {}): Buffer {
  const topics = Object.keys(ULOG) as (keyof typeof ULOG)[];
  const message = (kind: string, ...body: Buffer[]): Buffer =>
    Buffer.concat([packed('HB', Buffer.concat(body).length, kind), ...body]);
  const data = (topic: keyof typeof ULOG, ...values: number[]): Buffer =>
    message('D', packed(`H${ULOG[topic][0]}`, topics.indexOf(topic), ...values));
  const parts = [
    packed('QQ', 'ULog\x01\x12\x35\x01', 0),
    ...topics.map((topic) => message('F', Buffer.from(`${topic}:${ULOG[topic][1]}`))),
    ...topics.map((topic, id) => message('A', packed('BH', 0, id), Buffer.from(topic))),
    data('actuator_armed', 1e6 * moments[0].timeS, 1),
  ];
  const padding = Buffer.concat(Array<Buffer>(filler).fill(data('sensor_combined')));
  moments.forEach(({ timeS, at, isOn }, i) => {
    parts.push(
      data('vehicle_global_position', 1e6 * timeS, at[1], at[0], 3),
      data('vehicle_gps_position', 1e6 * timeS, 1000 * bootMs + 1e6 * timeS, at[1], at[0], 6),
      padding,
    );
    if (isOn !== moments[i - 1]?.isOn)
      parts.push(
        data('vehicle_command', 1e6 * (timeS - STEP_S / 2), NaN, NaN, isOn ? 1 : -1, NaN, NaN, NaN, 187),
      );
  });
  return Buffer.concat([...parts, data('actuator_armed', 1e6 * (moments.at(-1)!.timeS + 1), 0)]);
}
