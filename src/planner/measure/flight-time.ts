/** The flight-time model: cruise, a fixed acceleration, and a speed limit at each corner. */
import { direction, distance, dot, type Point } from '../../geometry/point';

export const ACCELERATION_MPS2 = 2.5;
const CORNER_CUT_M = 0.25;

/** The speed limit at a corner, from the cosine of its turn and the shorter segment beside it. */
export function cornerSpeedMps(turnCosine: number, shorterM: number, speedMps: number): number {
  const cosHalf = Math.sqrt(Math.max(0, (1 + turnCosine) / 2));
  if (cosHalf > 1 - 1e-12) return speedMps;
  const cutM = (CORNER_CUT_M * cosHalf) / (1 - cosHalf);
  const roomM = (shorterM * cosHalf) / (2 * Math.sqrt(1 - cosHalf * cosHalf));
  return Math.min(speedMps, Math.sqrt(ACCELERATION_MPS2 * Math.min(cutM, roomM)));
}

/** The speed at each point of a path flown from rest to rest. Points must not repeat. */
export function speedProfile(points: readonly Point[], speedMps: number): Float64Array {
  const speeds = new Float64Array(points.length);
  const reachable = (from: number, to: number): number =>
    Math.sqrt(speeds[from] * speeds[from] + 2 * ACCELERATION_MPS2 * distance(points[from], points[to]));
  for (let i = 1; i < points.length - 1; i++) {
    const [a, b, c] = [points[i - 1], points[i], points[i + 1]];
    const limit = cornerSpeedMps(
      dot(direction(a, b), direction(b, c)),
      Math.min(distance(a, b), distance(b, c)),
      speedMps,
    );
    speeds[i] = Math.min(limit, reachable(i - 1, i));
  }
  for (let i = points.length - 2; i > 0; i--) speeds[i] = Math.min(speeds[i], reachable(i + 1, i));
  return speeds;
}

export function segmentTimeS(lengthM: number, startMps: number, endMps: number, speedMps: number): number {
  const squares = startMps * startMps + endMps * endMps;
  const peakMps = Math.min(speedMps, Math.sqrt(ACCELERATION_MPS2 * lengthM + squares / 2));
  if (peakMps === 0) return 0;
  const rampsM = (2 * peakMps * peakMps - squares) / (2 * ACCELERATION_MPS2);
  return (2 * peakMps - startMps - endMps) / ACCELERATION_MPS2 + (lengthM - rampsM) / peakMps;
}

/** From rest to rest. */
export function flightTimeS(points: readonly Point[], speedMps: number): number {
  const speeds = speedProfile(points, speedMps);
  return points
    .slice(1)
    .reduce(
      (timeS, to, i) => timeS + segmentTimeS(distance(points[i], to), speeds[i], speeds[i + 1], speedMps),
      0,
    );
}
