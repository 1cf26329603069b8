/** The graph that Classic and Optimised walk. */
import type { Loop } from '../../../geometry/loop';
import type { Point } from '../../../geometry/point';

/** A place on a headland. */
export interface Mark {
  at: Point;
  loop: Loop;
  stationM: number;
  /** The corners of a curved lane that starts here. */
  bends?: Point[];
}

export type Lane = [Mark, Mark];

export const bothWays = (lanes: Lane[]): Lane[] =>
  lanes.flatMap(([a, b]): Lane[] => [
    [a, b],
    [b, a],
  ]);

/** Headland loops and the lanes that join them into one connected graph. */
export interface Block {
  loops: Loop[];
  lanes: Lane[];
}
