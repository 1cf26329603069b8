/** Bad input or an impossible job. The message is one sentence that says what to change. */
export class InputError extends Error {
  override name = 'InputError';
}
