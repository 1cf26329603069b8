/** Joins the touching cells of a prescription, which would otherwise be thousands of patches. */
import { enclosedBy, union } from '../../geometry/clip';
import { groupsOfBoxes } from '../../geometry/groups';
import { planeAt } from '../../geometry/plane';
import { boxOf, closed, signedArea, type Region, type Ring } from '../../geometry/polygon';
import { lengthOf } from '../../geometry/polyline';
import type { Shape } from '../../model/job';
import { solid } from '../../planner/site/repair';

/** Fewer outlines than this may have been drawn one by one, and are joined only if they are nameless squares. */
const MANY_CELLS = 50;
/** Fewer squares than this are no grid. */
const FEWEST_CELLS = 4;
/** Rounding leaves cracks of about this width between cells. */
const CRACK_M = 0.002;

export const isCrack = (ring: Ring): boolean => Math.abs(signedArea(ring)) < CRACK_M * lengthOf(closed(ring));

export const solidOf = ([shell, ...holes]: Ring[]): Region =>
  solid({ shell: enclosedBy(shell), holes: holes.flatMap(enclosedBy) });

export function mergedCells(shapes: Shape[]): Shape[] {
  const cells = shapes.flatMap((shape) => shape.polygons.map((polygon) => ({ shape, polygon })));
  const areSquares = cells.every(
    ({ shape, polygon }) => !shape.name && polygon.length === 1 && polygon[0].length <= 5,
  );
  const least = areSquares ? 2 : MANY_CELLS;
  if (cells.length < (areSquares ? FEWEST_CELLS : MANY_CELLS)) return shapes;
  const plane = planeAt(cells[0].polygon[0][0]);
  const inMetres = cells.map(({ polygon }) => polygon.map((ring) => ring.map(plane.toMetres)));
  const joined = new Set<Shape['polygons'][number]>();
  const merged = groupsOfBoxes(inMetres.map(([shell]) => boxOf(shell, CRACK_M))).flatMap((group): Shape[] => {
    if (group.length < least) return [];
    const region = union(group.flatMap((i) => solidOf(inMetres[i])));
    // Outlines that merely crowd each other keep their names.
    if (region.length > group.length / 2) return [];
    for (const i of group) joined.add(cells[i].polygon);
    return region.map(([shell, ...holes]) => ({
      polygons: [
        [shell, ...holes.filter((hole) => !isCrack(hole))].map((ring) => closed(ring).map(plane.toDegrees)),
      ],
    }));
  });
  const rest = shapes.map((shape) => ({
    ...shape,
    polygons: shape.polygons.filter((one) => !joined.has(one)),
  }));
  return [...rest.filter(({ polygons }) => polygons.length > 0), ...merged];
}
