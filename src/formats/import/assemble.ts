/** Puts layers together into a job, and accounts for everything that it leaves out. */
import { minBy, sum } from '../../geometry/math';
import { InputError } from '../../model/errors';
import { areaM2Of, EMPTY_JOB, NO_SPRAY, type Job, type Shape } from '../../model/job';
import { amount, words, type Words } from '../../model/message';
import { planeOf } from '../../planner/site/land';
import type { Layer, Use } from './layer';
import { placed } from './place';
import type { Progress } from './raster';
import { finderAmong, nearnessTo, outlineRound } from './register';
import { shapesOf, zonesOf, type Choice, type Reading } from './shapes';

export interface AssemblyOptions {
  /** Which field, from 0; without it, the one that holds most weeds. */
  pick?: number;
  /** The fields that the open job's own was picked from. With no field among the layers, `pick` counts in these. */
  register?: Shape[];
  /** Makes the field an outline round the weeds. */
  outlineWeeds?: boolean;
  progress?: Progress;
}

export interface Assembly {
  job: Job;
  notes: Words[];
  /** Where a layer may not lie exactly where it was put. */
  doubts: Words[];
  /** The fields to choose from, with how many patches each holds. */
  fields: (Shape & { areaM2: number; patches: number })[];
  /** The one taken, if any. */
  pick?: number;
  /** One of the register's that holds more of the weeds than the open field does. */
  better?: number;
  /** Whether weeds were read and no field holds any. */
  isFieldless: boolean;
  /** Whether the field lies elsewhere, so that the job is a new one. */
  isNew: boolean;
  /** The area that each layer gave as weed. */
  weedM2: number[];
}

const areaOfAll = (shapes: Shape[]): number => sum(shapes, areaM2Of);

function largeEnough(shapes: Shape[], { layer, choice, notes }: Reading): Shape[] {
  const { minAreaM2 } = choice;
  if (!minAreaM2) return shapes;
  const large = shapes.filter((shape) => areaM2Of(shape) >= minAreaM2);
  if (large.length < shapes.length)
    notes.push(
      words`${shapes.length - large.length} patches of ${layer.name} are under ${amount(minAreaM2, 'm²')}, and were left out.`,
    );
  return large;
}

/** The open job with a new field, or a new job if the field lies elsewhere. */
function withField(open: Job, field: Shape, name: string, notes: Words[], isAnother: boolean) {
  const own = open.fields.length > 0 ? open.fields : open.patches;
  const isNew = isAnother || (own.length > 0 && finderAmong(own)(field).length === 0);
  if (isNew) notes.push('This starts a new job.');
  else if (open.fields.length > 0) notes.push("This replaces the open job's field; check its entrance.");
  return { base: { ...(isNew ? EMPTY_JOB : open), name, fields: [field] }, isNew };
}

