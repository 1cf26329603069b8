/** ArduPilot's onboard .BIN log. It describes its own messages, and has no checksums. */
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

const MARK = [0xa3, 0x95];
const HEADER_BYTES = 3;
const FORMAT_TYPE = 128;
const FORMAT_BYTES = 89;
/** The longest message, and the mark of the next. */
const LOOK_AHEAD_BYTES = 255 + MARK.length;

const ARMED_EVENT = 10;
const DISARMED_EVENT = 11;
const FIX_3D = 3;
const GPS_EPOCH_MS = Date.UTC(1980, 0, 6);
const WEEK_MS = 7 * 86_400_000;
/** GPS time has led UTC by this since 2017. */
const LEAP_MS = 18_000;

const int32: Getter = (view, at) => view.getInt32(at, true);

/** Each letter of a format: its size, and how to read it if it is ever needed. */
const LETTERS: Partial<Record<string, [bytes: number, get: Getter]>> = {
  b: [1, (view, at) => view.getInt8(at)],
  B: [1, uint8],
  M: [1, uint8],
  h: [2, (view, at) => view.getInt16(at, true)],
  H: [2, (view, at) => view.getUint16(at, true)],
  i: [4, int32],
  I: [4, (view, at) => view.getUint32(at, true)],
  L: [4, (view, at) => int32(view, at) / 1e7],
  f: [4, (view, at) => view.getFloat32(at, true)],
  d: [8, (view, at) => view.getFloat64(at, true)],
  Q: [8, uint64At],
  q: [8, unread],
  c: [2, unread],
  C: [2, unread],
  g: [2, unread],
  e: [4, unread],
  E: [4, unread],
  n: [4, unread],
  N: [16, unread],
  Z: [64, unread],
  a: [64, unread],
};

type Columns = Map<string, { offset: number; get: Getter }>;
type Handler = (view: DataView, at: number, bytes: Uint8Array) => void;

/** Undefined if the letters do not add up to the message's length, as in a damaged description. */
function columnsOf(letters: string, names: string[], length: number): Columns | undefined {
  const columns: Columns = new Map();
  let offset = HEADER_BYTES;
  for (const [i, letter] of [...letters].entries()) {
    const [bytes, get] = LETTERS[letter] ?? [NaN, unread];
    columns.set(names[i], { offset, get });
    offset += bytes;
  }
  return offset === length ? columns : undefined;
}

function handlerFor(message: string, columns: Columns, log: Recording): Handler | undefined {
  const column = (name: string): Getter => {
    const { offset, get } = columns.get(name) ?? { offset: 0, get: unread };
    return (view, at) => get(view, at + offset);
  };
  const timeUs = column('TimeUS');
  const timeS: Getter = (view, at) => timeUs(view, at) / 1e6;
  const lon = column('Lng');
  const lat = column('Lat');

  switch (message) {
    case 'POS':
      return (view, at) => log.position('estimate', timeS(view, at), lon(view, at), lat(view, at));
    case 'GPS': {
      const [receiver, status, week, weekMs] = ['I', 'Status', 'GWk', 'GMS'].map(column);
      return (view, at) => {
        if (receiver(view, at) > 0 || !(status(view, at) >= FIX_3D)) return;
        log.position('receiver', timeS(view, at), lon(view, at), lat(view, at));
        if (!(week(view, at) > 0)) return;
        const nowMs = GPS_EPOCH_MS + week(view, at) * WEEK_MS + weekMs(view, at) - LEAP_MS;
        log.bootMs ??= nowMs - 1000 * timeS(view, at);
      };
    }
    case 'RCOU':
    case 'RCO2':
    case 'RCO3': {
      const servos = [...columns.keys()]
        .filter((name) => /^C\d+$/.test(name))
        .map((name) => ({ number: Number(name.slice(1)), pulse: column(name) }));
      return (view, at) => {
        const nowS = timeS(view, at);
        for (const { number, pulse } of servos) log.sample('servo', number, nowS, pulse(view, at));
      };
    }
    case 'RELY': {
      const [relay, state] = ['Instance', 'State'].map(column);
      return (view, at) => log.event('relay', relay(view, at), timeS(view, at), state(view, at) > 0);
    }
    case 'EV': {
      const id = column('Id');
      return (view, at) => {
        const event = id(view, at);
        if (event === ARMED_EVENT || event === DISARMED_EVENT)
          log.armed(timeS(view, at), event === ARMED_EVENT);
      };
    }
    case 'ARM': {
      const state = column('ArmState');
      return (view, at) => log.armed(timeS(view, at), state(view, at) > 0);
    }
    case 'CMD':
    case 'MISE': {
      const [command, first] = ['CId', 'Prm1'].map(column);
      return (view, at) => log.setup.missionItem(command(view, at), first(view, at));
    }
    case 'PARM': {
      const nameAt = columns.get('Name')?.offset ?? 0;
      const value = column('Value');
      return (view, at, bytes) => log.setup.parameter(textAt(bytes, at + nameAt, 16), value(view, at));
    }
  }
}

export const isDataflash = (start: Uint8Array): boolean => start[0] === MARK[0] && start[1] === MARK[1];

export function dataflashParser(tally: Tally): Parser {
  const log = new Recording(tally);
  const lengths = new Uint8Array(256);
  const handlers = Array<Handler | undefined>(256).fill(undefined);
  lengths[FORMAT_TYPE] = FORMAT_BYTES;
  handlers[FORMAT_TYPE] = (_, at, bytes) => {
    const type = bytes[at + 3];
    const length = bytes[at + 4];
    if (type === FORMAT_TYPE || length < HEADER_BYTES) return;
    const columns = columnsOf(textAt(bytes, at + 9, 16), textAt(bytes, at + 25, 64).split(','), length);
    lengths[type] = length;
    handlers[type] = columns && handlerFor(textAt(bytes, at + 5, 4), columns, log);
  };

  return (bytes, isLast) => {
    const view = viewOf(bytes);
    const isMarked = (at: number): boolean => bytes[at] === MARK[0] && bytes[at + 1] === MARK[1];
    const stop = bytes.length - (isLast ? HEADER_BYTES : LOOK_AHEAD_BYTES);
    let at = 0;
    while (at < stop) {
      const end = at + (isMarked(at) ? lengths[bytes[at + 2]] : 0);
      if (end > bytes.length) break;
      // A message counts only if the next begins where it ends.
      if (end > at && (isMarked(end) || end + MARK.length > bytes.length)) {
        handlers[bytes[at + 2]]?.(view, at, bytes);
        at = end;
      } else {
        // Flash memory that was never written is no damage.
        if (bytes[at] !== 0 && bytes[at] !== 0xff) tally.damagedBytes++;
        at++;
      }
    }
    return at;
  };
}
