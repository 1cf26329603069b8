import proj4 from 'proj4';
import { describe, expect, test } from 'vitest';
import { detectWeeds } from '../formats/orthomosaic/detect';
import { generatedTiff } from '../formats/orthomosaic/generated';
import { openOrthomosaic } from '../formats/orthomosaic/open';
import { seededRandom } from '../geometry/random';
import { eastingNorthing, faring, fileOf, recipeOf, tiffWith } from '../testing/orthomosaics';
import { scoresOf } from './score';
import { surveyOf } from './survey';

const detect = (recipe, options) => detectWeeds(fileOf(generatedTiff(recipe)), options);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const example = (x, y, weed) => ({ at: proj4('EPSG:32632', 'WGS84', eastingNorthing({ x, y })), weed });
/** How far the grid's north lies east of true north, where the generated pictures are. */
const CONVERGENCE_DEG = 1.99;

function expectGood(found, recipe, leastCaught = 0.9) {
  const { caught, wasted } = faring(found, recipe);
  expect(caught).toBeGreaterThan(leastCaught);
  expect(wasted).toBeLessThan(0.03);
}

describe('a row crop', () => {
  test.each([
    [0, 0.5, 0.01],
    [30, 0.75, 0.0125],
    [90, 0.375, 0.01],
    [60, 0.25, 0.0125],
    [135, 0.45, 0.02],
    [172, 1, 0.025],
  ])(
    'at %d°, %d m apart, in pixels of %d m, gives its weeds and its rows',
    async (bearingDeg, spacingM, pixelM) => {
      const recipe = recipeOf({ pixelM, drills: [{ fromXM: 0, bearingDeg, spacingM }] });
      const found = await detect(recipe);
      // Weeds that touch the crop at a patch's edge are missed, and the two finest pictures lose the most.
      expectGood(found, recipe, pixelM > 0.01 ? 0.9 : 0.85);
      expect(found.rows.spacingM).toBeCloseTo(spacingM, 2);
      expect(found.rows.bearingDeg).toBeCloseTo(bearingDeg + CONVERGENCE_DEG, 0);
      expect(codesOf(found)).toEqual(pixelM > 0.015 ? ['coarse-pixels'] : []);
    },
  );

  test('with a headland of another bearing and spacing is not sprayed there', async () => {
    const drills = [
      { fromXM: 0, bearingDeg: 80, spacingM: 0.5 },
      { fromXM: 17, bearingDeg: 0, spacingM: 0.75 },
    ];
    const recipe = recipeOf({ widthM: 24, drills, weedPatches: [{ x: 21, y: 6, radiusM: 1.3 }] });
    const found = await detect(recipe);
    expectGood(found, recipe);
    expect(found.rows.bearingDeg).toBeCloseTo(80 + CONVERGENCE_DEG, 0);
  });

  test('with no weeds gives next to none', async () => {
    const { weedM2, groundM2 } = await detect(recipeOf({ weedPatches: [] }));
    expect(weedM2 / groundM2).toBeLessThan(0.005);
  });

  test("gives a lone weed of the crop's own size and colour between two rows", async () => {
    const recipe = recipeOf({ weedPatches: [], drills: [{ fromXM: 0, bearingDeg: 0, spacingM: 0.5 }] });
    const between = 8.25;
    const tiff = tiffWith(recipe, (rgb, x, y) =>
      Math.hypot(x - between, y - 6.25) < 0.06 ? [62, 122, 48] : rgb,
    );
    const { scores, columns } = await detectWeeds(fileOf(tiff));
    expect(scores[12 * columns + 16]).toBeGreaterThan(0.5);
  });

  test('gives small lone weeds between the rows, however thick the patches are elsewhere', async () => {
    const recipe = recipeOf({
      weedPatches: [0, 1, 2].map(() => ({ x: 4, y: 4, radiusM: 3 })),
      drills: [{ fromXM: 0, bearingDeg: 0, spacingM: 0.5 }],
    });
    const tiff = tiffWith(recipe, (rgb, x, y) =>
      x > 10 && Math.hypot((x % 2) - 0.25, (y % 2) - 0.25) < 0.025 ? [104, 138, 52] : rgb,
    );
    const { scores, columns } = await detectWeeds(fileOf(tiff));
    for (const row of [4, 12, 20])
      for (const column of [20, 24, 28]) expect(scores[row * columns + column]).toBeGreaterThan(0.5);
  });

  test('takes more around its weeds where coarse colour is smeared, and no more far from them', async () => {
    const recipe = recipeOf({ pixelM: 0.025 });
    const picture = await openOrthomosaic(fileOf(generatedTiff(recipe)));
    const scoresIf = async (isColourSmeared) =>
      scoresOf(await surveyOf({ ...picture, isColourSmeared }, { bands: picture.bands, cellM: 0.5 }), false);
    const taken = (scores) => scores.filter((score) => score >= 0.5).length;
    const smeared = await scoresIf(true);
    expect(taken(smeared)).toBeGreaterThan(1.2 * taken(await scoresIf(false)));
    expect(taken(smeared.filter((_, cell) => cell % 32 >= 15 && cell % 32 < 18))).toBe(0);
  });

  test('that has no rows is said to have none, and every plant is taken', async () => {
    const recipe = recipeOf({ drills: [], loneWeeds: 150 });
    const found = await detect(recipe);
    expect([found.rows, codesOf(found)]).toEqual([undefined, ['no-rows']]);
    expectGood(found, recipe, 0.98);
  });
});

