/** The user's field, obstacles and patches. */
import { minBy, sum } from '../geometry/math';
import type { Point } from '../geometry/point';
import { boxOf, signedArea } from '../geometry/polygon';
import type { Job, Role, Shape } from '../model/job';
import type { Label } from './labels';
import { lineAt, packLines, type Lines } from './lines';
import { COLOURS, type Layer } from './looks';
import type { Pen } from './pen';

/** `isHole` is for each ring. */
type Rings = Lines & { isHole: Uint8Array };
export type PackedShapes = Record<Role | 'excluded', Rings> & {
  /** For each of the job's patches that is not left out: its name on the map, and its first ring. */
  names: { texts: string[]; rings: Uint32Array };
};

function packRings(shapes: Shape[]): Rings {
  const polygons = shapes.flatMap((shape) => shape.polygons);
  return {
    ...packLines(polygons.flat()),
    isHole: Uint8Array.from(polygons.flatMap((rings) => rings.map((_, i) => Math.min(i, 1)))),
  };
}

function packNames(patches: Shape[]): PackedShapes['names'] {
  const texts: string[] = [];
  const rings: number[] = [];
  let ring = 0;
  patches.forEach(({ name, polygons, excluded }, i) => {
    if (excluded) return;
    texts.push(name ?? String(i + 1));
    rings.push(ring);
    ring += sum(polygons, (polygon) => polygon.length);
  });
  return { texts, rings: Uint32Array.from(rings) };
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
  names: packNames(patches),
});

export interface GroundScene {
  shapes: PackedShapes;
  hidden: Layer[];
  /** The imagery must then show through. */
  overImagery: boolean;
}

/** A smaller shape is drawn with an edge this wide, so that it shows at any zoom. */
const SPECK_PX = 3;

function isSpeck(ring: Point[]): boolean {
  const { minX, minY, maxX, maxY } = boxOf(ring);
  return Math.max(maxX - minX, maxY - minY) < SPECK_PX;
}

/** Unsprayed weeds lie under the obstacles, which must never be hidden. */
export function paintShapes(pen: Pen, { shapes, hidden, overImagery }: GroundScene, unsprayed?: Lines): void {
  const ringsOf = (rings: Rings) =>
    pen
      .placeAll(rings)
      .map((ring, i) => (signedArea(ring) < 0 === (rings.isHole[i] === 1) ? ring : ring.reverse()))
      .filter((ring) => pen.sees(ring));
  for (const [role, edgePx, alpha] of [
    ['field', 1.5, '20'],
    ['patch', 1, 'b8'],
    ['obstacle', 1, 'c0'],
  ] as const) {
    if (role === 'obstacle' && unsprayed && !hidden.includes('missed'))
      pen.fill(pen.placeAll(unsprayed), COLOURS.missed);
    if (hidden.includes(role)) continue;
    const rings = ringsOf(shapes[role]);
    pen.fill(rings, COLOURS[role] + (overImagery ? alpha : ''));
    if (overImagery && role === 'field') pen.stroke(rings, '#fff', edgePx + 2, [], true);
    pen.stroke(rings, COLOURS[`${role}Edge`], edgePx, [], true);
    if (role !== 'field') pen.stroke(rings.filter(isSpeck), COLOURS[`${role}Edge`], SPECK_PX, [], true);
  }
  if (!hidden.includes('patch')) pen.stroke(ringsOf(shapes.excluded), COLOURS.patchEdge, 1.5, [3, 3], true);
}

/** A patch smaller than this on the screen is not named, so that names appear as the zoom allows. */
const NAMED_FROM_PX = 9;
const LONGEST_NAME = 24;

/** Each name stands just above its patch, and the largest patches have first claim to the room. */
export function paintNames(pen: Pen, label: Label, { shapes, hidden }: GroundScene): void {
  if (hidden.includes('patch') || hidden.includes('names')) return;
  const named = shapes.names.texts.flatMap((text, i) => {
    const ring = lineAt(shapes.patch, shapes.names.rings[i]).map(pen.place);
    const { minX, minY, maxX, maxY } = boxOf(ring);
    const sizePx = Math.max(maxX - minX, maxY - minY);
    if (sizePx < NAMED_FROM_PX) return [];
    const top = minBy(ring, ({ x, y }) => y + Math.abs(x - (minX + maxX) / 2) / 10);
    return { text, sizePx, at: { x: top.x, y: top.y - 11 } };
  });
  for (const { text, at } of named.sort((a, b) => b.sizePx - a.sizePx))
    label(text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME - 1)}…` : text, at, COLOURS.patchName);
}
