/** PX4's .ulg log. It describes its own topics, and has no checksums. */
import {
  Recording,
  textAt,
  uint64At,
  uint8,
  unread,
  viewOf,
  type Getter,
  type Parser,
  type Tally,
} from './recording';

const MAGIC = 'ULog\x01\x12\x35';
const FILE_HEADER_BYTES = 16;
const HEADER_BYTES = 3;
/** PX4 writes none as long, and a damaged length must not swallow what follows. */
const MOST_MESSAGE_BYTES = 8192;
const LOOK_AHEAD_BYTES = MOST_MESSAGE_BYTES + 2 * HEADER_BYTES;
const KINDS = new Set([...'BFIMPQARDLCSO'].map((letter) => letter.charCodeAt(0)));
const [FORMAT, SUBSCRIPTION, DATA] = [...'FAD'].map((letter) => letter.charCodeAt(0));
const MOST_FORMATS = 2000;
const MOST_FIELDS = 200;

const SET_ACTUATOR = 187;
const ACTUATORS = [1, 2, 3, 4, 5, 6];
const SERVOS_PER_BANK = 16;
const FIX_3D = 3;

const TYPES = new Map<string, [bytes: number, get: Getter]>([
  ['bool', [1, uint8]],
  ['char', [1, uint8]],
  ['uint8_t', [1, uint8]],
  ['int8_t', [1, unread]],
  ['uint16_t', [2, (view, at) => view.getUint16(at, true)]],
  ['int16_t', [2, unread]],
  ['uint32_t', [4, (view, at) => view.getUint32(at, true)]],
  ['int32_t', [4, (view, at) => view.getInt32(at, true)]],
  ['uint64_t', [8, uint64At]],
  ['int64_t', [8, unread]],
  ['float', [4, (view, at) => view.getFloat32(at, true)]],
  ['double', [8, (view, at) => view.getFloat64(at, true)]],
]);

interface Layout {
  fields: Map<string, { offset: number; bytes: number; count: number; get: Getter }>;
  /** Padding at the end is not logged. */
  leastBytes: number;
}

/** The topics that are read hold no other topics, so a layout ends at a type that is not known. */
function layoutOf(format: string): Layout {
  const layout: Layout = { fields: new Map(), leastBytes: 0 };
  let offset = 0;
  for (const field of format.split(';', MOST_FIELDS)) {
    const [, type = '', count = '1', name] = /^(\w+)(?:\[(\d+)\])? (\w+)$/.exec(field) ?? [];
    const known = TYPES.get(type);
    if (!known) break;
    const [bytes, get] = known;
    const end = offset + bytes * Number(count);
    if (!name.startsWith('_padding')) {
      layout.fields.set(name, { offset, bytes, count: Number(count), get });
      layout.leastBytes = end;
    }
    offset = end;
  }
  return layout;
}

type Handler = (view: DataView, at: number) => void;

