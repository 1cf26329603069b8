/** Short passes over weeds that a route has left. */
import { areaLeft, difference } from '../../../geometry/clip';
import { nearestOnLoops, type Loop } from '../../../geometry/loop';
import { minBy, sum } from '../../../geometry/math';
import type { Point } from '../../../geometry/point';
import { convexHull, polygonArea, regionArea, type Polygon, type Region } from '../../../geometry/polygon';
import { lengthOf, withoutRepeats } from '../../../geometry/polyline';
import { gridOver, lanesOver, narrowestWay } from '../../../geometry/strips';
import { SWATH_TOLERANCE_M, swathParts } from '../../../geometry/swath';
import type { Context } from '../../site/context';

/** Straight passes that cover this much of a piece need no rival. */
const GOOD_SHARE = 0.9;
/** Passes that gain less are not worth flying. */
const LEAST_GAIN_SHARE = 0.002;
const LEAST_GAIN_M2 = 1e-5;

/** Parallel passes along the piece's long side. */
function straightPasses(piece: Polygon, { sprayspace, settings: { widthM, minRunM } }: Context): Point[][] {
  const hull = convexHull(piece[0]);
  const grid = gridOver(hull, narrowestWay(hull), widthM);
  return lanesOver(piece, grid, minRunM, minRunM).flatMap(([from, to]) => sprayspace.clip(from, to));
}

/** Weeds in a margin are reached only from the airspace's very edge: the stretch of it beside them. */
function edgePass(piece: Polygon, edges: Loop[], { settings: { widthM, minRunM } }: Context): Point[] {
  const corners = piece.flat();
  const { loop, stationM } = nearestOnLoops(edges, corners[0]);
  const reachM = lengthOf(piece[0]) + widthM;
  const offsetsM = corners
    .map((corner) => loop.nearest(corner))
    .filter(({ gapM }) => gapM < widthM)
    .map((foot) => loop.offsetM(stationM, foot.stationM))
    .filter((offsetM) => Math.abs(offsetM) < reachM);
  const [fromM, toM] = [Math.min, Math.max].map((pick) => offsetsM.reduce((a, b) => pick(a, b), 0));
  return withoutRepeats(loop.stretch(stationM + fromM - minRunM / 2, toM - fromM + minRunM));
}

/** Takes the largest missed piece each time, until no more than `spareM2` is left or nothing helps. */
export function passesOver(missed: Region, spareM2: number, edges: Loop[], context: Context): Point[][] {
  const {
    site,
    sprayspace,
    settings: { widthM },
  } = context;
  const swath = (passes: Point[][]): Region => swathParts(passes, widthM, SWATH_TOLERANCE_M / 2);
  const chosen: Point[][] = [];
  let left = missed;
  while (regionArea(left) > spareM2 && left.length > 0) {
    const piece = minBy(left, (part) => -polygonArea(part));
    const gainM2 = (passes: Point[][]): number => polygonArea(piece) - areaLeft([piece], swath(passes));
    let passes = straightPasses(piece, context);
    if (
      !piece[0].every((corner) => sprayspace.contains(corner)) ||
      gainM2(passes) < GOOD_SHARE * polygonArea(piece)
    ) {
      const [outside] = difference([piece], site.sprayspace);
      const options = [passes, [edgePass(outside ?? piece, edges, context)]];
      passes = minBy(
        options,
        (option) => -gainM2(option) / (widthM + sum(option, (pass) => lengthOf(pass) + widthM)),
      );
    }
    if (gainM2(passes) < Math.max(LEAST_GAIN_M2, LEAST_GAIN_SHARE * polygonArea(piece))) {
      left = left.filter((part) => part !== piece);
    } else {
      chosen.push(...passes);
      left = difference(left, swath(passes));
    }
  }
  return chosen;
}
