import { Loop } from '../../../geometry/loop';
import { minBy } from '../../../geometry/math';
import { direction, distance, dot, lerp, moved, type Point } from '../../../geometry/point';
import { polygonArea, regionArea, type Polygon } from '../../../geometry/polygon';
import { distanceToLine, simplified, withoutRepeats } from '../../../geometry/polyline';
import { swathPieces } from '../../../geometry/swath';
import { uncovered } from '../../../geometry/uncovered';
import { liesIn } from '../../site/transit/space';
import type { Joint } from './model';

/** Tried in turn, in swaths: the smoothest spine that covers the patch is taken. */
const SMOOTHNESS = [0.25, 0.12, 0.05, 0.02];

/** The share of the patch that a spine may leave. */
const SPARE_SHARE = 0.0004;
/** A corner this many swaths beyond the spray leaves more than that. */
const OUT_OF_REACH = 0.1;

/** The line stretched at its far end, until no corner near that end lies beyond it. */
function stretched(line: Point[], corners: Point[], widthM: number): Point[] {
  const end = line[line.length - 1];
  const way = direction(line[line.length - 2], end);
  const beyondM = corners.reduce(
    (most, corner) =>
      distance(corner, end) < 1.5 * widthM ? Math.max(most, dot(way, corner) - dot(way, end)) : most,
    0,
  );
  return line.with(-1, moved(end, way, beyondM));
}

/** One bent pass along the middle of a patch that is thinner than the swath, if there is one. */
export function spineOf(patch: Polygon, { sprayspace, settings: { widthM } }: Joint): Point[] | undefined {
  const [outline] = patch;
  const loop = new Loop(outline);
  if (patch.length > 1 || loop.lengthM < 4 * widthM || polygonArea(patch) > (widthM * loop.lengthM) / 2)
    return undefined;
  // The two sides of a thin patch are equally long, so its ends are half its outline apart. At an end, the outline folds back.
  const stations = Array.from({ length: 48 }, (_, i) => (i * loop.lengthM) / 96);
  const gapM = (stationM: number): number =>
    [0.1, 0.2, 0.3, 0.4].reduce(
      (total, share) =>
        total + distance(loop.at(stationM - share * loop.lengthM), loop.at(stationM + share * loop.lengthM)),
      0,
    );
  const endM = minBy(stations, gapM);
  const other = loop.stretch(endM, -loop.lengthM / 2);
  const otherSide = new Loop([...other, ...other.slice(1, -1).reverse()]);
  const steps = Math.ceil((2 * loop.lengthM) / widthM);
  const middles = Array.from(
    { length: steps + 1 },
    (_, i) => widthM + (i * (loop.lengthM / 2 - 2 * widthM)) / steps,
  )
    .map((byM) => loop.at(endM + byM))
    .map((point) => lerp(point, otherSide.nearest(point).at, 0.5));
  for (const smoothness of SMOOTHNESS) {
    const line = withoutRepeats(simplified(middles, smoothness * widthM));
    if (line.length < 2) break;
    const spine = stretched(stretched(line, outline, widthM).reverse(), outline, widthM);
    if (outline.some((corner) => distanceToLine(corner, spine) > (0.5 + OUT_OF_REACH) * widthM)) continue;
    const leftM2 = regionArea(uncovered([patch], swathPieces(spine, widthM, 0.004)));
    if (leftM2 < SPARE_SHARE * polygonArea(patch) && liesIn(spine, sprayspace)) return spine;
  }
  return undefined;
}
