import { open } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { writeJob } from '../formats/job-file';
import { readLog } from '../formats/logs';
import { readPlan, snakeCased, withJobDetails } from '../formats/plan-file';
import { minutes, percent } from '../formats/units';
import { InputError } from '../model/errors';
import type { FlightLog } from '../model/flight-log';
import type { Flown, Review, ReviewedFlight, SortieMark } from '../model/review';
import { reviewFlights } from '../review';
import { outputName } from '../review/pump';
import { checkOut, readText, sizeOf, writeText } from './disk';
import { withJobChanges, type JobFlags } from './job-flags';
import { inPercent, showProgress } from './progress';
import { warningLine } from './warnings';

export interface ReviewFlags extends JobFlags {
  json?: boolean;
  rest?: string;
  out?: string;
  flown?: string;
  stopped?: string[];
  pump?: string;
}

const MOST_SORTIES = 100_000;

async function logAt(path: string): Promise<FlightLog> {
  const slice = (start: number, end: number) => ({
    async arrayBuffer(): Promise<ArrayBuffer> {
      const file = await open(path);
      try {
        const { buffer, bytesRead } = await file.read(new Uint8Array(end - start), 0, end - start, start);
        return buffer.buffer.slice(0, bytesRead);
      } finally {
        await file.close();
      }
    },
  });
  try {
    const file = { name: path, size: sizeOf(path), slice };
    return await readLog(file, (share) => showProgress(inPercent(`Reading ${basename(path)}`, share)));
  } finally {
    showProgress('');
  }
}

function flownIn(text: string): SortieMark[] {
  return text.split(',').flatMap((part) => {
    const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part) ?? [];
    const count = Number(last) - Number(first) + 1;
    if (!(count > 0 && count <= MOST_SORTIES))
      throw new InputError(`--flown must be sorties such as 1,2 or 1-4, not ${text}.`);
    return Array.from({ length: count }, (_, i) => ({ sortie: Number(first) + i }));
  });
}

function stopIn(text: string): SortieMark {
  const [, sortie, lon, lat] = /^(\d+)@(-?[\d.]+),\s*(-?[\d.]+)$/.exec(text)?.map(Number) ?? [];
  if (Math.abs(lon) <= 180 && Math.abs(lat) < 90) return { sortie, stoppedAt: [lon, lat] };
  throw new InputError(
    `--stopped must be a sortie, a longitude and a latitude, such as 3@11.52,52.13, not ${text}.`,
  );
}

function pumpIn(text: string): Flown['pump'] {
  const [, kind, number] = /^(servo|relay|actuator)[ :-]?(\d+)$/.exec(text) ?? [];
  if (kind) return { kind: kind as 'servo' | 'relay' | 'actuator', number: Number(number) };
  throw new InputError(`--pump must be an output such as servo9, relay0 or actuator1, not ${text}.`);
}

function flightLine({ log, sortie, pump, timeS, sprayM, litres }: ReviewedFlight): string {
  const title =
    log === undefined
      ? `Sortie ${sortie}, as planned`
      : `${log}${pump ? `, pump on ${outputName(pump)}` : ''}`;
  return `${title}: ${minutes(timeS)}, ${sprayM.toFixed(0)} m sprayed, about ${litres.toFixed(2)} L`;
}

function report({ summary, flights, warnings, rest }: Review): string[] {
  const { coverage, missedM2, sliverM2, sprayedM2, offTargetM2, underHalfDose, overDoubleDose } = summary;
  return [
    `${percent(coverage, 2)} of reachable weeds sprayed, ${missedM2.toFixed(1)} m² missed`,
    `${sprayedM2.toFixed(0)} m² swept, ${offTargetM2.toFixed(0)} m² of it off target`,
    `Dose: under half on ${percent(underHalfDose)} of the weeds, over double on ${percent(overDoubleDose)}`,
    ...flights.map(flightLine),
    rest
      ? `Left to fly: ${(missedM2 - sliverM2).toFixed(1)} m², without ${sliverM2.toFixed(1)} m² of slivers`
      : 'Nothing is left to fly.',
    ...warnings.map(warningLine),
  ];
}

const asJson = ({ summary, flights, warnings, rest }: Review): object => ({
  ...snakeCased(summary),
  is_done: !rest,
  flights: flights.map((flight) => snakeCased({ ...flight, track: undefined, runs: undefined })),
  warnings: warnings.map(({ code, message, at }) => ({ code, message, at })),
});

export async function reviewCommand(path: string, logPaths: string[], flags: ReviewFlags): Promise<void> {
  const marks = [...(flags.flown ? flownIn(flags.flown) : []), ...(flags.stopped ?? []).map(stopIn)];
  const pump = flags.pump === undefined ? undefined : pumpIn(flags.pump);
  if (flags.rest) checkOut(flags.rest, [path, ...logPaths, flags.out]);
  // The plan may be written over itself, since it only gains a record.
  if (flags.out) checkOut(flags.out, logPaths);
  if (flags.rest && flags.out && resolve(flags.rest) === resolve(flags.out))
    throw new InputError('--rest and --out name the same file: give each its own.');
  const text = readText(path);
  const plan = readPlan(text, path);
  const job = withJobChanges(plan.job, flags);
  const logs: FlightLog[] = [];
  for (const logPath of logPaths) logs.push(await logAt(logPath));

  const review = reviewFlights({ ...plan, job }, { logs, marks, pump });
  const { rest, sprayed } = review;
  // With nothing left the job has no weeds, so that an earlier file cannot pass for what is left now.
  if (flags.rest)
    writeText(
      flags.rest,
      writeJob(rest?.job ?? { ...job, patches: [], record: undefined }, rest?.settings ?? plan.settings),
    );
  if (flags.out)
    writeText(
      flags.out,
      withJobDetails(text, { products: job.products, record: { ...job.record, sprayed } }),
    );
  console.log(flags.json ? JSON.stringify(asJson(review), null, 2) : report(review).join('\n'));
}
