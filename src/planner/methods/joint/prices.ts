/** Joint's one objective, in metres: length, plus prices on time lost at corners, waypoints and stray spray. */
import { flightModel } from '../../../flight/autopilots';
import { type FlightModel } from '../../../flight/model';
import { acos } from '../../../geometry/math';
import { distance, type Point } from '../../../geometry/point';
import type { Settings } from '../../../model/settings';

export interface Prices {
  /** For each metre that could have been flown in the time that corners lose. */
  delay: number;
  waypointM: number;
  /** For each metre sprayed wholly on healthy crop. */
  stray: number;
  speedMps: number;
  turnRadiusM: number;
  flight: FlightModel;
}

const DELAY_PRICE = 0.3;
const WAYPOINT_SWATHS = 0.2;
/** The price of stray spray rises with the cube of the care for the crop, from the least by this span. */
const LEAST_STRAY_PRICE = 0.1;
const STRAY_PRICE_SPAN = 17;
/** A real drone's time counts in full, so its spray weighs more to keep the balance. */
const REAL_STRAY_WEIGHT = 1.2;
/** What a loop adds where two arcs have no room at all, in radii. */
const LOOP_RADII = 5;

export function pricesFor(settings: Settings): Prices {
  const { cropCare, speedMps, widthM, turnRadiusM } = settings;
  const flight = flightModel(settings);
  const stray = LEAST_STRAY_PRICE + STRAY_PRICE_SPAN * cropCare * cropCare * cropCare;
  // A real autopilot's time already holds what its waypoints cost, and is all that counts besides the spray.
  if (flight.firmware)
    return { delay: 1, waypointM: 0, stray: REAL_STRAY_WEIGHT * stray, speedMps, turnRadiusM, flight };
  return {
    delay: DELAY_PRICE,
    waypointM: WAYPOINT_SWATHS * widthM,
    stray,
    speedMps,
    turnRadiusM,
    flight,
  };
}

/** Roughly what a Dubins path adds to a straight link: an arc at each end, and a loop if they do not fit. */
export function turningM(
  lengthM: number,
  firstCosine: number,
  secondCosine: number,
  radiusM: number,
): number {
  let addedM = 0;
  let roomM = 0;
  for (const cosine of [firstCosine, secondCosine]) {
    const sine = Math.sqrt(Math.max(0, 1 - cosine * cosine));
    addedM += radiusM * (acos(cosine) - sine);
    roomM += radiusM * (cosine < 0 ? 1 : sine);
  }
  return addedM + (lengthM < roomM - 0.01 ? LOOP_RADII * radiusM * Math.sqrt(1 - lengthM / roomM) : 0);
}

/** The price of flying a polyline that is entered and left at cruise. */
export function pathPriceM(points: readonly Point[], { delay, flight, waypointM }: Prices): number {
  let lengthM = 0;
  for (let i = points.length - 1; i > 0; i--) lengthM += distance(points[i - 1], points[i]);
  return lengthM + delay * flight.pathLossM(points) + waypointM * points.length;
}
