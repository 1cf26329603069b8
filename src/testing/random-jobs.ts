/** Random jobs anywhere on Earth, with random settings. */
import { planeAt } from '../geometry/plane';
import { seededRandom } from '../geometry/random';
import { jobOf } from './jobs';

export function randomCase(seed) {
  const random = seededRandom(seed);
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const star = (x, y, radiusM, corners) =>
    Array.from({ length: corners }, (_, i) => {
      const [reachM, angle] = [radiusM * (0.35 + 0.65 * random()), (2 * Math.PI * i) / corners];
      return { x: x + reachM * Math.cos(angle), y: y + reachM * Math.sin(angle) };
    });
  const scatter = (count, mostM) =>
    Array.from({ length: count }, () =>
      star(100 * random() - 50, 100 * random() - 50, 0.2 + mostM * random() ** 2, pick(3, 5, 12)),
    );
  const centre = [pick(180, -179.9999, 360 * random() - 180), 170 * random() - 85];
  const drawn = {
    job: jobOf({
      field: star(0, 0, 80, pick(5, 9, 20)),
      obstacles: scatter(pick(0, 2, 7), 15),
      patches: scatter(pick(1, 6, 14), 28),
      centre,
    }),
    settings: {
      widthM: pick(1, 2, 3.5, 9),
      fieldMarginM: pick(null, null, 0, 4),
      obstacleMarginM: pick(null, 0, 3),
      growM: pick(0, 0, 1),
      hull: pick(false, false, true),
      ...pick(
        {},
        {},
        { cost: 'centroid', exit: 'headland' },
        { avoid: 'contour', headlands: 3 },
        { lanes: 'freeform' },
        { laneAngleDeg: 30, leadInM: 4 },
        { wind: { speedMps: 3, fromDeg: 70 }, enduranceMin: 8, tankL: 2 },
        { turnRadiusM: 3 },
        { drones: 3, maxItems: 150, avoid: 'contour' },
      ),
      effort: 'quick',
      seed,
    },
  };
  const { toDegrees } = planeAt(centre);
  const [garden, ditch, hives] = scatter(3, 40).map((points) => points.map(toDegrees));
  const zones = [
    { polygons: [[garden]], lines: [], points: [], bufferM: pick(0, 3), downwindM: 0 },
    { polygons: [], lines: [ditch.slice(0, 3)], points: [hives[0]], bufferM: pick(1, 5), downwindM: 12 },
  ];
  return { ...drawn, zones, pick };
}
