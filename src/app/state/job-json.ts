import { ROLES, type Job, type Shape } from '../../model/job';

const known = new WeakMap<Shape, string>();

function shapeJson(shape: Shape): string {
  if (!known.has(shape)) known.set(shape, JSON.stringify(shape));
  return known.get(shape)!;
}

/** The job as JSON, for the planner and the store. Shapes never change, so an edit to a large job costs little. */
export function jobJson(job: Job): string {
  const lists = Object.values(ROLES).map((key) => `"${key}":[${job[key].map(shapeJson).join()}]`);
  const rest = { ...job, fields: undefined, obstacles: undefined, patches: undefined };
  return `{${lists.join()},${JSON.stringify(rest).slice(1)}`;
}
