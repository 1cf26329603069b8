/** Joint's one objective, in metres: length, plus prices on time lost at corners, waypoints and stray spray. */
import { acos } from '../../geometry/math';
import { distance, type Point } from '../../geometry/point';
import { ACCELERATION_MPS2, cornerSpeedMps, segmentTimeS } from '../measure/flight-time';
import type { Settings } from '../settings';

export interface Prices {
  /** For each metre that could have been flown in the time that corners lose. */
  delay: number;
  waypointM: number;
  /** For each metre sprayed wholly on healthy crop. */
  stray: number;
  speedMps: number;
  turnRadiusM: number;
}

export const pricesFor = ({ cropCare, speedMps, widthM, turnRadiusM }: Settings): Prices => ({
  delay: 0.3,
  waypointM: 0.2 * widthM,
  stray: 0.1 + 17 * cropCare * cropCare * cropCare,
  speedMps,
  turnRadiusM,
});

/** What slowing from cruise to a corner's speed loses, or speeding up again, in metres at cruise. */
const rampM = (cornerMps: number, speedMps: number): number =>
  ((speedMps - cornerMps) * (speedMps - cornerMps)) / (2 * ACCELERATION_MPS2);

/** Roughly what a Dubins path adds to a straight link: an arc at each end, and a loop if they do not fit. */
function turningM(lengthM: number, firstCosine: number, secondCosine: number, radiusM: number): number {
  let [addedM, roomM] = [0, 0];
  for (const cosine of [firstCosine, secondCosine]) {
    const sine = Math.sqrt(Math.max(0, 1 - cosine * cosine));
    addedM += radiusM * (acos(cosine) - sine);
    roomM += radiusM * (cosine < 0 ? 1 : sine);
  }
  return addedM + (lengthM < roomM - 0.01 ? 5 * radiusM * Math.sqrt(1 - lengthM / roomM) : 0);
}

/** The price of the two corners at the ends of a link, given the cosines of their turns. */
export function linkDelayM(
  lengthM: number,
  firstCosine: number,
  secondCosine: number,
  { delay, speedMps, turnRadiusM }: Prices,
): number {
  if (turnRadiusM > 0) return turningM(lengthM, firstCosine, secondCosine, turnRadiusM);
  const first = cornerSpeedMps(firstCosine, lengthM, speedMps);
  const second = cornerSpeedMps(secondCosine, lengthM, speedMps);
  const reach = 2 * ACCELERATION_MPS2 * lengthM;
  const start = Math.min(first, Math.sqrt(second * second + reach));
  const end = Math.min(second, Math.sqrt(first * first + reach));
  return (
    delay *
    (rampM(start, speedMps) +
      rampM(end, speedMps) +
      speedMps * segmentTimeS(lengthM, start, end, speedMps) -
      lengthM)
  );
}

/** The price of flying a polyline that is entered and left at cruise. */
export function pathPriceM(points: readonly Point[], { delay, speedMps, waypointM }: Prices): number {
  const last = points.length - 1;
  const spans: number[] = [];
  const speeds = [speedMps];
  for (let i = 0; i < last; i++) spans.push(distance(points[i], points[i + 1]));
  for (let i = 1; i <= last; i++) {
    let limit = speedMps;
    if (i < last) {
      const a = points[i - 1],
        b = points[i],
        c = points[i + 1];
      const cosine = ((b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y)) / (spans[i - 1] * spans[i] || 1);
      limit = cornerSpeedMps(cosine, Math.min(spans[i - 1], spans[i]), speedMps);
    }
    speeds.push(
      Math.min(limit, Math.sqrt(speeds[i - 1] * speeds[i - 1] + 2 * ACCELERATION_MPS2 * spans[i - 1])),
    );
  }
  let lengthM = 0;
  let timedM = rampM(speeds[last], speedMps);
  for (let i = last - 1; i >= 0; i--) {
    speeds[i] = Math.min(
      speeds[i],
      Math.sqrt(speeds[i + 1] * speeds[i + 1] + 2 * ACCELERATION_MPS2 * spans[i]),
    );
    lengthM += spans[i];
    timedM += speedMps * segmentTimeS(spans[i], speeds[i], speeds[i + 1], speedMps);
  }
  return lengthM + delay * (timedM + rampM(speeds[0], speedMps) - lengthM) + waypointM * points.length;
}
