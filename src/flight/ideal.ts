/** The ideal drone: cruise, a fixed acceleration, and a speed limit at each corner. */
import { cross, direction, distance, dot, unitAtBearing, type Point } from '../geometry/point';
import type { Settings } from '../model/settings';
import { type FlightModel } from './model';

const ACCELERATION_MPS2 = 2.5;
const CLIMB_MPS = 1;
const CORNER_CUT_M = 0.25;

/** The speed limit at a corner, from the cosine of its turn and the shorter segment beside it. */
function cornerSpeedMps(turnCosine: number, shorterM: number, speedMps: number): number {
  const cosHalf = Math.sqrt(Math.max(0, (1 + turnCosine) / 2));
  if (cosHalf > 1 - 1e-12) return speedMps;
  const cutM = (CORNER_CUT_M * cosHalf) / (1 - cosHalf);
  const roomM = (shorterM * cosHalf) / (2 * Math.sqrt(1 - cosHalf * cosHalf));
  return Math.min(speedMps, Math.sqrt(ACCELERATION_MPS2 * Math.min(cutM, roomM)));
}

/** The speed at each point of a path flown from rest to rest. Points must not repeat. */
function speedProfile(points: readonly Point[], speedMps: number): Float64Array {
  const speeds = new Float64Array(points.length);
  const reachable = (from: number, to: number): number =>
    Math.sqrt(speeds[from] * speeds[from] + 2 * ACCELERATION_MPS2 * distance(points[from], points[to]));
  for (let i = 1; i < points.length - 1; i++) {
    const a = points[i - 1];
    const b = points[i];
    const c = points[i + 1];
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

function segmentTimeS(lengthM: number, startMps: number, endMps: number, speedMps: number): number {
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
function windFactor(from: Point, to: Point, { speedMps, wind }: Pick<Settings, 'speedMps' | 'wind'>): number {
  if (!wind) return 1;
  const crossMps = wind.speedMps * cross(direction(from, to), unitAtBearing(wind.fromDeg));
  return (
    (speedMps * Math.sqrt(speedMps * speedMps - crossMps * crossMps)) /
    (speedMps * speedMps - wind.speedMps * wind.speedMps)
  );
}

/** What slowing from cruise to a corner's speed loses, or speeding up again, in metres at cruise. */
const rampM = (cornerMps: number, speedMps: number): number =>
  ((speedMps - cornerMps) * (speedMps - cornerMps)) / (2 * ACCELERATION_MPS2);

/** The speed that can be reached from another, or lost again, within a length. */
const reachedMps = (fromMps: number, lengthM: number): number =>
  Math.sqrt(fromMps * fromMps + 2 * ACCELERATION_MPS2 * lengthM);

function linkLossM(lengthM: number, firstCosine: number, secondCosine: number, speedMps: number): number {
  const first = cornerSpeedMps(firstCosine, lengthM, speedMps);
  const second = cornerSpeedMps(secondCosine, lengthM, speedMps);
  const start = Math.min(first, reachedMps(second, lengthM));
  const end = Math.min(second, reachedMps(first, lengthM));
  return (
    rampM(start, speedMps) +
    rampM(end, speedMps) +
    speedMps * segmentTimeS(lengthM, start, end, speedMps) -
    lengthM
  );
}

/** The path is entered and left at cruise. */
function pathLossM(points: readonly Point[], speedMps: number): number {
  const last = points.length - 1;
  const spans: number[] = [];
  const speeds = [speedMps];
  for (let i = 0; i < last; i++) spans.push(distance(points[i], points[i + 1]));
  for (let i = 1; i <= last; i++) {
    let limit = speedMps;
    if (i < last) {
      const a = points[i - 1];
      const b = points[i];
      const c = points[i + 1];
      const cosine = ((b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y)) / (spans[i - 1] * spans[i] || 1);
      limit = cornerSpeedMps(cosine, Math.min(spans[i - 1], spans[i]), speedMps);
    }
    speeds.push(Math.min(limit, reachedMps(speeds[i - 1], spans[i - 1])));
  }
  let lengthM = 0;
  let timedM = rampM(speeds[last], speedMps);
  for (let i = last - 1; i >= 0; i--) {
    speeds[i] = Math.min(speeds[i], reachedMps(speeds[i + 1], spans[i]));
    lengthM += spans[i];
    timedM += speedMps * segmentTimeS(spans[i], speeds[i], speeds[i + 1], speedMps);
  }
  return timedM + rampM(speeds[0], speedMps) - lengthM;
}

export function idealModel(settings: Pick<Settings, 'speedMps' | 'wind'>): FlightModel {
  const { speedMps } = settings;
  return {
    segmentTimesS(points) {
      const speeds = speedProfile(points, speedMps);
      return points
        .slice(1)
        .map((to, i) => segmentTimeS(distance(points[i], to), speeds[i], speeds[i + 1], speedMps));
    },
    windFactor: (from, to) => windFactor(from, to, settings),
    stopS: speedMps / ACCELERATION_MPS2,
    linkLossM: (lengthM, firstCosine, secondCosine) =>
      linkLossM(lengthM, firstCosine, secondCosine, speedMps),
    pathLossM: (points) => pathLossM(points, speedMps),
    passLossM: () => 0,
    takeOffAndLandingS: (heightM) => (2 * heightM) / CLIMB_MPS,
  };
}