export async function assembleJob(
  open: Job,
  layers: Layer[],
  choices: Choice[],
  { pick, register = [], outlineWeeds, progress }: AssemblyOptions = {},
): Promise<Assembly> {
  const notes: Words[] = [...new Set(layers)].flatMap((layer) => layer.notes ?? []);
  const doubts: Words[] = [];
  const weedM2 = layers.map(() => 0);

  async function taken<Item>(
    role: Use,
    fields: Shape[],
    itemsOf: (reading: Reading, index: number) => Promise<Item[]>,
  ): Promise<Item[]> {
    const found: Item[][] = [];
    const indices = [...layers.keys()].filter((i) => choices[i].role === role);
    const nearField = indices.length > 0 && fields.length > 0 ? nearnessTo(fields) : undefined;
    const fieldM2 = fields.length > 0 ? areaOfAll(fields) / fields.length : undefined;
    for (const i of indices) {
      if (layers[i].fault) throw new InputError(layers[i].fault);
      const { toDegrees, doubt } = await placed(layers[i], choices[i], nearField);
      if (doubt) doubts.push(doubt);
      const choice = { ...choices[i], role };
      const isField = layers.some((layer, other) => layer === layers[i] && choices[other].role === 'field');
      found.push(
        await itemsOf({ layer: layers[i], choice, toDegrees, fieldM2, isField, notes, progress }, i),
      );
    }
    if (indices.length > 0 && found.flat().length === 0)
      throw new InputError(
        `${layers[indices[0]].name} gives no ${role} outlines: choose another file, role or rule.`,
      );
    return found.flat();
  }

  const read = await taken('field', [], shapesOf);
  const candidates = read.length > 0 ? read : register;
  const known = outlineWeeds ? [] : read.length > 0 ? read : [...open.fields, ...register];
  const patches = await taken('patch', known, async (reading, i) => {
    const shapes = largeEnough(await shapesOf(reading), reading);
    weedM2[i] = areaOfAll(shapes.filter(({ excluded }) => !excluded));
    return shapes;
  });
  const obstacles = await taken('obstacle', known, shapesOf);
  const zones = await taken(NO_SPRAY, known, zonesOf);

  const weedsIn = finderAmong(patches.length > 0 ? patches : open.patches);
  const held = candidates.map(weedsIn);
  const best = minBy([...held.keys()], (i) => -areaOfAll(held[i])) as number | undefined;
  const chosen = outlineWeeds ? undefined : (pick ?? (read.length > 0 ? best : undefined));
  if (chosen !== undefined && !candidates[chosen])
    throw new InputError(`There are ${candidates.length} fields: pick one from 1 to ${candidates.length}.`);

  let start = { base: open, isNew: false };
  if (outlineWeeds && patches.length > 0) {
    const drawn = open.fields.length > 0 ? [] : open.patches;
    const field = outlineRound([...patches, ...finderAmong(drawn)(outlineRound(patches))]);
    start = withField(open, field, layers[0].name, notes, open.fields.length > 0);
  } else if (chosen !== undefined) {
    const field = candidates[chosen];
    // Neighbours in a register share an edge, and are different jobs all the same.
    start = withField(open, field, field.name ?? layers[0].name, notes, read.length === 0);
    if (candidates.length > 1) notes.push(`Field ${chosen + 1} of ${candidates.length} was taken.`);
  }
  const { base, isNew } = start;

  const inField = new Set(patches.length > 0 ? base.fields.flatMap(weedsIn) : []);
  const kept = base.fields.length > 0 ? patches.filter((patch) => inField.has(patch)) : patches;
  if (patches.length > 0)
    notes.push(
      `${kept.length} of ${patches.length} patches were taken${kept.length < patches.length ? '; the rest lie outside the field' : ''}.`,
    );
  // An obstacle or a zone outside the field may still reach into it with its margin, so all are kept.
  if (obstacles.length > 0) notes.push(`${obstacles.length} obstacles were taken.`);
  if (zones.length > 0) notes.push(`${zones.length} no-spray zones were taken.`);
  const thin = zones.filter(({ polygons, bufferM }) => polygons.length === 0 && bufferM === 0).length;
  if (thin > 0)
    notes.push(
      words`${thin} of them are lines or points with no buffer, which spare next to no ground: give them one${{ flag: '--buffer' }}.`,
    );
  const job: Job = {
    ...base,
    patches: [...base.patches, ...kept],
    obstacles: [...base.obstacles, ...obstacles],
    ...(zones.length > 0 && { noSpray: [...(base.noSpray ?? []), ...zones] }),
  };
  if (job.fields.length > 0) planeOf(job);
  const isBetter =
    chosen === undefined && patches.length > 0 && best !== undefined && held[best].length > kept.length;
  return {
    job,
    notes,
    doubts,
    fields: candidates.map((field, i) => ({ ...field, areaM2: areaM2Of(field), patches: held[i].length })),
    pick: chosen,
    better: isBetter ? best : undefined,
    isFieldless: patches.length > 0 && (base.fields.length === 0 || kept.length === 0),
    isNew,
    weedM2,
  };
}