function handlerFor(
  topic: string,
  instance: number,
  { fields }: Layout,
  log: Recording,
): Handler | undefined {
  const field = (name: string, index = 0): Getter => {
    const found = fields.get(name);
    if (!found || index >= found.count) return unread;
    return (view, at) => found.get(view, at + found.offset + index * found.bytes);
  };
  const timeUs = field('timestamp');
  const timeS: Getter = (view, at) => timeUs(view, at) / 1e6;

  if (topic === 'actuator_outputs') {
    const pulses = Array.from({ length: SERVOS_PER_BANK }, (_, i) => field('output', i));
    return (view, at) =>
      pulses.forEach((pulse, i) =>
        log.sample('servo', SERVOS_PER_BANK * instance + i + 1, timeS(view, at), pulse(view, at) || 0),
      );
  }
  if (instance > 0) return undefined;
  switch (topic) {
    case 'vehicle_global_position': {
      const [lon, lat] = ['lon', 'lat'].map((name) => field(name));
      return (view, at) => log.position('estimate', timeS(view, at), lon(view, at), lat(view, at));
    }
    case 'vehicle_gps_position': {
      const inDegrees = fields.has('latitude_deg');
      const [lon, lat] = (inDegrees ? ['longitude_deg', 'latitude_deg'] : ['lon', 'lat']).map((name) =>
        field(name),
      );
      const scale = inDegrees ? 1 : 1e7;
      const fix = field('fix_type');
      const unixUs = field('time_utc_usec');
      return (view, at) => {
        if (!(fix(view, at) >= FIX_3D)) return;
        log.position('receiver', timeS(view, at), lon(view, at) / scale, lat(view, at) / scale);
        if (unixUs(view, at) > 0) log.bootMs ??= unixUs(view, at) / 1000 - 1000 * timeS(view, at);
      };
    }
    case 'actuator_armed': {
      const armed = field('armed');
      return (view, at) => log.armed(timeS(view, at), armed(view, at) > 0);
    }
    case 'vehicle_command': {
      const command = field('command');
      const values = ACTUATORS.map((number) => field(`param${number}`));
      return (view, at) => {
        if (command(view, at) !== SET_ACTUATOR) return;
        for (const number of ACTUATORS) {
          // NaN leaves an actuator as it is.
          const value = values[number - 1](view, at);
          if (!(Math.abs(value) <= 1)) continue;
          log.event('actuator', number, timeS(view, at), value > 0);
          log.setup.switched.add(`actuator ${number}`);
        }
      };
    }
  }
}

export const isUlog = (start: Uint8Array): boolean => textAt(start, 0, MAGIC.length) === MAGIC;

export function ulogParser(tally: Tally): Parser {
  const log = new Recording(tally);
  const formats = new Map<string, string>();
  const topics = new Map<number, { leastBytes: number; handle?: Handler }>();
  const text = new TextDecoder();
  let isFirst = true;
  let isLost = false;

  function take(kind: number, bytes: Uint8Array, view: DataView, at: number, end: number): void {
    if (kind === DATA && end - at >= 2) {
      const topic = topics.get(view.getUint16(at, true));
      if (topic?.handle && end - at - 2 >= topic.leastBytes) topic.handle(view, at + 2);
    } else if (kind === FORMAT && formats.size < MOST_FORMATS) {
      const [topic, format = ''] = text.decode(bytes.subarray(at, end)).split(':', 2);
      formats.set(topic, format);
    } else if (kind === SUBSCRIPTION && end - at > 3) {
      const topic = text.decode(bytes.subarray(at + 3, end));
      const id = view.getUint16(at + 1, true);
      if (topics.has(id) || !formats.has(topic)) return;
      const layout = layoutOf(formats.get(topic)!);
      topics.set(id, { leastBytes: layout.leastBytes, handle: handlerFor(topic, bytes[at], layout, log) });
    }
  }

  return (bytes, isLast) => {
    const view = viewOf(bytes);
    const stop = bytes.length - (isLast ? HEADER_BYTES : LOOK_AHEAD_BYTES);
    let at = isFirst ? FILE_HEADER_BYTES : 0;
    isFirst = false;
    /** After damage, reading goes on only at data of about the size that its topic has. */
    const isData = (size: number): boolean => {
      if (bytes[at + 2] !== DATA || size < 2 || at + HEADER_BYTES + 2 > bytes.length) return false;
      const spareBytes = size - 2 - (topics.get(view.getUint16(at + HEADER_BYTES, true))?.leastBytes ?? NaN);
      return spareBytes >= 0 && spareBytes < 8 && size <= MOST_MESSAGE_BYTES;
    };
    while (at < stop) {
      const size = view.getUint16(at, true);
      const end = at + HEADER_BYTES + size;
      const isPlausible = isLost ? isData(size) : KINDS.has(bytes[at + 2]) && size <= MOST_MESSAGE_BYTES;
      if (isPlausible && end > bytes.length) break;
      isLost = !isPlausible || (end + 2 < bytes.length && !KINDS.has(bytes[end + 2]));
      if (isLost) {
        tally.damagedBytes++;
        at++;
      } else {
        take(bytes[at + 2], bytes, view, at + HEADER_BYTES, end);
        at = end;
      }
    }
    return at;
  };
}
