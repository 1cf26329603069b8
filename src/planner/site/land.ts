/** The field and its obstacles in metres. */
import { aroundLines, difference, union } from '../../geometry/clip';
import { planeThrough, type LonLat, type Plane } from '../../geometry/plane';
import { boxOf, regionArea, signedArea, type Region } from '../../geometry/polygon';
import { refusal } from '../../model/errors';
import type { Job, Shape } from '../../model/job';
import { LIMITS } from '../../model/limits';
import type { Site } from './context';
import { repairedOutlines, shapeRef, solid } from './repair';
import type { Warn } from './warnings';

export type Land = Pick<Site, 'contour' | 'obstacles' | 'ground'>;

const positionsOf = (shapes: Shape[]): LonLat[] => shapes.flatMap((shape) => shape.polygons.flat(2));
const count = (value: number): string => value.toLocaleString('en');

/** Checks the job's size and coordinates, and gives the plane that it is planned on. */
export function planeOf(job: Job): Plane {
  const [field, obstacles, patches] = [job.fields, job.obstacles, job.patches].map(positionsOf);
  if (field.length === 0) throw refusal('no-field', 'The job has no field: draw or upload its outline.');
  const zones = (job.noSpray ?? []).flatMap(({ polygons, lines, points }) => [
    ...polygons.flat(2),
    ...lines.flat(),
    ...points,
  ]);
  const all = [...field, ...obstacles, ...patches, ...zones, ...(job.entrance ? [job.entrance] : [])];
  const stray = all.find(([lon, lat]) => !(Math.abs(lon) <= 540 && Math.abs(lat) < 90));
  if (stray) {
    throw refusal(
      'not-degrees',
      `${stray.join(', ')} is not a longitude and latitude: import the file with its coordinate system.`,
    );
  }
  for (const [what, found, most] of [
    ['The job has', all.length, LIMITS.vertices],
    ['The field and obstacles have', field.length + obstacles.length, LIMITS.boundaryVertices],
    ['The no-spray zones have', zones.length, LIMITS.boundaryVertices],
  ] as const) {
    if (found > most)
      throw refusal(
        'too-many-vertices',
        `${what} ${count(found)} vertices, over the limit of ${count(most)}: simplify the outlines.`,
      );
  }
  const plane = planeThrough(field);
  const box = boxOf(field.map(plane.toMetres));
  const spanM = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  if (!(spanM <= LIMITS.fieldSpanM)) {
    throw refusal(
      'field-too-large',
      `The field is ${(spanM / 1000).toFixed(1)} km across, over the limit of ${LIMITS.fieldSpanM / 1000} km: plan one field at a time.`,
    );
  }
  return plane;
}

/** An obstacle drawn with no width, such as a wire, must still be avoided. */
function hairlines(rings: LonLat[][], plane: Plane): Region {
  const lines = rings.map((ring) => ring.map(plane.toMetres));
  return aroundLines(
    lines.filter((line) => line.length > 0 && Math.abs(signedArea(line)) < 0.01),
    0.002,
  );
}

export function layOutLand(job: Job, plane: Plane, warn: Warn): Land {
  const field = union(
    job.fields.flatMap((shape, i) =>
      repairedOutlines(shape, shapeRef('field', shape, i), plane, warn).flatMap(solid),
    ),
  );
  if (regionArea(field) === 0)
    throw refusal(
      'no-ground',
      'The field encloses no ground: give it at least three corners that are not in line.',
    );
  const contour = union(field.map(([shell]) => [shell]));

  const obstacles = union([
    ...difference(contour, field),
    ...hairlines(
      job.obstacles.flatMap((shape) => shape.polygons.flat()),
      plane,
    ),
    ...job.obstacles.flatMap((shape, i) =>
      repairedOutlines(shape, shapeRef('obstacle', shape, i), plane, warn).flatMap(solid),
    ),
  ]);
  return { contour, obstacles, ground: difference(contour, obstacles) };
}
