import { fromArrayBuffer } from 'geotiff';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../geometry/random';
import { EMPTY_JOB } from '../../model/job';
import { eastingNorthing, faring, fileOf, recipeOf, tiffWith } from '../../testing/orthomosaics';
import { readExamples } from '../examples';
import { readJob, writeJob } from '../job-file';
import { textFile } from '../text';
import { codeTags, placeTags, TAG } from '../tiff';
import { detectWeeds } from './detect';
import { generatedTiff } from './generated';
import { unpackLzw } from './lzw';

const RECIPE = recipeOf({ widthM: 10, heightM: 8, weedPatches: [{ x: 4, y: 4, radiusM: 1.5 }] });
const TINY = recipeOf({ widthM: 2, heightM: 2 });
const EXTRA_SAMPLES = 338;
const GDAL_METADATA = 42112;
const UNPLACED = { [TAG.pixelScale]: undefined, [TAG.tiePoint]: undefined, [TAG.geoKeys]: undefined };
const imageOf = async ({ geoTiff }) => (await fromArrayBuffer(geoTiff.buffer)).getImage();

async function expectGood(tiff, options) {
  const found = await detectWeeds(fileOf(tiff), options);
  expect(faring(found, RECIPE).caught).toBeGreaterThan(0.9);
  expect(faring(found, RECIPE).wasted).toBeLessThan(0.02);
  return found;
}

describe('bands', () => {
  const nirOf = ([red, green]) => 160 + 1.2 * Math.max(0, green - 0.86 * red);

  test('colour-infrared', () =>
    expectGood(
      tiffWith(RECIPE, (rgb) => [nirOf(rgb), rgb[0], rgb[1]]),
      { bands: ['nir', 'red', 'green'] },
    ));

  test('five of reflectance, named by the file, whose colours alone show nothing', async () => {
    const names = ['Blue', 'Green', 'Red', 'Red edge', 'NIR'].map(
      (name, i) => `<Item name="DESCRIPTION" sample="${i}" role="description">${name}</Item>`,
    );
    const bands = (rgb) => [0.1, 0.1, 0.1, 0.2, nirOf(rgb) ** 2 / 2e5];
    const tags = { [GDAL_METADATA]: `<GDALMetadata>${names.join('')}</GDALMetadata>` };
    await expectGood(tiffWith(RECIPE, bands, { Values: Float32Array, tags }));
  });

  test('sixteen bits, with near infrared marked as transparency', () => {
    const bands = (rgb) => [...rgb, nirOf(rgb)].map((value) => 100 * value);
    const tiff = tiffWith(RECIPE, bands, {
      Values: Uint16Array,
      tags: { [EXTRA_SAMPLES]: Uint16Array.of(2) },
    });
    return expectGood(tiff, { bands: ['red', '-', '-', 'nir'] });
  });

  test('more than three that have no names are warned of', async () => {
    const { warnings } = await detectWeeds(fileOf(tiffWith(TINY, (rgb) => [...rgb, 9, 9])));
    expect(warnings.map(({ code }) => code)).toContain('bands-guessed');
  });
});

const random = seededRandom(1);
test.each([
  ['black', [0, 0, 0], {}],
  ['nearly black', () => [0, 6 * random(), 0], {}],
  ['white', [255, 255, 255], {}],
  ['no data', [7, 200, 7, 0], { [EXTRA_SAMPLES]: Uint16Array.of(2) }],
  ['marked', [99, 99, 99], { [TAG.noData]: '99' }],
])('a collar that is %s is not ground', async (_, collar, tags) => {
  const outside = () => (typeof collar === 'function' ? collar() : collar);
  const bands = (rgb, x) => (x >= 7 ? outside() : [...rgb, 255].slice(0, outside().length));
  const { scores, columns, groundM2 } = await expectGood(tiffWith(RECIPE, bands, { tags }));
  expect(groundM2).toBeCloseTo(7 * 8, 0);
  expect(scores.every((score, cell) => Number.isNaN(score) === cell % columns >= 14)).toBe(true);
});

