/** The planners that follow the edits. They are kept from one edit to the next, since warm code plans twice as fast. */
import type { PlannerApi } from '../../worker/planner';
import { startPlanner, type Connection } from './workers';

export type Planner = Connection<PlannerApi>;

/** A planner that has not heeded a cancel by then is deep in a large job, and a new one is quicker. */
const PATIENCE_MS = 700;

interface Seat {
  planner?: Planner;
  /** Settles when the planner's present work has ended; undefined while it has none. */
  busy?: Promise<void>;
}

const seats: Seat[] = Array.from({ length: navigator.hardwareConcurrency > 1 ? 2 : 1 }, () => ({}));

export function tellPlanners(what: 'stop' | 'cancel', round: number): void {
  // One that has died is replaced when its work fails.
  for (const { planner } of seats) planner?.ask((api) => api[what](round)).catch(() => {});
}

/** Ends a planner that is stuck or has failed. Its work fails, and the next gets a new one. */
export function dismiss(planner?: Planner): void {
  for (const seat of seats) if (seat.planner === planner) seat.planner = undefined;
  planner?.abandon();
}

async function leftOrDismissed(seat: Seat): Promise<void> {
  const timer = setTimeout(() => dismiss(seat.planner), PATIENCE_MS);
  await seat.busy;
  clearTimeout(timer);
}

/** Has each planner do some work as soon as it has left its last. The work asks for its planner when it needs one. */
export function withEachPlanner(work: (planner: () => Planner) => Promise<void>): void {
  for (const seat of seats) {
    const start = (): Promise<void> => work(() => (seat.planner ??= startPlanner()));
    // An idle planner starts at once, before the page has redrawn itself.
    const busy = (seat.busy ? leftOrDismissed(seat).then(start) : start()).finally(() => {
      if (seat.busy === busy) seat.busy = undefined;
    });
    seat.busy = busy;
  }
}
