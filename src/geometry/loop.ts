import { minBy } from './math';
import { distance, lerp, nearestOnSegment, type Point } from './point';
import { closed, type Ring } from './polygon';

/** A ring measured along its length, so that a place on it is one number. */
export class Loop {
  readonly points: Point[];
  readonly stationsM = [0];
  readonly lengthM: number;

  constructor(ring: Ring) {
    this.points = closed(ring);
    ring.forEach((point, i) => this.stationsM.push(this.stationsM[i] + distance(point, this.points[i + 1])));
    this.lengthM = this.stationsM[ring.length];
  }

  nearest(point: Point): { at: Point; stationM: number; gapM: number } {
    let best = { at: point, stationM: 0, gapM: Infinity };
    for (let i = 1; i < this.points.length; i++) {
      const at = nearestOnSegment(point, this.points[i - 1], this.points[i]);
      const gapM = distance(point, at);
      if (gapM < best.gapM)
        best = { at, gapM, stationM: this.stationsM[i - 1] + distance(this.points[i - 1], at) };
    }
    return best;
  }

  /** The shorter way between two stations: negative if that is backwards. */
  offsetM(fromM: number, toM: number): number {
    return toM - fromM - this.lengthM * Math.round((toM - fromM) / this.lengthM);
  }

  /** The path from a station, forwards or, if `byM` is negative, backwards. */
  stretch(fromM: number, byM: number): Point[] {
    if (byM < 0) return this.stretch(fromM + byM, -byM).reverse();
    const { points, stationsM, lengthM } = this;
    const startM = ((fromM % lengthM) + lengthM) % lengthM;
    let endM = startM + byM;
    let i = stationsM.findIndex((stationM) => stationM > startM);
    const at = (stationM: number): Point =>
      lerp(points[i - 1], points[i], (stationM - stationsM[i - 1]) / (stationsM[i] - stationsM[i - 1]));
    const path = [at(startM)];
    while (stationsM[i] < endM) {
      path.push(points[i++]);
      if (i === points.length) {
        i = 1;
        endM = endM - lengthM;
      }
    }
    return [...path, at(endM)];
  }
}

/** The nearest place on any of several loops. */
export const nearestOnLoops = (loops: readonly Loop[], point: Point) =>
  minBy(
    loops.map((loop) => ({ loop, ...loop.nearest(point) })),
    ({ gapM }) => gapM,
  );
