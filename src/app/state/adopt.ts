/** Fits a file's plain polygons into the job. */
import { booleanIntersects } from '@turf/turf';
import { ROLES, type Role } from '../../formats/geojson';
import type { Job, Shape } from '../../planner/job';
import { featureOf, holds } from '../map/geo';
import { EMPTY_JOB } from './document';
import type { Upload } from './view';

const touches =
  (field: Shape) =>
  (shape: Shape): boolean =>
    booleanIntersects(featureOf(field), featureOf(shape));

export function fieldsAndObstacles({ loose }: Upload): { fields: Upload['loose']; obstacles: Shape[] } {
  const flagged = ({ properties }: Upload['loose'][number]): boolean =>
    /^(true|1|yes)$/i.test(JSON.stringify(properties.obstacle ?? '').replaceAll('"', ''));
  return {
    fields: loose.filter((item) => !flagged(item)),
    obstacles: loose.filter(flagged).map(({ shape }) => shape),
  };
}

/** The job with the upload in it, and a sentence for everything that is left out or replaced. */
export function adopted(
  job: Job,
  upload: Upload,
  role: Role,
  fieldIndex: number,
): { job: Job; notes: string[] } {
  const notes = [...upload.notes];
  const joined = (base: Job): Job => ({
    ...base,
    fields: [...base.fields, ...upload.job.fields],
    obstacles: [...base.obstacles, ...upload.job.obstacles],
    patches: [...base.patches, ...upload.job.patches],
    entrance: upload.job.entrance ?? base.entrance,
  });
  if (role === 'field') {
    const { fields, obstacles } = fieldsAndObstacles(upload);
    const field = fields[fieldIndex]?.shape;
    if (!field) return { job, notes: ['Every polygon here is marked as an obstacle: choose that role.'] };
    const elsewhere = job.fields.length > 0 && !job.fields.some(touches(field));
    const base = elsewhere ? EMPTY_JOB : job;
    if (job.fields.length > 0)
      notes.push(
        elsewhere
          ? 'This starts a new job; Undo brings back the open one.'
          : "This replaces the open job's field.",
      );
    if (obstacles.length > 0)
      notes.push(`${obstacles.length} polygons are marked as obstacles, and come in as such.`);
    const entrance = base.entrance && holds(field, base.entrance) ? base.entrance : null;
    if (base.entrance && !entrance) notes.push('The entrance moves to the new field.');
    return {
      notes,
      job: joined({
        ...base,
        name: base.name ?? upload.fileName,
        fields: [field],
        obstacles: [...base.obstacles, ...obstacles],
        entrance,
      }),
    };
  }
  const shapes = upload.loose.map(({ shape }) => shape);
  const base = joined(job);
  // An obstacle outside the field may still reach into it with its margin, so all are kept.
  const taken =
    role === 'obstacle' || base.fields.length === 0
      ? shapes
      : shapes.filter((shape) => base.fields.some((field) => touches(field)(shape)));
  notes.push(
    `${taken.length} of ${shapes.length} polygons will be added${taken.length < shapes.length ? '; the rest lie outside the field' : ''}.`,
  );
  return { notes, job: { ...base, [ROLES[role]]: [...base[ROLES[role]], ...taken] } };
}
