import { inWords, type Message, type Words } from './message';

/** Bad input or an impossible job. The message is one sentence that says what to change. */
export class InputError extends Error {
  override name = 'InputError';
  /** The message as data. */
  readonly details: Message;

  constructor(message: string | Message) {
    const details = typeof message === 'string' ? { code: 'bad-input', words: message } : message;
    // Messages quote the user's text, which may hold line breaks or a terminal's control codes.
    super(inWords(details.words).replace(/\p{Cc}/gu, ' '));
    this.details = details;
  }
}

export const refusal = (code: string, words: Words, more: Pick<Message, 'at' | 'mend'> = {}): InputError =>
  new InputError({ code, words, ...more });
