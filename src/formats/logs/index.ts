/** Autopilots' logs, read a piece at a time so that their size costs no memory. */
import { InputError, refusal } from '../../model/errors';
import type { FlightLog } from '../../model/flight-log';
import { warningOf, type Message } from '../../model/message';
import type { ByteSource } from '../text';
import { figure } from '../units';
import { dataflashParser, isDataflash } from './dataflash';
import { flightsIn } from './flights';
import { LOG_LIMITS, Tally } from './recording';
import { isTelemetry, telemetryParser } from './telemetry';
import { isUlog, ulogParser } from './ulog';

const PIECE_BYTES = 2 ** 20;
/** A log that was cut off ends in part of a message, which is no damage. */
const CUT_BYTES = 16;

const FORMATS = [
  { format: 'ulg', begins: isUlog, parser: ulogParser },
  { format: 'bin', begins: isDataflash, parser: dataflashParser },
  { format: 'tlog', begins: isTelemetry, parser: telemetryParser },
] as const;

async function bytesOf(file: ByteSource, start: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, Math.min(file.size, start + PIECE_BYTES)).arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be read: copy it from the card or the drone again.`);
  }
}

function checkLimits(name: string, { positions, recordings }: Tally, flights = 0): void {
  if (positions > LOG_LIMITS.positions || Math.max(recordings.length, flights) > LOG_LIMITS.flights)
    throw refusal(
      'log-too-long',
      `${name} has over ${figure(LOG_LIMITS.positions)} positions or ${figure(LOG_LIMITS.flights)} flights: choose the logs of one day's work.`,
    );
}

function cautions({ name, format }: Pick<FlightLog, 'name' | 'format'>, { damagedBytes }: Tally): Message[] {
  const all = [
    damagedBytes > CUT_BYTES && {
      code: 'log-damaged',
      words: `${figure(damagedBytes)} bytes of ${name} are damaged, and were passed over.`,
    },
    format === 'ulg' && {
      code: 'log-untested',
      words: `Reading PX4 logs is untested on a real spraying flight: check the track of ${name} against what you saw.`,
    },
  ];
  return all.filter((caution) => caution !== false);
}

/** Reads an ArduPilot .BIN, a .tlog or a PX4 .ulg. Progress runs from 0 to 1. */
export async function readLog(file: ByteSource, onProgress?: (share: number) => void): Promise<FlightLog> {
  const { name, size } = file;
  if (size > LOG_LIMITS.fileBytes)
    throw refusal(
      'log-too-long',
      `${name} is over the ${LOG_LIMITS.fileBytes / 1e9} GB limit for a log: choose the logs of one day's work.`,
    );
  let bytes = await bytesOf(file, 0);
  // Its name decides only where its first bytes are damaged.
  const reader =
    FORMATS.find(({ begins }) => begins(bytes)) ??
    FORMATS.find(({ format }) => name.toLowerCase().endsWith(`.${format}`));
  if (!reader)
    throw refusal(
      'not-a-log',
      `${name} is not a flight log: choose an ArduPilot .BIN or .tlog, or a PX4 .ulg.`,
    );

  const tally = new Tally();
  const parse = reader.parser(tally);
  for (let at = 0; ; bytes = await bytesOf(file, at)) {
    const isLast = bytes.length < PIECE_BYTES || at + bytes.length >= size;
    at += parse(bytes, isLast);
    checkLimits(name, tally);
    onProgress?.(isLast ? 1 : at / size);
    if (isLast) break;
  }

  const flights = tally.recordings.flatMap(flightsIn);
  checkLimits(name, tally, flights.length);
  if (flights.length === 0)
    throw refusal(
      'log-without-flight',
      `${name} holds no positions of an armed drone: choose the log that was written during the flight.`,
    );
  const { format } = reader;
  return { name, format, flights, warnings: cautions({ name, format }, tally).map(warningOf) };
}
