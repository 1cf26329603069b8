/** The reviewer's Comlink API. Logs stay here once read, and only packed lines go back to the page. */
import { expose } from 'comlink';
import { readLog } from '../formats/logs';
import { readPlan } from '../formats/plan-file';
import { InputError } from '../model/errors';
import type { FlightLog } from '../model/flight-log';
import type { Message } from '../model/message';
import type { Flown, Review, ReviewedFlight } from '../model/review';
import { packLines, type Lines } from '../picture/lines';
import { logCheckFor, reviewFlights } from '../review';
import { carryInputErrors } from './errors';

export interface LogEntry {
  id: string;
  file: File;
}

export interface PackedReview extends Pick<Review, 'summary' | 'warnings' | 'sprayed'> {
  flights: Omit<ReviewedFlight, 'track' | 'runs'>[];
  lines: Record<'track' | 'runs' | 'missed' | 'strays' | 'little' | 'right' | 'much', Lines>;
  doseCellM: number;
  /** `Review.rest`, as JSON. */
  rest?: string;
}

export interface Reviewed {
  /** Absent if every log was refused and no sortie is marked. */
  review?: PackedReview;
  /** By the id of the log. */
  refusals: Partial<Record<string, Message>>;
}

const read = new Map<string, FlightLog>();

function packed({ summary, warnings, sprayed, flights, missed, strays, dose, rest }: Review): PackedReview {
  return {
    summary,
    warnings,
    sprayed,
    flights: flights.map((flight) => ({ ...flight, track: undefined, runs: undefined })),
    lines: {
      track: packLines(flights.flatMap(({ track }) => track)),
      runs: packLines(flights.flatMap(({ runs }) => runs)),
      missed: packLines(missed.flat()),
      strays: packLines(strays.flat()),
      little: packLines(dose.rows.little),
      right: packLines(dose.rows.right),
      much: packLines(dose.rows.much),
    },
    doseCellM: dose.cellM,
    rest: rest && JSON.stringify(rest),
  };
}

const api = {
  /** A log that is refused does not hold up the others. */
  async review(
    planFile: Blob,
    entries: LogEntry[],
    { marks = [], pump }: Omit<Flown, 'logs'>,
    report: (id: string, share: number) => void,
  ): Promise<Reviewed> {
    for (const id of read.keys()) if (!entries.some((entry) => entry.id === id)) read.delete(id);
    const plan = readPlan(await planFile.text());
    const check = logCheckFor(plan, pump);
    const logs: FlightLog[] = [];
    const refusals: Reviewed['refusals'] = {};
    for (const { id, file } of entries) {
      try {
        const log = read.get(id) ?? (await readLog(file, (share) => report(id, share)));
        read.set(id, log);
        check(log);
        logs.push(log);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusals[id] = error.details;
      }
    }
    if (logs.length + marks.length === 0) return { refusals };
    return { refusals, review: packed(reviewFlights(plan, { logs, marks, pump })) };
  },
};

export type ReviewerApi = typeof api;
carryInputErrors();
expose(api);
