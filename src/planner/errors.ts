/** Bad input or an impossible job. The message is one sentence that says what to change. */
export class InputError extends Error {
  override name = 'InputError';

  /** Messages quote the user's text, which may hold line breaks or a terminal's control codes. */
  constructor(message: string) {
    super(message.replace(/\p{Cc}/gu, ' '));
  }
}
