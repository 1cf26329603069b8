import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { EMPTY_JOB } from '../../model/job';
import { areaOf, layersIn, weedsIn } from '../../testing/imports';
import { square } from '../../testing/map-files';
import { png, scene, tiff } from '../../testing/raster-files';
import { transformFrom } from './crs';
import { terrainFrom } from './dem';
import { describeLayers } from './describe';

/** Made with GDAL 3.6. In the TIFFs a weed of 20 m² is 0, crop is more, and the right half may hold no data. */
const MADE = unzipSync(readFileSync(new URL('fixtures/made-by-gdal.zip', import.meta.url)));
const COLLARED = scene(Uint8Array, { weed: 1, crop: 0, collar: 255 });
const AUX = '<PAMDataset><PAMRasterBand band="1"><NoDataValue>255</NoDataValue></PAMRasterBand></PAMDataset>';
const ALPHA = { tags: { 338: Uint16Array.of(2) } };
const COLOURS = tiff(scene(Uint8Array, { weed: [255, 0, 0], crop: [0, 255, 0], collar: [0, 0, 0] }));
const one = (...file) => ({ 'a.tif': tiff(...file) });

/** A strip for each line, listed too far from the tags to be read along with them. */
function bigEndianStrips(values, side = 20) {
  const [offsetsAt, sizesAt, pixelsAt] = [5000, 6000, 7000];
  const file = Buffer.alloc(pixelsAt + values.length);
  const tags = [
    [256, side],
    [257, side],
    [258, 8],
    [262, 1],
    [273, offsetsAt, side],
    [277, 1],
    [278, 1],
    [279, sizesAt, side],
  ];
  file.set([0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, tags.length]);
  tags.forEach(([id, value, count = 1], i) => {
    const LONG = 4;
    [(id << 16) + LONG, count, value].forEach((word, k) => file.writeUInt32BE(word, 10 + 12 * i + 4 * k));
  });
  for (let line = 0; line < side; line++) {
    file.writeUInt32BE(pixelsAt + line * side, offsetsAt + 4 * line);
    file.writeUInt32BE(side, sizesAt + 4 * line);
  }
  file.set(values, pixelsAt);
  return new Uint8Array(file);
}

test.each([
  [
    'big-endian strips',
    {
      'a.tif': bigEndianStrips(scene(Uint8Array, { weed: 1, crop: 0 })),
      'a.tfw': '1\n0\n0\n-1\n500010\n5538650',
    },
  ],
  ['an internal mask', one(COLLARED, { mask: scene(Uint8Array, { weed: 255, crop: 255, collar: 0 }) })],
  ['alpha', one(scene(Uint8Array, { weed: [1, 255], crop: [0, 255], collar: [255, 0] }), ALPHA)],
  ['no-data in a side file', { ...one(COLLARED), 'a.tif.aux.xml': AUX }],
  ['no-data of -inf', one(scene(Float32Array, { weed: 1, crop: 0, collar: -Infinity }), { noData: '-inf' })],
  [
    'no-data rounded',
    one(scene(Float32Array, { weed: 1, crop: 0, collar: -3.4028235e38 }), { noData: '-3.40282e+38' }),
  ],
  [
    'a scale and offset',
    one(scene(Int16Array, { weed: 17_001, crop: 17_000 }), { items: { SCALE: 1e-4, OFFSET: -1 } }),
    'value>0.7',
  ],
  ['floats at the threshold', one(scene(Float32Array, { weed: 0.7, crop: 0.69 })), 'value>=0.7'],
  ['a second band', one(scene(Int16Array, { weed: [0, 9], crop: [9, 0] })), 'band2>5'],
  ['a mask saved as RGB', one(scene(Uint8Array, { weed: [255, 255, 255], crop: [0, 0, 0] })), 'value>127'],
  ['a green mask', one(scene(Uint8Array, { weed: [0, 255, 0], crop: [0, 0, 0] }))],
  ['one colour of several', { 'a.tif': COLOURS }, 'colour=#ff0000'],
  ['64-bit integers', one(scene(BigInt64Array, { weed: 2n, crop: 1n })), 'value=2'],
  [
    'a PNG with a world file',
    { 'a.png': png(scene(Uint8Array, { weed: 9, crop: 0 })), 'a.pgw': '1\n0\n0\n-1\n500010\n5538650' },
  ],
  ...['ccitt', 'big-endian-predictor', 'big-endian-sparse', 'sparse-nan', 'lerc-nan'].map((name) => [
    name,
    { 'a.tif': MADE[`${name}.tif`] },
    'value<0.5',
  ]),
])('finds the weed, and only that, with %s', async (_, files, where) => {
  expect(areaOf((await weedsIn(files, { where, crs: 'EPSG:32632' })).patches)).toBe(20);
});

