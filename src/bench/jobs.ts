/** Large generated jobs, to see how cost grows. */
import { planeAt } from '../geometry/plane';
import { moved, unitAt, type Point } from '../geometry/point';
import { closed } from '../geometry/polygon';
import { seededRandom } from '../geometry/random';
import type { Job, Shape } from '../model/job';

function scattered(
  name: string,
  hectares: number,
  obstacles: number,
  patches: number,
  patchRadiusM: number,
): Job {
  const random = seededRandom(1);
  const plane = planeAt([11.5, 52.1]);
  const sideM = 100 * Math.sqrt(hectares);
  const shapeOf = (ring: Point[]): Shape => ({ polygons: [[closed(ring).map(plane.toDegrees)]] });
  const blob = (radiusM: number): Shape => {
    const at = { x: (0.03 + 0.94 * random()) * sideM, y: (0.03 + 0.94 * random()) * sideM };
    const sizeM = radiusM * (0.4 + 0.6 * random());
    return shapeOf(
      Array.from({ length: 10 }, (_, i) =>
        moved(at, unitAt((i * Math.PI) / 5), sizeM * (0.7 + 0.3 * random())),
      ),
    );
  };
  return {
    name,
    fields: [
      shapeOf(
        [
          [0, 0],
          [sideM, 0],
          [sideM, sideM],
          [0, sideM],
        ].map(([x, y]) => ({ x, y })),
      ),
    ],
    obstacles: Array.from({ length: obstacles }, () => blob(8)),
    patches: Array.from({ length: patches }, () => blob(patchRadiusM)),
    entrance: plane.toDegrees({ x: 0, y: 0 }),
  };
}

export const largeJobs = (): Job[] => [
  scattered('500 ha, 300 patches', 500, 10, 300, 40),
  scattered('10,000 point weeds', 50, 5, 10_000, 0.5),
  scattered('300 obstacles, 300 patches', 50, 300, 300, 6),
];
