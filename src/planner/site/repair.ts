/** Turns a user's shapes into valid polygons in metres, and says what had to be mended. */
import { difference, enclosedBy } from '../../geometry/clip';
import type { LonLat, Plane } from '../../geometry/plane';
import { centroidOf, closed, regionArea, signedArea, type Region } from '../../geometry/polygon';
import { lengthOf } from '../../geometry/polyline';
import type { Role, Shape } from '../../model/job';
import { words, type ShapeRef } from '../../model/message';
import type { Warn } from './warnings';

/** A polygon's shell and holes, each as the ground it encloses. */
export interface Outline {
  shell: Region;
  holes: Region;
}

export const shapeRef = (role: Role, { name }: Shape, index: number): ShapeRef => ({
  role,
  index,
  ...(name && { name }),
});

export const solid = ({ shell, holes }: Outline): Region =>
  holes.length > 0 ? difference(shell, holes) : shell;

export function repairedOutlines(shape: Shape, title: ShapeRef, plane: Plane, warn: Warn): Outline[] {
  const enclosed = (positions: LonLat[]): Region => {
    const ring = positions.map(plane.toMetres);
    const region = enclosedBy(ring);
    if (region.length === 0) {
      const outcome = title.role === 'obstacle' ? 'is avoided as a line' : 'was left out';
      warn('no-area', words`An outline of ${title} encloses no ground, and ${outcome}.`, ring[0]);
    } else if (Math.abs(regionArea(region) - Math.abs(signedArea(ring))) > 0.001 * lengthOf(closed(ring))) {
      const message = words`The outline of ${title} crosses itself; all the ground it encloses was taken.`;
      warn('self-crossing', message, centroidOf(region[0]));
    }
    return region;
  };
  return shape.polygons
    .filter((rings) => rings.length > 0)
    .map(([shell, ...holes]) => ({ shell: enclosed(shell), holes: holes.flatMap(enclosed) }));
}
