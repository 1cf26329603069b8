import type { Plane } from '../../geometry/plane';
import { warningOf, type Warning } from '../../model/message';
import type { Context } from './context';

export type Warn = Context['warn'];

/** Collects warnings into `warnings`, each once. */
export function warnInto(warnings: Warning[], plane: Plane): Warn {
  const seen = new Set<string>();
  return (code, words, at) => {
    const warning = warningOf({ code, words, ...(at && { at: plane.toDegrees(at) }) });
    const key = `${warning.message}${at?.x},${at?.y}`;
    if (seen.has(key)) return;
    seen.add(key);
    warnings.push(warning);
  };
}
