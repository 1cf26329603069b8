import { InputError } from '../planner/errors';

/** A failure on disk is the user's to mend, so it becomes a sentence. */
export function onDisk<Result>(action: () => Result, sentence: string): Result {
  try {
    return action();
  } catch {
    throw new InputError(sentence);
  }
}
