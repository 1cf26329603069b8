/** A shape has one name wherever it appears: its own, or else its place in the job's list. */
import { groupedBy } from '../geometry/groups';
import type { ShapeRef } from './message';
import type { PlannedPatch } from './plan';

/** Maps often number their shapes, and a bare number does not read as a name. */
const numberOf = ({ index, name }: ShapeRef): string | undefined =>
  !name ? String(index + 1) : /^\d+$/.test(name) ? name : undefined;

export function shapeName(shape: ShapeRef): string {
  const number = numberOf(shape);
  return number ? `${shape.role[0].toUpperCase()}${shape.role.slice(1)} ${number}` : shape.name!;
}

export const shapeInSentence = (shape: ShapeRef): string =>
  `${shape.role} ${numberOf(shape) ?? `"${shape.name}"`}`;

/** A planned patch may be several of the job's that touch, or one piece of a patch that an obstacle cuts. */
export function patchNames(patches: Pick<PlannedPatch, 'name' | 'sources'>[]): string[] {
  const names = patches.map(({ name, sources }) => {
    const first = shapeName({ role: 'patch', index: sources.toSorted((a, b) => a - b)[0] ?? 0, name });
    return sources.length > 1 ? `${first} and ${sources.length - 1} more` : first;
  });
  for (const [name, pieces] of groupedBy([...names.keys()], (i) => names[i]))
    if (pieces.length > 1) pieces.forEach((i, part) => (names[i] = `${name}, part ${part + 1}`));
  return names;
}
