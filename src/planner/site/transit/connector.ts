import { Loop, nearestOnLoops } from '../../../geometry/loop';
import type { Point } from '../../../geometry/point';
import { simplified } from '../../../geometry/polyline';
import { appliesTo } from '../../../model/settings';
import type { Context } from '../context';

/** Following every chord of a margin's arc would fill the autopilot's memory. */
const STRAY_M = 0.15;

export type Connector = (from: Point, to: Point) => Point[];

/** The paper's other way round: straight up to the obstacle, then along it until the goal is in sight. */
function alongContours({ site, router }: Context): Connector {
  const loops = site.airspace.map((ring) => new Loop(ring));
  return (from, to) => {
    if (router.isClear(from, to)) return [from, to];
    const parts = [[from, from], ...router.clip(from, to), [to, to]];
    const path = [from];
    for (let i = 1; i < parts.length; i++) {
      const met = parts[i - 1][1];
      const clear = parts[i][0];
      const { loop, stationM } = nearestOnLoops(loops, met);
      const along = router.isClear(met, clear)
        ? [met]
        : simplified(loop.stretch(stationM, loop.offsetM(stationM, loop.nearest(clear).stationM)), STRAY_M);
      for (const point of [...along, clear]) {
        path.push(...router.path(path[path.length - 1], point).slice(1));
        if (router.isClear(point, to)) return [...path, to];
      }
    }
    return path;
  };
}

/** How transits pass what is in their way. */
export const transitConnector = (context: Context): Connector =>
  context.settings.avoid === 'contour' && appliesTo('avoid', context.settings.method)
    ? alongContours(context)
    : (from, to) => context.router.path(from, to);
