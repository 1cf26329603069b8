import { indexBoxes } from '../../../geometry/box-index';
import { difference } from '../../../geometry/clip';
import { holdsAll } from '../../../geometry/convex';
import type { Point } from '../../../geometry/point';
import { boxesMeet, boxOf, type Box, type Polygon, type Region } from '../../../geometry/polygon';
import { SWATH_TOLERANCE_M, swathParts } from '../../../geometry/swath';
import type { Context, Patch } from '../../site/context';

/** A route is measured again after each small change, so the last answer for each patch is kept. */
const lastFor = new WeakMap<Patch, { widthM: number; runs: Point[][]; missed: Region }>();

const isSameLine = (a: Point[], b: Point[]): boolean =>
  a.length === b.length && a.every(({ x, y }, i) => x === b[i].x && y === b[i].y);

/** The reachable weeds that some spray runs leave, for each of the site's patches. */
export function missedByPatch(
  runs: Point[][],
  { site, settings: { widthM } }: Pick<Context, 'site' | 'settings'>,
): Region[] {
  const index = indexBoxes(runs.map((run) => boxOf(run, widthM / 2 + SWATH_TOLERANCE_M)));
  const swaths: { parts: Region; boxes: Box[] }[] = [];
  function partsNear(run: number, box: Box): Region {
    if (!swaths[run]) {
      const parts = swathParts([runs[run]], widthM, SWATH_TOLERANCE_M);
      swaths[run] = { parts, boxes: parts.map(([ring]) => boxOf(ring)) };
    }
    return swaths[run].parts.filter((_, i) => boxesMeet(box, swaths[run].boxes[i]));
  }
  return site.patches.map((patch) => {
    const box = boxOf(patch.polygon[0]);
    const near = index.search(box).sort((a, b) => a - b);
    const last = lastFor.get(patch);
    if (
      last?.widthM === widthM &&
      last.runs.length === near.length &&
      near.every((run, i) => isSameLine(runs[run], last.runs[i]))
    )
      return last.missed;
    const missed = leftBy(
      patch.polygon,
      near.flatMap((run) => partsNear(run, box)),
    );
    lastFor.set(patch, { widthM, runs: near.map((run) => runs[run]), missed });
    return missed;
  });
}

/** Most small patches lie whole under one piece of swath, which needs no boolean to see. */
function leftBy(polygon: Polygon, parts: Region): Region {
  const isUnder = ([ring, hole]: Polygon): boolean => !hole && holdsAll(ring, polygon[0]);
  return parts.some(isUnder) ? [] : difference([polygon], parts);
}
