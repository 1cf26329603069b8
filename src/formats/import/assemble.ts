/** Puts layers together into a job, and accounts for everything that it leaves out. */
import { booleanIntersects, multiPolygon } from '@turf/turf';
import { minBy } from '../../geometry/math';
import { planeAt, type LonLat } from '../../geometry/plane';
import { boxOf, boxOfPairs, type Box } from '../../geometry/polygon';
import { InputError } from '../../model/errors';
import type { Job, Role, Shape } from '../../model/job';
import { areaM2Of } from '../../model/job';
import { amount, words, type Words } from '../../model/message';
import { planeOf } from '../../planner/site/land';
import type { Layer } from './layer';
import { placed } from './place';
import type { Progress } from './raster';
import { shapesOf, type Choice } from './shapes';

export interface Assembly {
  job: Job;
  notes: Words[];
  /** The fields to choose from, and the one taken. */
  fields: { name?: string; areaM2: number; patches: number }[];
  pick: number;
  /** Whether the field lies elsewhere, so that the job is a new one. */
  isNew: boolean;
}

const boxFor = (shape: Shape): Box => boxOfPairs(shape.polygons.flatMap(([shell]) => shell));
const outline = ({ polygons }: Shape) =>
  multiPolygon(polygons.map((rings) => rings.map((ring) => [...ring, ring[0]])));

/** Tells which shapes share ground with a field. */
function meeting(field: Shape, boxes: Map<Shape, Box>): (shape: Shape) => boolean {
  const a = boxFor(field);
  const feature = outline(field);
  // Degrees say nothing about overlap across longitude 180; there the planner sorts it out.
  if (a.maxX - a.minX > 180) return () => true;
  return (shape) => {
    const b = boxes.get(shape) ?? boxFor(shape);
    return (
      a.minX <= b.maxX &&
      b.minX <= a.maxX &&
      a.minY <= b.maxY &&
      b.minY <= a.maxY &&
      booleanIntersects(feature, outline(shape))
    );
  };
}

function nearnessTo(fields: Shape[]): (position: LonLat, withinM: number) => boolean {
  const boxes = fields.map(({ polygons }) => {
    const plane = planeAt(polygons[0][0][0]);
    return { plane, box: boxOf(polygons.flat(2).map(plane.toMetres)) };
  });
  return (position, withinM) =>
    boxes.some(({ plane, box }) => {
      const { x, y } = plane.toMetres(position);
      return (
        x > box.minX - withinM && x < box.maxX + withinM && y > box.minY - withinM && y < box.maxY + withinM
      );
    });
}

/** `pick` counts from 0; without it, the field that holds most weeds is taken. */
export async function assembleJob(
  open: Job,
  layers: Layer[],
  choices: Choice[],
  pick?: number,
  progress?: Progress,
): Promise<Assembly> {
  const notes: Words[] = layers.flatMap((layer) => layer.notes ?? []);
  async function shapesFor(role: Role, fields: Shape[]): Promise<Shape[]> {
    const found: Shape[][] = [];
    for (const [layer, choice] of layers
      .map((one, i) => [one, choices[i]] as const)
      .filter(([, one]) => one.role === role)) {
      const { toDegrees, doubt } = await placed(
        layer,
        choice,
        fields.length > 0 ? nearnessTo(fields) : undefined,
      );
      if (doubt) notes.push(doubt);
      const shapes = await shapesOf(layer, choice, toDegrees, notes, progress);
      const large =
        role === 'patch' && choice.minAreaM2
          ? shapes.filter((shape) => areaM2Of(shape) >= choice.minAreaM2!)
          : shapes;
      if (large.length < shapes.length)
        notes.push(
          words`${shapes.length - large.length} patches of ${layer.name} are under ${amount(choice.minAreaM2!, 'm²')}, and were left out.`,
        );
      found.push(large);
    }
    const first = choices.findIndex((choice) => choice.role === role);
    if (first >= 0 && found.flat().length === 0)
      throw new InputError(
        `${layers[first].name} gives no ${role} outlines: choose another file, role or rule.`,
      );
    return found.flat();
  }

  const candidates = await shapesFor('field', []);
  const known = candidates.length > 0 ? candidates : open.fields;
  const patches = await shapesFor('patch', known);
  const obstacles = await shapesFor('obstacle', known);
  const weeds = patches.length > 0 ? patches : open.patches;
  const boxes = new Map(weeds.map((shape) => [shape, boxFor(shape)]));
  const held = candidates.map((field) => weeds.filter(meeting(field, boxes)));
  const chosen =
    pick ??
    minBy([...held.keys()], (i) => -held[i].reduce((total, shape) => total + areaM2Of(shape), 0)) ??
    0;
  if (candidates.length > 0 && !candidates[chosen])
    throw new InputError(`There are ${candidates.length} fields: pick one from 1 to ${candidates.length}.`);

  let base = open;
  let isNew = false;
  if (candidates.length > 0) {
    const field = candidates[chosen];
    const stays =
      (open.fields.length > 0 ? open.fields : open.patches).some(meeting(field, boxes)) ||
      open.fields.length + open.patches.length === 0;
    isNew = !stays;
    if (isNew) notes.push('This starts a new job.');
    else if (open.fields.length > 0) notes.push("This replaces the open job's field; check its entrance.");
    if (candidates.length > 1) notes.push(`Field ${chosen + 1} of ${candidates.length} was taken.`);
    base = {
      ...(stays ? open : { obstacles: [], patches: [], entrance: null }),
      name: field.name ?? layers[0].name,
      fields: [field],
    };
  }
  const tests = base.fields.map((field) => meeting(field, boxes));
  const taken = tests.length > 0 ? patches.filter((patch) => tests.some((meets) => meets(patch))) : patches;
  if (patches.length > 0)
    notes.push(
      `${taken.length} of ${patches.length} patches were taken${taken.length < patches.length ? '; the rest lie outside the field' : ''}.`,
    );
  // An obstacle outside the field may still reach into it with its margin, so all are kept.
  if (obstacles.length > 0) notes.push(`${obstacles.length} obstacles were taken.`);
  const job = { ...base, patches: [...base.patches, ...taken], obstacles: [...base.obstacles, ...obstacles] };
  if (job.fields.length > 0) planeOf(job);
  return {
    job,
    notes,
    pick: chosen,
    isNew,
    fields: candidates.map((field, i) => ({
      name: field.name,
      areaM2: areaM2Of(field),
      patches: held[i].length,
    })),
  };
}
