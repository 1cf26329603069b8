import type { LonLat } from '../../geometry/plane';
import { distance, lerp, type Point } from '../../geometry/point';
import { refusal } from '../../model/errors';
import { ENTRANCE, words } from '../../model/message';
import type { Route } from '../../model/route';
import type { Context } from '../site/context';

/** The ground's height in metres, or undefined where it is not known. */
export type Terrain = (at: LonLat) => number | undefined;

const SAMPLE_M = 0.5;
/** Under the promised half metre, since the ground is only sampled. */
const STRAY_M = 0.35;

/** Gives every point its height above take-off, and adds points where a straight line would stray from the ground. */
export function overTerrain(flight: Route, terrain: Terrain, { site, settings }: Context): Route {
  function groundM(point: Point): number {
    const [lon, lat] = site.plane.toDegrees(point);
    const heightM = terrain([lon, lat]);
    if (heightM === undefined)
      throw refusal(
        'terrain-hole',
        words`The terrain model has no height under the route at ${lat.toFixed(6)}, ${lon.toFixed(6)}: use one that covers the field and the ${ENTRANCE}, with its holes filled.`,
        { at: [lon, lat] },
      );
    return heightM;
  }
  /** The points after `from` that hold the height as far as `to`. */
  function following(from: Point, to: Point): Point[] {
    const steps = Math.ceil(distance(from, to) / SAMPLE_M);
    const ground = Array.from({ length: steps + 1 }, (_, i) => groundM(lerp(from, to, i / steps)));
    function between(first: number, last: number): number[] {
      let worst = 0;
      let mostM = STRAY_M;
      for (let i = first + 1; i < last; i++) {
        const strayM = Math.abs(
          ground[first] + ((ground[last] - ground[first]) * (i - first)) / (last - first) - ground[i],
        );
        if (strayM > mostM) {
          worst = i;
          mostM = strayM;
        }
      }
      return worst ? [...between(first, worst), worst, ...between(worst, last)] : [];
    }
    return [...between(0, steps).map((i) => lerp(from, to, i / steps)), to];
  }
  const takeOffM = groundM(site.entrance);
  return flight.map((leg) => {
    const points = [leg.points[0], ...leg.points.slice(1).flatMap((to, i) => following(leg.points[i], to))];
    return {
      ...leg,
      points,
      heightsM: points.map(
        (point) => Math.round(100 * (groundM(point) - takeOffM + settings.altitudeM)) / 100,
      ),
    };
  });
}
