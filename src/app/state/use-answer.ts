import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Message } from '../../model/message';
import type { PlannerApi } from '../../worker/planner';
import { messageOf } from '../words';
import { startPlanner } from './workers';

export type Question<Result> = (api: Remote<PlannerApi>) => Promise<Result>;

/** Asks a planner of its own whenever the question, which must be memoised, changes. Never gives an old answer. */
export function useAnswer<Result>(question?: Question<Result>): { result?: Result; fault?: Message } {
  const [answer, setAnswer] = useState<{ to?: Question<Result>; result?: Result; fault?: Message }>({});
  useEffect(() => {
    if (!question) return;
    const planner = startPlanner();
    void planner
      .ask(question)
      .then(
        (result) => setAnswer({ to: question, result }),
        (error: unknown) => setAnswer({ to: question, fault: messageOf(error) }),
      )
      .finally(planner.end);
    return planner.end;
  }, [question]);
  return question && answer.to === question ? answer : {};
}
