let shown = '';

/** One line on a terminal, written over the last; an empty one wipes it. */
export function showProgress(line: string): void {
  if (!process.stderr.isTTY || line === shown) return;
  shown = line;
  process.stderr.write(`\r\x1b[K${line}`);
}

export const inPercent = (doing: string, share: number): string => `${doing}: ${Math.floor(100 * share)}%`;
