/** When the spray bar passes over a point, on a rehearsed track. */
import { STEP_S, type Track } from '../../../flight/track';
import { indexBoxes } from '../../../geometry/box-index';
import { direction, distance, dot, lerp, type Point } from '../../../geometry/point';
import { boxOf } from '../../../geometry/polygon';

const STEPS_PER_BOX = 8;
/** On the outside of a turn the bar moves faster than the drone. Beyond this ratio it leaves too little to count. */
const MOST_THINNING = 3;

export function crossingFinder({ x, y }: Track, radiusM: number): (point: Point) => number[] {
  const at = (step: number): Point => ({ x: x[step], y: y[step] });
  const stepsIn = (box: number): number[] =>
    Array.from({ length: STEPS_PER_BOX }, (_, i) => 1 + box * STEPS_PER_BOX + i).filter(
      (step) => step < x.length - 2,
    );
  const boxes = Array.from({ length: Math.ceil((x.length - 3) / STEPS_PER_BOX) }, (_, box) =>
    boxOf(
      stepsIn(box).flatMap((step) => [at(step), at(step + 1)]),
      radiusM,
    ),
  );
  const index = indexBoxes(boxes);
  return (point) => {
    const aheadM = (step: number): number => {
      const way = direction(at(step - 1), at(step + 1));
      return dot(way, point) - dot(way, at(step));
    };
    const timesS: number[] = [];
    for (const step of index.search(boxOf([point])).flatMap(stepsIn)) {
      const beforeM = aheadM(step);
      const afterM = aheadM(step + 1);
      if (
        beforeM > 0 === afterM > 0 ||
        Math.abs(beforeM - afterM) > MOST_THINNING * distance(at(step), at(step + 1))
      )
        continue;
      const share = beforeM / (beforeM - afterM);
      if (distance(point, lerp(at(step), at(step + 1), share)) < radiusM)
        timesS.push((step + share) * STEP_S);
    }
    return timesS;
  };
}
