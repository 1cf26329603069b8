/** Examples, as the two brushes lay them. */
import { planeAt, type LonLat } from '../../geometry/plane';
import { distance, lerp } from '../../geometry/point';
import { wrapped } from '../map/geo';
import { editJob, useDocument } from '../state/document';
import { useFinder } from '../state/finder';

/** A stroke across a map of the world would lay millions. */
const MOST_IN_A_STROKE = 1000;

/** A stroke lays an example for each cell's width of its length, and takes the place of those that it passes. */
export function brushExamples(stroke: LonLat[], weed: boolean): void {
  const gapM = useFinder.getState().reading?.cellM;
  if (!gapM) return;
  const plane = planeAt(stroke[0]);
  const laid = [plane.toMetres(stroke[0])];
  for (const to of stroke.map(plane.toMetres))
    for (
      let from = laid.at(-1)!;
      distance(from, to) >= gapM && laid.length < MOST_IN_A_STROKE;
      from = laid.at(-1)!
    )
      laid.push(lerp(from, to, gapM / distance(from, to)));
  const kept = (useDocument.getState().job.examples ?? []).filter(({ at }) => {
    const old = plane.toMetres(at);
    return laid.every((point) => distance(point, old) > gapM / 2);
  });
  editJob({ examples: [...kept, ...laid.map((point) => ({ at: wrapped(plane.toDegrees(point)), weed }))] });
}
