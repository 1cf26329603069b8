import { distance, lerp, type Point } from './point';

const CELL_REACHES = 6;
const NONE: never[] = [];

/** Segments that come and go, found by a point within some reach of them. */
export class SegmentGrid<Segment extends { from: Point; to: Point }> {
  private readonly cells = new Map<number, Segment[]>();
  private readonly reachM: number;
  private readonly cellM: number;

  constructor(reachM: number) {
    this.reachM = reachM;
    this.cellM = CELL_REACHES * reachM;
  }

  private keyAt(x: number, y: number): number {
    // Far cells may share a key, which only adds to what is found.
    return (Math.floor(x / this.cellM) * 32749 + Math.floor(y / this.cellM)) | 0;
  }

  private keysOf({ from, to }: Segment): Set<number> {
    const keys = new Set<number>();
    const steps = Math.max(1, Math.ceil(distance(from, to) / (this.cellM / 2)));
    // Squares round points half a cell apart hold all that is in reach, and each meets at most four cells.
    const halfM = this.reachM + this.cellM / 4;
    for (let step = 0; step <= steps; step++) {
      const { x, y } = lerp(from, to, step / steps);
      keys.add(this.keyAt(x - halfM, y - halfM)).add(this.keyAt(x + halfM, y - halfM));
      keys.add(this.keyAt(x - halfM, y + halfM)).add(this.keyAt(x + halfM, y + halfM));
    }
    return keys;
  }

  add(segment: Segment): void {
    for (const key of this.keysOf(segment)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(segment);
      else this.cells.set(key, [segment]);
    }
  }

  remove(segment: Segment): void {
    for (const key of this.keysOf(segment)) {
      const cell = this.cells.get(key)!;
      cell.splice(cell.indexOf(segment), 1);
    }
  }

  /** All that are in reach of the point, and some that are not. */
  at({ x, y }: Point): readonly Segment[] {
    return this.cells.get(this.keyAt(x, y)) ?? NONE;
  }
}
