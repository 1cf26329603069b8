/** The flight-time model: cruise, a fixed acceleration, and a speed limit at each corner. */
import { cross, direction, distance, dot, unitAtBearing, type Point } from '../../geometry/point';
import type { Settings, Wind } from '../settings';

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

/**
 * How much longer a heading takes in the wind, flown there and back at constant airspeed. One way
 * differs from that by a term in the displacement alone, which sums to nothing over a closed flight:
 * so this symmetric factor gives a sortie's true time, and reversing part of a tour cannot mislead a search.
 */
export function windFactor(
  from: Point,
  to: Point,
  { speedMps, wind }: Pick<Settings, 'speedMps' | 'wind'>,
): number {
  if (!wind) return 1;
  const crossMps = wind.speedMps * cross(direction(from, to), unitAtBearing(wind.fromDeg));
  return (
    (speedMps * Math.sqrt(speedMps * speedMps - crossMps * crossMps)) /
    (speedMps * speedMps - wind.speedMps * wind.speedMps)
  );
}

/** From rest to rest. With a wind, it holds for a closed flight, or as the mean of both directions. */
export function flightTimeS(points: readonly Point[], speedMps: number, wind: Wind | null = null): number {
  const speeds = speedProfile(points, speedMps);
  return points
    .slice(1)
    .reduce(
      (timeS, to, i) =>
        timeS +
        windFactor(points[i], to, { speedMps, wind }) *
          segmentTimeS(distance(points[i], to), speeds[i], speeds[i + 1], speedMps),
      0,
    );
}
