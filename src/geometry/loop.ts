import { lastAtOrBelow, minBy } from './math';
import { distance, distanceToSegment, lerp, nearestOnSegment, type Point } from './point';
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
    const { points } = this;
    let side = 0;
    let gapM = Infinity;
    for (let i = 0; i < points.length - 1; i++) {
      const toSideM = distanceToSegment(point, points[i], points[i + 1]);
      if (toSideM < gapM) {
        side = i;
        gapM = toSideM;
      }
    }
    const at = nearestOnSegment(point, points[side], points[side + 1]);
    return { at, gapM, stationM: this.stationsM[side] + distance(points[side], at) };
  }

  /** The point at a station, which may be any number of laps on or back. */
  at(anyStationM: number): Point {
    const { points, stationsM, lengthM } = this;
    const stationM = ((anyStationM % lengthM) + lengthM) % lengthM;
    const i = lastAtOrBelow(stationsM, stationM);
    return lerp(points[i], points[i + 1], (stationM - stationsM[i]) / (stationsM[i + 1] - stationsM[i]));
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
    let i = lastAtOrBelow(stationsM, startM) + 1;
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
