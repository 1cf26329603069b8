import type { Route } from '../../model/route';

/** A search yields one of these every few tens of milliseconds, from its first route on. */
export interface SearchStep {
  /** 0 to 1. */
  progress: number;
  /** Rises whenever the best route changes. */
  version: number;
  /** Builds the best route so far. Calling it, or not, never changes the search. */
  route(): Route;
}

/** Runs some work to its end, and yields the same step whenever the work pauses. */
export function* showing<Result>(
  step: SearchStep,
  work: Generator<void, Result>,
): Generator<SearchStep, Result, void> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    yield step;
  }
}
