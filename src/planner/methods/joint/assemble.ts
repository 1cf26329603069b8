import { indexBoxes } from '../../../geometry/box-index';
import { EdgeGrid } from '../../../geometry/edge-grid';
import { minBy, sum } from '../../../geometry/math';
import { direction, distance, dot, lerp, type Point } from '../../../geometry/point';
import { boxOf, polygonContains, type Polygon } from '../../../geometry/polygon';
import type { Route } from '../../../model/route';
import type { Context } from '../../site/context';
import type { Stroke } from './model';

const MOST_WALKED = 500;
const PARALLEL_COSINE = 0.98;

/** Gives the route through some strokes, each labelled with the patch that it serves. `links` are the dry paths before each and after the last; the shortest, if absent. */
export function assembler({ site, router }: Context): (strokes: Stroke[], links?: Point[][]) => Route {
  const index = indexBoxes(site.patches.map(({ polygon }) => boxOf(polygon[0])));
  // A large outline is too slow to walk for each of its thousands of strokes.
  const grids = new Map<Polygon, EdgeGrid>();
  function gapM(polygon: Polygon, at: Point): number {
    if (sum(polygon, (ring) => ring.length) <= MOST_WALKED)
      return polygonContains(polygon, at)
        ? 0
        : distance(
            at,
            minBy(polygon[0], (corner) => distance(at, corner)),
          );
    const grid = grids.get(polygon) ?? grids.set(polygon, new EdgeGrid(polygon)).get(polygon)!;
    return grid.contains(at) ? 0 : distance(at, grid.nearest(at));
  }
  function patchAt(at: Point): number {
    const near = index.nearest(at.x, at.y, 3).map((i) => site.patches[i]);
    return minBy(near, ({ polygon }) => gapM(polygon, at)).id;
  }
  /** A straight stroke is a lane if the one beside it in the same patch runs parallel. */
  const parallel = (a: Stroke, b?: Stroke): boolean =>
    a.points.length === 2 &&
    b?.points.length === 2 &&
    Math.abs(dot(direction(a.points[0], a.points[1]), direction(b.points[0], b.points[1]))) > PARALLEL_COSINE;

  return (strokes, links) => {
    const patches = strokes.map(({ points }) => patchAt(lerp(points[0], points[1], 0.5)));
    const route: Route = [];
    let here = site.gate;
    strokes.forEach((stroke, i) => {
      const patch = patches[i];
      const { points } = stroke;
      const isLane = [i - 1, i + 1].some((j) => patches[j] === patch && parallel(stroke, strokes[j]));
      route.push(
        {
          ...(patches[i - 1] === patch ? { kind: 'link', patch } : { kind: 'transit' }),
          spray: false,
          points: links?.[i] ?? router.path(here, points[0]),
        },
        {
          kind: stroke.kind === 'headland' ? 'headland' : isLane ? 'lane' : 'pass',
          spray: true,
          patch,
          points,
        },
      );
      here = points[points.length - 1];
    });
    return [
      ...route,
      { kind: 'transit', spray: false, points: links?.at(-1) ?? router.path(here, site.gate) },
    ];
  };
}