describe('the file of scores', () => {
  test("lies on the picture, in the picture's system", async () => {
    const found = await expectGood(generatedTiff(RECIPE));
    const image = await imageOf(found);
    const [west, north] = eastingNorthing({ x: 0, y: 0 });
    image
      .getBoundingBox()
      .forEach((value, i) => expect(value).toBeCloseTo([west, north - 8, west + 10, north][i], 5));
    expect(image.getGeoKeys().ProjectedCSTypeGeoKey).toBe(32632);
    expect([...(await image.readRasters())[0]]).toEqual([...found.scores]);
  });

  test('of a turned picture is turned, and so are the rows', async () => {
    const [west, north] = eastingNorthing({ x: 0, y: 0 });
    const eastIsUp = placeTags((column, row) => [west - row * RECIPE.pixelM, north - column * RECIPE.pixelM]);
    const found = await expectGood(
      tiffWith(RECIPE, undefined, { tags: { ...UNPLACED, ...eastIsUp, ...codeTags(32632, false) } }),
    );
    expect(found.rows.bearingDeg).toBeCloseTo(122, 0);
    expect((await imageOf(found)).fileDirectory.getValue('ModelTransformation')[1]).toBeCloseTo(-0.5, 6);
  });

  test('of a picture in degrees has cells that are square on the ground', async () => {
    const place = placeTags((column, row) => [11 + column * 2e-7, 60 - row * 2e-7]);
    const found = await detectWeeds(
      fileOf(tiffWith(TINY, undefined, { tags: { ...place, ...codeTags(4326, true) } })),
    );
    const [across, down] = (await imageOf(found)).getResolution();
    expect(across * 55_800).toBeCloseTo(0.5, 1);
    expect(down * -111_400).toBeCloseTo(0.5, 1);
  });

  test('of a picture placed by a world file and a given system is in degrees', async () => {
    const sides = [textFile('field.tfw', '0.0125\n0\n0\n-0.0125\n500000\n5000000\n')];
    const file = fileOf(tiffWith(TINY, undefined, { tags: UNPLACED }));
    await expect(detectWeeds(file, { sides })).rejects.toThrow(/EPSG code/);
    const matrix = (
      await imageOf(await detectWeeds(file, { sides, crs: 'EPSG:32632' }))
    ).fileDirectory.getValue('ModelTransformation');
    expect(matrix[3]).toBeCloseTo(9, 6);
    expect(matrix[7]).toBeCloseTo(45.153477, 5);
  });
});

test('a picture is read in parts, each about once', async () => {
  const file = fileOf(generatedTiff(recipeOf()));
  const lengths = [];
  await detectWeeds({
    name: 'a.tif',
    size: file.size,
    slice: (start, end) => (lengths.push(end - start), file.slice(start, end)),
  });
  expect(Math.max(...lengths)).toBe(256 * 256 * 3);
  expect(lengths.reduce((total, length) => total + length)).toBeLessThan(1.1 * file.size);
});

test('pixels of 2 mm are averaged, and lose no weed', async () => {
  const recipe = recipeOf({
    widthM: 3,
    heightM: 2,
    pixelM: 0.002,
    drills: [],
    weedPatches: [],
    loneWeeds: 4,
  });
  const found = await detectWeeds(fileOf(generatedTiff(recipe)), { fallow: true });
  expect(faring(found, recipe)).toEqual({ caught: 1, wasted: 0 });
  expect(found.groundM2).toBeCloseTo(6, 1);
});

test.each([
  ['no georeference', () => tiffWith(TINY, undefined, { tags: UNPLACED }), {}, /no georeference: export it/],
  ['one band', () => tiffWith(TINY, ([red]) => [red]), {}, /one band.*export the orthomosaic/],
  ['too few bands', () => tiffWith(TINY), { bands: ['blue', 'green', 'red', 'nir'] }, /has 3 bands, not 4/],
  ['useless bands', () => tiffWith(TINY), { bands: ['red', '-', 'blue'] }, /cannot tell plants from soil/],
  ['a band twice', () => tiffWith(TINY), { bands: ['red', 'red', 'nir'] }, /name each once/],
  ['no ground', () => tiffWith(TINY, () => [0, 0, 0]), {}, /all black/],
  ['its end missing', () => tiffWith(TINY).slice(0, -10), {}, /cut off/],
  ['no TIFF in it', () => 'some text', {}, /cannot be read as a GeoTIFF/],
  [
    'damaged pixels',
    () => tiffWith(TINY, undefined, { tags: { [TAG.compression]: Uint16Array.of(8) } }),
    {},
    /cannot be read/,
  ],
  ['a cell of no size', () => tiffWith(TINY), { cellM: 0 }, /A cell must be 0.05 to 50 m/],
])('a picture with %s gets a sentence', async (_, bytes, options, message) => {
  const refused = detectWeeds(fileOf(bytes()), options);
  await expect(refused).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test('LZW unpacks, through every width of code and a full dictionary', () => {
  const bytes = Uint8Array.from({ length: 60_000 }, (_, i) => (i % 5000 < 300 ? 7 : 6 * random()));
  let bits = '';
  let table = new Map();
  const put = (code) =>
    (bits += code.toString(2).padStart(Math.max(9, (258 + table.size).toString(2).length), '0'));
  put(256);
  let held = bytes[0];
  for (const byte of bytes.subarray(1)) {
    const key = 256 * held + byte;
    if (table.has(key)) held = table.get(key);
    else {
      put(held);
      table.set(key, 258 + table.size);
      if (258 + table.size === 4094) table = (put(256), new Map());
      held = byte;
    }
  }
  put(held);
  const packed = Uint8Array.from(bits.match(/.{1,8}/g), (byte) => parseInt(byte.padEnd(8, '0'), 2));
  expect(unpackLzw(packed, bytes.length)).toEqual(bytes);
});

test('examples are kept in a job file, which serves as a file of examples too', () => {
  const examples = [
    { at: [11, 52], weed: true },
    { at: [11.001, 52], weed: false },
  ];
  const text = writeJob({ ...EMPTY_JOB, entrance: [11, 52], examples });
  expect(readJob(text).job.examples).toEqual(examples);
  expect(readExamples(text, 'job')).toEqual(examples);
  expect(() => readExamples(text.replace('"weed":true', '"weed":"maybe"'), 'job')).toThrow(
    /"weed" true or false/,
  );
});
