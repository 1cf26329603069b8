import type { Warning } from '../model/message';

/** The place is latitude first, as map searches take it. */
export const warningLine = ({ message, at }: Warning): string =>
  `Warning: ${message}${at ? ` (${at[1].toFixed(6)}, ${at[0].toFixed(6)})` : ''}`;
