/** Generated pictures of a field from above, with every plant's place and kind known. */
import type { Frame } from '../detect/model';
import { toRadians } from '../geometry/math';
import type { Point } from '../geometry/point';
import { seededRandom, type Random } from '../geometry/random';

/** Places are in metres, east and south of the top left corner. */
export interface Recipe {
  widthM: number;
  heightM: number;
  pixelM: number;
  seed: number;
  /** Each set of rows is drilled from `fromXM` to where the next begins. None makes fallow. */
  drills: { fromXM: number; bearingDeg: number; spacingM: number }[];
  weedPatches: (Point & { radiusM: number })[];
  loneWeeds: number;
}

export interface Seedling extends Point {
  radiusM: number;
  isWeed: boolean;
  turn: number;
}

export const SAMPLE_RECIPE: Recipe = {
  widthM: 48,
  heightM: 32,
  pixelM: 0.0125,
  seed: 1,
  drills: [
    { fromXM: 0, bearingDeg: 72, spacingM: 0.5 },
    { fromXM: 41, bearingDeg: 0, spacingM: 0.5 },
  ],
  weedPatches: [
    { x: 9, y: 8, radiusM: 3.2 },
    { x: 12.5, y: 10.5, radiusM: 2 },
    { x: 27, y: 22, radiusM: 3.8 },
    { x: 33, y: 7, radiusM: 1.8 },
    { x: 8, y: 25, radiusM: 1.5 },
    { x: 44, y: 17, radiusM: 1.7 },
  ],
  loneWeeds: 8,
};

const CROP = { gapM: 0.2, strayM: 0.012, radiusM: 0.075, failures: 0.1, leaves: 6, colour: [62, 122, 48] };
const WEED = { perM2: 16, radiusM: 0.05, leaves: 4, colour: [104, 138, 52] };
const SOIL_COLOUR = [136, 116, 92];
const NOISE = 5;

function cropOf({ widthM, heightM, drills }: Recipe, random: Random): Seedling[] {
  const reachM = Math.hypot(widthM, heightM);
  const stray = (): number => CROP.strayM * 2 * (random() + random() - 1);
  return drills.flatMap(({ fromXM, bearingDeg, spacingM }, drill) => {
    const toXM = drills[drill + 1]?.fromXM ?? widthM;
    const east = Math.sin(toRadians(bearingDeg));
    const south = -Math.cos(toRadians(bearingDeg));
    const plants: Seedling[] = [];
    for (let across = -reachM; across < reachM; across += spacingM) {
      for (let along = -reachM - random(); along < reachM; along += CROP.gapM) {
        const x = along * east - across * south + stray();
        const y = along * south + across * east + stray();
        if (x < fromXM || x > toXM || y < 0 || y > heightM || random() < CROP.failures) continue;
        plants.push({ x, y, radiusM: CROP.radiusM * (0.7 + 0.6 * random()), isWeed: false, turn: random() });
      }
    }
    return plants;
  });
}

export function plantsOf(recipe: Recipe): Seedling[] {
  const random = seededRandom(recipe.seed);
  const weedAt = (x: number, y: number): Seedling => ({
    x,
    y,
    radiusM: WEED.radiusM * (0.6 + 0.8 * random()),
    isWeed: true,
    turn: random(),
  });
  const inPatches = recipe.weedPatches.flatMap(({ x, y, radiusM }) =>
    Array.from({ length: Math.round(WEED.perM2 * Math.PI * radiusM ** 2) }, () => {
      const angle = 2 * Math.PI * random();
      const outM = radiusM * Math.sqrt(random()) * (1 + 0.2 * Math.sin(3 * angle + x));
      return weedAt(x + outM * Math.cos(angle), y + outM * Math.sin(angle));
    }),
  );
  const lone = Array.from({ length: recipe.loneWeeds }, () =>
    weedAt(recipe.widthM * random(), recipe.heightM * random()),
  );
  return [...inPatches, ...lone, ...cropOf(recipe, random)];
}

function paintPlant(rgb: Uint8ClampedArray, frame: Frame, pixelM: number, plant: Seedling): void {
  const { leaves, colour } = plant.isWeed ? WEED : CROP;
  const x = plant.x / pixelM - frame.left - 0.5;
  const y = plant.y / pixelM - frame.top - 0.5;
  const radius = plant.radiusM / pixelM;
  for (let row = Math.max(0, Math.floor(y - radius)); row < Math.min(frame.height, y + radius + 1); row++) {
    for (
      let column = Math.max(0, Math.floor(x - radius));
      column < Math.min(frame.width, x + radius + 1);
      column++
    ) {
      const lobe = Math.cos(leaves * Math.atan2(row - y, column - x) + 2 * Math.PI * plant.turn);
      const share = Math.min(1, radius * (0.75 + 0.25 * lobe) + 0.5 - Math.hypot(row - y, column - x));
      const at = 3 * (row * frame.width + column);
      for (let band = 0; band < 3 && share > 0; band++)
        rgb[at + band] += share * (colour[band] * (0.9 + 0.15 * lobe) - rgb[at + band]);
    }
  }
}

/** Red, green and blue in turn, for each pixel of the frame. */
export function painted({ pixelM, seed }: Recipe, plants: Seedling[], frame: Frame): Uint8ClampedArray {
  const random = seededRandom(seed + frame.left + 65_537 * frame.top);
  const rgb = new Uint8ClampedArray(3 * frame.width * frame.height);
  for (let row = 0, at = 0; row < frame.height; row++) {
    const yM = (frame.top + row) * pixelM;
    const bend = 2 * Math.sin(yM / 4.3);
    for (let column = 0; column < frame.width; column++) {
      // Damp ground is darker, and clods cast shade.
      const light = 0.88 + 0.08 * Math.sin(((frame.left + column) * pixelM + yM) / 5 + bend) + 0.2 * random();
      for (let band = 0; band < 3; band++) rgb[at++] = SOIL_COLOUR[band] * light + NOISE * (random() - 0.5);
    }
  }
  for (const plant of plants) paintPlant(rgb, frame, pixelM, plant);
  return rgb;
}
