/** Comlink keeps only an error's name and message. Both ends call this, so that an InputError crosses whole. */
import { transferHandlers } from 'comlink';
import { InputError } from '../model/errors';
import type { Message } from '../model/message';

export function carryInputErrors(): void {
  const usual = transferHandlers.get('throw')!;
  transferHandlers.set('throw', {
    ...usual,
    serialize(thrown) {
      const { value } = thrown as { value: unknown };
      return value instanceof InputError ? [{ details: value.details }, []] : usual.serialize(thrown);
    },
    deserialize(sent) {
      const { details } = sent as { details?: Message };
      if (details) throw new InputError(details);
      return usual.deserialize(sent);
    },
  });
}