test.each([
  [{ 'a.tif': COLOURS }, /several colours/],
  [one(Uint8Array.from({ length: 1200 }, (_, i) => (i * i) % 251)), /photograph/],
  [{ 'a.tif': MADE['lzma.tif'] }, /does not read \(LZMA\)/],
  [{ 'a.png': png(COLLARED) }, /world file/],
])('names the true cause when it gives no weeds: %#', async (files, cause) => {
  await expect(weedsIn(files)).rejects.toThrow(cause);
});

test('shows the values of a float raster as they were written', async () => {
  const [{ attributes }] = await describeLayers(
    await layersIn(one(scene(Float32Array, { weed: 0.7, crop: 0.1 }))),
  );
  expect(attributes[0].classes).toEqual([
    ['0.1', 380],
    ['0.7', 20],
  ]);
});

describe('a terrain model', () => {
  /** The rise, in metres, over ten pixels of a ramp that gains `step` at each. */
  async function riseOf(step, options = {}, terrainUnit = 'file') {
    const values = Float32Array.from({ length: 400 }, (_, i) => 100 + step * (i % 20));
    const layers = await layersIn(one(values, { pixel: 5, ...options }));
    const { toDegrees } = await transformFrom(layers[0].crs, 'a');
    const at = ([column, row]) => toDegrees(layers[0].raster.place(column, row));
    const job = { ...EMPTY_JOB, fields: [{ polygons: [[square(1, 1, 18).map(at)]] }] };
    const { terrain, warnings } = await terrainFrom(layers, job, { terrainUnit });
    return { riseM: terrain(at([15, 5])) - terrain(at([5, 5])), codes: warnings.map(({ code }) => code) };
  }
  const utm = { 1024: 1, 3072: 32632 };
  const inFeet = { keys: { 1024: 1, 3072: 2227 }, corner: [6_500_000, 2_000_000] };

  test.each([
    ['no unit', 0.4, {}, 4],
    ['a unit in its keys', 1, { keys: { ...utm, 4099: 9002 } }, 3.048],
    ['a vertical system in feet', 1, { keys: { ...utm, 4096: 6360 } }, 3.048],
    ["a unit in its band's items", 50, { items: { UNITTYPE: 'cm' } }, 5],
    ['a scale', 50, { items: { SCALE: 0.01, OFFSET: 300 } }, 5],
  ])('with %s is read in metres', async (_, step, options, riseM) => {
    expect(await riseOf(step, options)).toEqual({ riseM: expect.closeTo(riseM, 2), codes: [] });
  });

  test('on a grid in feet is asked about, until its unit is set', async () => {
    await expect(riseOf(0.5, inFeet)).rejects.toThrow(/feet or metres/);
    expect((await riseOf(0.5, inFeet, 'ft')).riseM).toBeCloseTo(1.524, 2);
  });

  test('that is steep is questioned, and one that no field could be is refused until its unit is set', async () => {
    expect((await riseOf(0.6)).codes).toEqual(['terrain-slope']);
    await expect(riseOf(50)).rejects.toThrow(/slope over 1000 %/);
    expect((await riseOf(50, {}, 'cm')).riseM).toBeCloseTo(5, 2);
  });
});
