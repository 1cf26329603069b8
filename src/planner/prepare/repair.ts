/** Turns a user's shapes into valid polygons in metres, and says what had to be mended. */
import { difference, enclosedBy } from '../../geometry/clip';
import type { LonLat, Plane } from '../../geometry/plane';
import { centroidOf, closed, regionArea, signedArea, type Region } from '../../geometry/polygon';
import { lengthOf } from '../../geometry/polyline';
import type { Shape } from '../job';
import type { Warn } from './warnings';

/** A polygon's shell and holes, each as the ground it encloses. */
export interface Outline {
  shell: Region;
  holes: Region;
}

export const titleOf = (role: string, shape: Shape, index: number): string =>
  shape.name ? `${role} "${shape.name}"` : `${role} ${index + 1} of the job`;

export const solid = ({ shell, holes }: Outline): Region =>
  holes.length > 0 ? difference(shell, holes) : shell;

export function repairedOutlines(shape: Shape, title: string, plane: Plane, warn: Warn): Outline[] {
  const enclosed = (positions: LonLat[]): Region => {
    const ring = positions.map(plane.toMetres);
    const region = enclosedBy(ring);
    if (region.length === 0) {
      warn('no-area', `An outline of ${title} encloses no ground, and was left out.`, ring[0]);
    } else if (Math.abs(regionArea(region) - Math.abs(signedArea(ring))) > 0.001 * lengthOf(closed(ring))) {
      const message = `The outline of ${title} crosses itself; all the ground it encloses was taken.`;
      warn('self-crossing', message, centroidOf(region[0]));
    }
    return region;
  };
  return shape.polygons
    .filter((rings) => rings.length > 0)
    .map(([shell, ...holes]) => ({ shell: enclosed(shell), holes: holes.flatMap(enclosed) }));
}
