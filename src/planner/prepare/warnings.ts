import type { Plane } from '../../geometry/plane';
import type { Context } from '../context';
import type { Warning } from '../job';

export type Warn = Context['warn'];

/** Collects warnings into `warnings`, each once. */
export function warnInto(warnings: Warning[], plane: Plane): Warn {
  const seen = new Set<string>();
  return (code, message, at) => {
    const key = `${message}${at?.x},${at?.y}`;
    if (seen.has(key)) return;
    seen.add(key);
    warnings.push({ code, message, ...(at && { at: plane.toDegrees(at) }) });
  };
}

export const squareMetres = (areaM2: number): string =>
  `${areaM2 >= 10 ? Math.round(areaM2) : Number(areaM2.toPrecision(2))} m²`;
