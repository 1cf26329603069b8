import { distance, type Point } from '../../../geometry/point';
import { type Route } from '../../../model/route';
import type { Context } from '../../site/context';
import { liesIn } from '../../site/transit/space';

/** Switches the spray off wherever it could reach a no-spray zone. The path stays as it is. */
export function dryNearZones(route: Route, { site, sprayspace }: Context): Route {
  if (site.noSpray.length === 0) return route;
  return route.flatMap((leg) => {
    if (!leg.spray || liesIn(leg.points, sprayspace)) return [leg];
    const parts: Route = [];
    let here = leg.points[0];
    const flyTo = (to: Point, spray: boolean): void => {
      if (distance(here, to) < 1e-6) return;
      if (parts.at(-1)?.spray !== spray)
        parts.push({ ...leg, spray, kind: spray ? leg.kind : 'link', points: [here] });
      parts[parts.length - 1].points.push(to);
      here = to;
    };
    leg.points.slice(1).forEach((end, i) => {
      for (const [from, to] of sprayspace.clip(leg.points[i], end)) {
        flyTo(from, false);
        flyTo(to, true);
      }
      flyTo(end, false);
    });
    return parts;
  });
}