describe('fallow', () => {
  test('gives every plant, in cells of any size', async () => {
    const recipe = recipeOf({ drills: [], loneWeeds: 30 });
    for (const cellM of [0.25, 2]) expectGood(await detect(recipe, { fallow: true, cellM }), recipe, 0.98);
  });

  test('takes plants in rows too', async () => {
    const { weedM2, groundM2, rows } = await detect(recipeOf(), { fallow: true });
    expect(weedM2 / groundM2).toBeGreaterThan(0.95);
    expect(rows).toBeUndefined();
  });

  const random = seededRandom(1);
  const SOILS = {
    plain: (rgb) => rgb,
    noisy: (rgb) => rgb.map((value) => value + 24 * (random() + random() - 1)),
    'red beside grey': ([red, green, blue], x) =>
      x < 7 ? [red + 20, green - 10, blue - 15] : [green, green, green],
    'strewn with straw': (rgb, x, y) => (Math.sin(40 * x + 9 * y) > 0.9 ? [205, 184, 140] : rgb),
    'flecked with faint green': (rgb, x, y) =>
      x % 0.4 < 0.04 && y % 0.3 < 0.04 ? [rgb[0], rgb[1] + 6, rgb[2]] : rgb,
    'half in shade': ([red, green, blue], x) =>
      x < 7 ? [red / 3, green / 2.9, blue / 2.6] : [red, green, blue],
  };
  test.each(Object.keys(SOILS))('gives none on bare soil that is %s', async (name) => {
    const file = fileOf(tiffWith(recipeOf({ drills: [], weedPatches: [], heightM: 6 }), SOILS[name]));
    // Heavy noise, and the edge of a shadow, leave the odd speck in these 96 m².
    const mostM2 = ['noisy', 'half in shade'].includes(name) ? 1.5 : 0;
    for (const fallow of [true, false])
      expect((await detectWeeds(file, { fallow })).weedM2).toBeLessThanOrEqual(mostM2);
  });

  test('takes all of a mat of weeds that hides the soil', async () => {
    const tiff = tiffWith(recipeOf({ drills: [], weedPatches: [] }), (rgb, x) =>
      x < 13 ? [70, 120, 50] : rgb,
    );
    const found = await detectWeeds(fileOf(tiff), { fallow: true });
    expect(found.weedM2).toBeCloseTo(13 * 12, -1);
    expect(codesOf(found)).toEqual(['closed-canopy']);
  });
});

describe('teaching', () => {
  test('tells weeds from a crop that has no rows, by their colour', async () => {
    // Plants all over, of which those in a band are the yellower weed.
    const recipe = recipeOf({ drills: [], weedPatches: [], loneWeeds: 5000 });
    const isWeedAt = (x) => x >= 5 && x < 9;
    const tiff = tiffWith(recipe, ([red, green, blue], x) =>
      green > red && !isWeedAt(x) ? [red * 0.6, green * 0.9, blue * 1.4] : [red, green, blue],
    );
    const examples = [1.2, 3.7, 5.7, 6.7, 7.2, 8.2, 11.2, 14.7].map((x, i) =>
      example(x, 1.2 + i, isWeedAt(x)),
    );
    const untaught = await detectWeeds(fileOf(tiff));
    const { scores, columns } = await detectWeeds(fileOf(tiff), { examples });
    const right = scores.filter((score, cell) => score >= 0.5 === isWeedAt((cell % columns) / 2));
    expect(untaught.weedM2 / untaught.groundM2).toBeGreaterThan(0.95);
    expect(right.length / scores.length).toBeGreaterThan(0.93);
  });

  test('keeps a good map good, obeys each example, and counts those outside', async () => {
    const recipe = recipeOf();
    const examples = [
      example(4.2, 4.2, true),
      example(12.2, 8.2, true),
      example(9.2, 2.2, false),
      example(90, 2, false),
    ];
    const found = await detect(recipe, { examples });
    expectGood(found, recipe);
    expect([found.scores[8 * found.columns + 8], found.scores[4 * found.columns + 18]]).toEqual([1, 0]);
    expect(found.warnings[0].message).toMatch(/^1 of the examples lies outside/);
  });

  test('asks for the kind that is missing, or that lies only outside', async () => {
    const recipe = recipeOf({ widthM: 4, heightM: 4 });
    await expect(detect(recipe, { examples: [example(1, 1, true)] })).rejects.toThrow(
      /add some on crop or soil/,
    );
    const examples = [example(1, 1, false), example(-5, 1, true)];
    await expect(detect(recipe, { examples })).rejects.toThrow(/add some on weeds\./);
  });
});

test('progress rises to 1, and a signal stops the reading', async () => {
  const shares = [];
  await detect(recipeOf({ heightM: 5 }), { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted());
  expect([shares.length, shares.at(-1)]).toEqual([8, 1]);
  const stopper = new AbortController();
  const stopped = detect(recipeOf({ heightM: 5 }), {
    signal: stopper.signal,
    onProgress: () => stopper.abort(),
  });
  await expect(stopped).rejects.toThrow(/aborted/);
});
