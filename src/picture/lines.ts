/** Many lines in two typed arrays, which cross between threads in a moment where nested arrays would stall the page. */
import { sum } from '../geometry/math';

type Pair = [number, number];

export interface Lines {
  /** Two numbers for each point. */
  numbers: Float64Array;
  /** Line i holds the points from `starts[i]` up to `starts[i + 1]`. */
  starts: Uint32Array;
}

export function packLines(lines: Pair[][]): Lines {
  const numbers = new Float64Array(2 * sum(lines, (line) => line.length));
  const starts = new Uint32Array(lines.length + 1);
  let count = 0;
  lines.forEach((line, i) => {
    for (const pair of line) {
      numbers[2 * count] = pair[0];
      numbers[2 * count++ + 1] = pair[1];
    }
    starts[i + 1] = count;
  });
  return { numbers, starts };
}

export const lineCount = ({ starts }: Lines): number => starts.length - 1;

export function lineAt({ numbers, starts }: Lines, index: number): Pair[] {
  const line: Pair[] = [];
  for (let i = starts[index]; i < starts[index + 1]; i++) line.push([numbers[2 * i], numbers[2 * i + 1]]);
  return line;
}
