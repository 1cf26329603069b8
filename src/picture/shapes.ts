/** The user's field, obstacles and patches. */
import { signedArea } from '../geometry/polygon';
import type { Job, Role, Shape } from '../model/job';
import { packLines, type Lines } from './lines';
import { COLOURS, type Layer } from './looks';
import type { Pen } from './pen';

/** `isHole` is for each ring. */
type Rings = Lines & { isHole: Uint8Array };
export type PackedShapes = Record<Role | 'excluded', Rings>;

function packRings(shapes: Shape[]): Rings {
  const polygons = shapes.flatMap((shape) => shape.polygons);
  return {
    ...packLines(polygons.flat()),
    isHole: Uint8Array.from(polygons.flatMap((rings) => rings.map((_, i) => Math.min(i, 1)))),
  };
}

export const packShapes = ({
  fields,
  obstacles,
  patches,
}: Pick<Job, 'fields' | 'obstacles' | 'patches'>): PackedShapes => ({
  field: packRings(fields),
  obstacle: packRings(obstacles),
  patch: packRings(patches.filter(({ excluded }) => !excluded)),
  excluded: packRings(patches.filter(({ excluded }) => excluded)),
});

export interface GroundScene {
  shapes: PackedShapes;
  hidden: Layer[];
  /** The imagery must then show through. */
  overImagery: boolean;
}

/** Unsprayed weeds lie under the obstacles, which must never be hidden. */
export function paintShapes(pen: Pen, { shapes, hidden, overImagery }: GroundScene, unsprayed?: Lines): void {
  const ringsOf = (rings: Rings) =>
    pen
      .placeAll(rings)
      .map((ring, i) => (signedArea(ring) < 0 === (rings.isHole[i] === 1) ? ring : ring.reverse()))
      .filter((ring) => pen.sees(ring));
  for (const [role, edgePx, alpha] of [
    ['field', 2, '38'],
    ['patch', 1, 'a0'],
    ['obstacle', 1.5, 'c0'],
  ] as const) {
    if (role === 'obstacle' && unsprayed && !hidden.includes('missed'))
      pen.fill(pen.placeAll(unsprayed), COLOURS.missed);
    if (hidden.includes(role)) continue;
    const rings = ringsOf(shapes[role]);
    pen.fill(rings, COLOURS[role] + (overImagery ? alpha : ''));
    if (overImagery && role === 'field') pen.stroke(rings, '#fff', edgePx + 2, [], true);
    pen.stroke(rings, COLOURS[`${role}Edge`], edgePx, [], true);
  }
  if (!hidden.includes('patch')) pen.stroke(ringsOf(shapes.excluded), COLOURS.patchEdge, 1.5, [3, 3], true);
}
