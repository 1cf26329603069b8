/** Which fields hold which weeds, and an outline for weeds that have no field. */
import { booleanIntersects, multiPolygon } from '@turf/turf';
import { indexBoxes } from '../../geometry/box-index';
import { offsetSharp } from '../../geometry/clip';
import { EdgeGrid } from '../../geometry/edge-grid';
import { sum } from '../../geometry/math';
import { planeAt, planeThrough, type LonLat } from '../../geometry/plane';
import { boxGap, boxOf, boxOfPairs, closed, convexHull, type Box } from '../../geometry/polygon';
import type { Shape } from '../../model/job';

/** Room to turn round the outermost weeds. */
const OUTLINE_MARGIN_M = 5;

const boxFor = (shape: Shape): Box => boxOfPairs(shape.polygons.flatMap(([shell]) => shell));
const outline = ({ polygons }: Shape) =>
  multiPolygon(polygons.map((rings) => rings.map((ring) => [...ring, ring[0]])));

/** A merged prescription has too many corners to walk for each field of a register. */
const MOST_WALKED = 500;

function meetingTest(shape: Shape): (field: Shape) => boolean {
  const rings = shape.polygons.flat();
  if (sum(rings, (ring) => ring.length) <= MOST_WALKED)
    return (field) => booleanIntersects(outline(field), outline(shape));
  const { toMetres } = planeAt(rings[0][0]);
  const edges = new EdgeGrid(rings.map((ring) => ring.map(toMetres)));
  return (field) =>
    field.polygons.some((given) => {
      const polygon = given.map((ring) => ring.map(toMetres));
      return edges.contains(polygon[0][0]) || edges.meets(polygon);
    });
}

/** Tells which of some shapes share ground with a field. */
export function finderAmong(shapes: Shape[]): (field: Shape) => Shape[] {
  const index = indexBoxes(shapes.map(boxFor));
  const tests: ReturnType<typeof meetingTest>[] = [];
  return (field) => {
    const box = boxFor(field);
    // Degrees say nothing about overlap across longitude 180; there the planner sorts it out.
    if (box.maxX - box.minX > 180) return shapes;
    const near = index.search(box).sort((a, b) => a - b);
    return near.filter((i) => (tests[i] ??= meetingTest(shapes[i]))(field)).map((i) => shapes[i]);
  };
}

export function nearnessTo(fields: Shape[]): (position: LonLat, withinM: number) => boolean {
  const boxes = fields.map(({ polygons }) => {
    const plane = planeAt(polygons[0][0][0]);
    return { plane, box: boxOf(polygons.flat(2).map(plane.toMetres)) };
  });
  return (position, withinM) =>
    boxes.some(({ plane, box }) => boxGap(box, boxOf([plane.toMetres(position)])) < withinM);
}

export function outlineRound(weeds: Shape[]): Shape {
  const positions = weeds.flatMap(({ polygons }) => polygons.flatMap(([shell]) => shell));
  const plane = planeThrough(positions);
  const region = offsetSharp([[convexHull(positions.map(plane.toMetres))]], OUTLINE_MARGIN_M);
  return {
    name: 'Unchecked outline',
    unchecked: true,
    polygons: region.map((polygon) => polygon.map((ring) => closed(ring).map(plane.toDegrees))),
  };
}

/** A register can hold a province. This many fields are enough to show and to keep. */
const MOST_NEIGHBOURS = 2000;

/** In their own order. */
export function nearestFields<Field extends Shape>(fields: Field[], { polygons }: Shape): Field[] {
  const [lon, lat] = polygons[0][0][0];
  return indexBoxes(fields.map(boxFor))
    .nearest(lon, lat, MOST_NEIGHBOURS)
    .sort((a, b) => a - b)
    .map((i) => fields[i]);
}
