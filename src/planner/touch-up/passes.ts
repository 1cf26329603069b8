/** Short passes over weeds that a route has left. */
import { areaLeft, difference, intersection } from '../../geometry/clip';
import type { Loop } from '../../geometry/loop';
import { minBy, sum } from '../../geometry/math';
import { cross, direction, dot, pointAt, type Point } from '../../geometry/point';
import {
  closed,
  convexHull,
  polygonArea,
  regionArea,
  type Polygon,
  type Region,
} from '../../geometry/polygon';
import { lengthOf, withoutRepeats } from '../../geometry/polyline';
import { SWATH_TOLERANCE_M, swathParts } from '../../geometry/swath';
import type { Context } from '../context';

const rangeOf = (values: number[]): number[] => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

/** Parallel passes along the piece's long side, each just long enough for the weeds in its strip. */
function straightPasses(piece: Polygon, { router, settings: { widthM, minRunM } }: Context): Point[][] {
  const hull = closed(convexHull(piece[0]));
  const across = (way: Point): number[] => rangeOf(hull.map((point) => cross(way, point)));
  const way = minBy(
    hull.slice(1).map((to, i) => direction(hull[i], to)),
    (side) => across(side)[1] - across(side)[0],
  );
  const at = (alongM: number, acrossM: number): Point => pointAt(way, alongM, acrossM);
  const along = (points: Point[]): number[] => rangeOf(points.map((point) => dot(way, point)));
  const [[lowM, highM], [backM, frontM]] = [across(way), along(hull)];
  const count = Math.max(1, Math.ceil((highM - lowM) / widthM));
  return Array.from({ length: count }, (_, i) => (lowM + highM + (2 * i + 1 - count) * widthM) / 2).flatMap(
    (lineM) => {
      const [rightM, leftM] = [lineM - widthM / 2, lineM + widthM / 2];
      const strip = [at(backM, rightM), at(frontM, rightM), at(frontM, leftM), at(backM, leftM)];
      return (count === 1 ? [piece] : intersection([piece], [[strip]])).flatMap(([shell]) => {
        const [fromM, toM] = along(shell);
        const spareM = Math.max(0, minRunM - (toM - fromM)) / 2;
        return router.clip(at(fromM - spareM, lineM), at(toM + spareM, lineM));
      });
    },
  );
}

/** Weeds in a margin are reached only from the airspace's very edge: the stretch of it beside them. */
function edgePass(piece: Polygon, edges: Loop[], { settings: { widthM, minRunM } }: Context): Point[] {
  const corners = piece.flat();
  const { loop, stationM } = minBy(
    edges.map((edge) => ({ loop: edge, ...edge.nearest(corners[0]) })),
    ({ gapM }) => gapM,
  );
  const offsetsM = corners
    .map((corner) => loop.nearest(corner))
    .filter(({ gapM }) => gapM < widthM)
    .map((foot) => loop.offsetM(stationM, foot.stationM));
  const [fromM, toM] = rangeOf([
    0,
    ...offsetsM.filter((offsetM) => Math.abs(offsetM) < lengthOf(piece[0]) + widthM),
  ]);
  return withoutRepeats(loop.stretch(stationM + fromM - minRunM / 2, toM - fromM + minRunM));
}

/** Takes the largest missed piece each time, until no more than `spareM2` is left or nothing helps. */
export function passesOver(missed: Region, spareM2: number, edges: Loop[], context: Context): Point[][] {
  const {
    site,
    router,
    settings: { widthM },
  } = context;
  const swath = (passes: Point[][]): Region => swathParts(passes, widthM, SWATH_TOLERANCE_M / 2);
  const chosen: Point[][] = [];
  let left = missed;
  while (regionArea(left) > spareM2 && left.length > 0) {
    const piece = minBy(left, (part) => -polygonArea(part));
    const gainM2 = (passes: Point[][]): number => polygonArea(piece) - areaLeft([piece], swath(passes));
    let passes = straightPasses(piece, context);
    if (!piece[0].every((corner) => router.contains(corner)) || gainM2(passes) < 0.9 * polygonArea(piece)) {
      const [outside] = difference([piece], [site.airspace]);
      const options = [passes, [edgePass(outside ?? piece, edges, context)]];
      passes = minBy(
        options,
        (option) => -gainM2(option) / (widthM + sum(option, (pass) => lengthOf(pass) + widthM)),
      );
    }
    if (gainM2(passes) < Math.max(1e-5, 0.002 * polygonArea(piece))) {
      left = left.filter((part) => part !== piece);
    } else {
      chosen.push(...passes);
      left = difference(left, swath(passes));
    }
  }
  return chosen;
}
