import { wrap, type Remote } from 'comlink';
import { carryInputErrors } from '../../worker/errors';
import type { PlannerApi } from '../../worker/planner';

carryInputErrors();

/** Copying a large job or route takes a while, and should not lengthen the task that asked for it. */
export const nextTask = (): Promise<void> => new Promise((resume) => setTimeout(resume));

/** `ask` fails if the worker dies, where Comlink alone would wait for ever. */
export function connected<Api>(worker: Worker, name: string) {
  const api = wrap<Api>(worker);
  const waiting = new Set<(error: Error) => void>();
  let death: Error | undefined;
  function die(): void {
    death = new Error(`The ${name} stopped running.`);
    for (const fail of waiting) fail(death);
  }
  worker.addEventListener('error', die);
  return {
    ask: <Result>(question: (api: Remote<Api>) => Promise<Result>): Promise<Result> =>
      new Promise((answer, fail) => {
        if (death) return fail(death);
        waiting.add(fail);
        void question(api)
          .then(answer, fail)
          .finally(() => waiting.delete(fail));
      }),
    end: (): void => worker.terminate(),
    /** As `end`, and what is still asked of it fails. */
    abandon(): void {
      worker.terminate();
      die();
    },
  };
}

export type Connection<Api> = ReturnType<typeof connected<Api>>;

export const startPlanner = (): Connection<PlannerApi> =>
  connected(new Worker(new URL('../../worker/planner.ts', import.meta.url), { type: 'module' }), 'planner');

/** One question to a planner of its own, which no edit cancels. */
export function askPlanner<Result>(question: (api: Remote<PlannerApi>) => Promise<Result>): Promise<Result> {
  const planner = startPlanner();
  return planner.ask(question).finally(planner.end);
}
