/** The costs of any real autopilot, from what its legs take and what its corners save. */
import { clamp } from '../geometry/math';
import { distance, turnCosine, type Point } from '../geometry/point';
import { lengthOf } from '../geometry/polyline';
import { cornersOf } from './course';
import type { Firmware, FlightModel, Moves } from './model';

/** Of a stop: what the two corners of a link save, as a rule. */
const MOVED_SHARE = 0.6;
const TABLE_ROWS = 128;
/** A leg that takes this long at cruise reaches that speed under any tuning that is allowed in practice. */
const LONG_LEG_S = 30;

/** A function from 0 to 1, looked up instead of worked out. */
function tabulated(valueAt: (share: number) => number): (share: number) => number {
  const values = Float64Array.from({ length: TABLE_ROWS + 1 }, (_, i) => valueAt(i / TABLE_ROWS));
  return (share) => {
    const row = Math.min(TABLE_ROWS - 1, Math.floor(share * TABLE_ROWS));
    return values[row] + (share * TABLE_ROWS - row) * (values[row + 1] - values[row]);
  };
}

/** `blendS` is for two legs of the given length. The tables are finest for short legs and slight turns. */
export function tabulatedMoves(
  speedMps: number,
  legS: (lengthM: number) => number,
  blendS: (lengthM: number, turnCosine: number) => number,
): Moves {
  const longM = LONG_LEG_S * speedMps;
  const longS = legS(longM);
  const legs = tabulated((root) => (root === 0 ? 0 : legS(longM * root * root)));
  const blends = tabulated((halfSine) => blendS(longM, 1 - 2 * halfSine * halfSine));
  return {
    legS: (lengthM) =>
      lengthM < longM ? legs(Math.sqrt(lengthM / longM)) : longS + (lengthM - longM) / speedMps,
    blendS: (firstS, secondS, cosine) =>
      Math.min(firstS / 2, secondS / 2, blends(Math.sqrt(clamp((1 - cosine) / 2, 0, 1)))),
  };
}

/** A point on a straight line is no waypoint. Each blend is shared between the legs beside it. */
function segmentTimesS(points: readonly Point[], { legS, blendS }: Moves): number[] {
  if (points.length < 2) return [];
  const corners = cornersOf(points);
  const at = (corner: number): Point => points[corners[corner]];
  const legsS = corners.slice(1).map((_, i) => legS(distance(at(i), at(i + 1))));
  const savedS = corners.map((_, i) =>
    i === 0 || i === legsS.length
      ? 0
      : blendS(legsS[i - 1], legsS[i], turnCosine(at(i - 1), at(i), at(i + 1))),
  );
  const timesS: number[] = [];
  legsS.forEach((timeS, i) => {
    const perMetreS = (timeS - (savedS[i] + savedS[i + 1]) / 2) / (distance(at(i), at(i + 1)) || 1);
    for (let k = corners[i]; k < corners[i + 1]; k++)
      timesS.push(perMetreS * distance(points[k], points[k + 1]));
  });
  return timesS;
}

/** For a path with a waypoint at every point. */
export function pathTimeS(points: readonly Point[], { legS, blendS }: Moves): number {
  let totalS = 0;
  let lastS = 0;
  for (let i = 1; i < points.length; i++) {
    const timeS = legS(distance(points[i - 1], points[i]));
    totalS += timeS - (i > 1 ? blendS(lastS, timeS, turnCosine(points[i - 2], points[i - 1], points[i])) : 0);
    lastS = timeS;
  }
  return totalS;
}

export function realModel(
  speedMps: number,
  takeOffAndLandingS: (heightM: number) => number,
  firmware: Firmware,
): FlightModel {
  const { legS, blendS } = firmware;
  const stopS = legS(LONG_LEG_S * speedMps) - LONG_LEG_S;
  // Links and the paths between them take turns, so this much can be moved from the one to the other.
  // It keeps every link's loss above zero, which lets a search rule moves out by their length alone.
  const movedS = MOVED_SHARE * stopS;
  return {
    firmware,
    stopS,
    takeOffAndLandingS,
    segmentTimesS: (points) => segmentTimesS(points, firmware),
    // The mission commands ground speed.
    windFactor: () => 1,
    linkLossM(lengthM, firstCosine, secondCosine, beforeM, afterM) {
      const timeS = legS(lengthM);
      const savedS = blendS(legS(beforeM), timeS, firstCosine) + blendS(timeS, legS(afterM), secondCosine);
      return Math.max(0, speedMps * (timeS - savedS + movedS) - lengthM);
    },
    pathLossM: (points) => speedMps * (pathTimeS(points, firmware) - movedS) - lengthOf(points),
    passLossM: (lengthM) => speedMps * (legS(lengthM) - movedS) - lengthM,
  };
}
