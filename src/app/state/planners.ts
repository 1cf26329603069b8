/** The planners that follow the edits. They are kept from one edit to the next, since warm code plans twice as fast. */
import type { PlannerApi } from '../../worker/planner';
import { startPlanner, type Connection } from './workers';

export type Planner = Connection<PlannerApi>;

/** A planner that has not heeded a cancel by then is deep in a large job, and a new one is quicker. */
const PATIENCE_MS = 700;

interface Seat {
  planner?: Planner;
  /** Settles when the planner's present work has ended. */
  free: Promise<unknown>;
}

const seats: Seat[] = Array.from({ length: navigator.hardwareConcurrency > 1 ? 2 : 1 }, () => ({
  free: Promise.resolve(),
}));

export function tellPlanners(what: 'stop' | 'cancel', round: number): void {
  // One that has died is replaced when its work fails.
  for (const { planner } of seats) planner?.ask((api) => api[what](round)).catch(() => {});
}

/** Ends a planner that is stuck or has failed. Its work fails, and the next gets a new one. */
export function dismiss(planner?: Planner): void {
  for (const seat of seats) if (seat.planner === planner) seat.planner = undefined;
  planner?.abandon();
}

/** Has each planner do some work as soon as it has left its last. The work asks for its planner when it needs one. */
export function withEachPlanner(work: (planner: () => Planner) => Promise<void>): void {
  for (const seat of seats) {
    const timer = setTimeout(() => dismiss(seat.planner), PATIENCE_MS);
    seat.free = seat.free.then(() => {
      clearTimeout(timer);
      return work(() => (seat.planner ??= startPlanner()));
    });
  }
}
