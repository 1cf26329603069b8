/** Imports files as the command does, and measures the result. */
import { assembleJob } from '../formats/import/assemble';
import { openLayers } from '../formats/import/open';
import { rolesOf } from '../formats/import/roles';
import { sum } from '../geometry/math';
import { areaM2Of, EMPTY_JOB } from '../model/job';
import { inWords } from '../model/message';

/** From each file's name to its text or bytes. */
export const layersIn = (files) =>
  openLayers(
    Object.entries(files).map(([name, content]) => ({
      name,
      bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    })),
  );

/** `said` is all that the user was told. */
export async function importAs(role, files, choice = {}) {
  const layers = await layersIn(files);
  const castings = rolesOf(layers, [role].flat()).flatMap((own, i) =>
    own.map((one) => ({ ...one, layer: layers[i] })),
  );
  const { job, notes, doubts } = await assembleJob(
    EMPTY_JOB,
    castings.map(({ layer }) => layer),
    castings.map(({ role }) => ({ ...choice, role })),
  );
  const said = [...castings.map(({ note }) => note ?? ''), ...notes, ...doubts].map((note) => inWords(note));
  return { ...job, said: said.join('\n') };
}

export const weedsIn = (files, choice) => importAs('patch', files, choice);
export const areaOf = (shapes) => Math.round(sum(shapes, areaM2Of));

/** The middle of a shape's box. */
export function middleOf({ polygons }) {
  const corners = polygons.flat(2);
  return [0, 1].map(
    (axis) => (Math.min(...corners.map((at) => at[axis])) + Math.max(...corners.map((at) => at[axis]))) / 2,
  );
}
