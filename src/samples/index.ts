/** Generated jobs like the paper's: 5.2 ha, three obstacles, and patches with pixel edges. */
import { union } from '../geometry/clip';
import { cos, sin } from '../geometry/math';
import { planeAt } from '../geometry/plane';
import { distance, moved, unitAt, type Point } from '../geometry/point';
import { closed, polygonContains, type Polygon, type Region } from '../geometry/polygon';
import { seededRandom, type Random } from '../geometry/random';
import type { Job, Shape } from '../model/job';

const FIELD = [
  [-140, -95],
  [60, -110],
  [150, -70],
  [138, 60],
  [40, 82],
  [5, 110],
  [-125, 95],
].map(([x, y]) => ({ x, y }));
const OBSTACLES = [
  { at: { x: -60, y: 30 }, radiusM: 13 },
  { at: { x: 25, y: -35 }, radiusM: 9 },
  { at: { x: 85, y: 20 }, radiusM: 11 },
];
const PIXEL_M = 0.5;

/** A lobed outline's reach in each direction: at most 1.4 times its radius. */
function lobes(radiusM: number, random: Random): (angle: number) => number {
  const [a, b, c] = [random(), random(), random()].map((share) => share * 2 * Math.PI);
  return (angle) =>
    radiusM * (1 + 0.22 * cos(2 * angle + a) + 0.12 * sin(3 * angle + b) + 0.06 * sin(5 * angle + c));
}

function blob(at: Point, radiusM: number, random: Random): Polygon {
  const reach = lobes(radiusM, random);
  return [
    Array.from({ length: 24 }, (_, i) => moved(at, unitAt((i * Math.PI) / 12), reach((i * Math.PI) / 12))),
  ];
}

function pixelated(polygon: Polygon, at: Point, reachM: number): Region {
  const steps = Math.ceil(reachM / PIXEL_M);
  const pixels: Region = [];
  for (let row = -steps; row <= steps; row++) {
    for (let column = -steps; column <= steps; column++) {
      const corner = (right: number, up: number): Point => ({
        x: at.x + (column + right) * PIXEL_M,
        y: at.y + (row + up) * PIXEL_M,
      });
      if (polygonContains(polygon, corner(0.5, 0.5)))
        pixels.push([[corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)]]);
    }
  }
  return union(pixels);
}

export function sampleJob(patchCount: number): Job {
  const random = seededRandom(patchCount);
  const plane = planeAt([11.52, 52.13]);
  const shapeOf = (region: Region): Shape => ({
    polygons: region.map((polygon) => polygon.map((ring) => closed(ring).map(plane.toDegrees))),
  });
  const taken = [...OBSTACLES];
  const patches: Shape[] = [];
  while (patches.length < patchCount) {
    const radiusM = 0.6 + (patches.length < 5 ? 8 + 9 * random() : 4 * random() * random() * random());
    const at = { x: Math.round(300 * random() - 150), y: Math.round(220 * random() - 110) };
    const outline = blob(at, radiusM, random);
    if (
      !outline[0].every((point) => polygonContains([FIELD], { x: point.x * 1.03, y: point.y * 1.03 })) ||
      taken.some((other) => distance(at, other.at) < 1.4 * (radiusM + other.radiusM) + 1)
    )
      continue;
    taken.push({ at, radiusM });
    patches.push(shapeOf(pixelated(outline, at, 1.4 * radiusM)));
  }
  const obstacles = OBSTACLES.map(({ at, radiusM }) => shapeOf([blob(at, radiusM, random)]));
  return {
    name: `Generated sample, ${patchCount} patches`,
    fields: [shapeOf([[FIELD]])],
    obstacles,
    patches,
    entrance: plane.toDegrees(moved(FIELD[0], unitAt(0.8), 3)),
  };
}
