import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { planeAt } from '../../geometry/plane';
import { importAs, middleOf, weedsIn } from '../../testing/imports';
import { GREEK_PRJ, shapefile, square } from '../../testing/map-files';
import { scene, tiff } from '../../testing/raster-files';
import { transformFrom } from './crs';
import { certainTransform, isCertainCode } from './crs-light';
import { projTransform } from './crs-proj';

const BELGIAN_PRJ = readFileSync(new URL('fixtures/belgian.prj', import.meta.url), 'utf8');
const metresApart = (a, b) => Math.hypot(...Object.values(planeAt(a).toMetres(b)));

// The positions are those of PROJ 9.1's cs2cs.
test.each([
  ['the Greek Grid by its .prj', GREEK_PRJ, [360_000, 4_380_000], [22.3720659, 39.5608836], 1],
  ['Belgian Lambert by its .prj', BELGIAN_PRJ, [159_252.46, 165_512.91], [4.5, 50.8], 1],
  ['Lo29, which counts west and south', 'EPSG:2053', [-30_000, 2_900_000], [29.300179, -26.2087806], 1],
  ['NAD27, whose shift depends on the place', '26710', [720_000, 4_130_000], [-120.5191439, 37.2923688], 7],
  ['a withdrawn code, as it was defined', 'EPSG:8395', [524_451.58, 5_949_806.5], [9.37, 53.675], 1],
  ['Lambert-93', 'EPSG:2154', [700_000, 6_600_000], [3, 46.5], 1],
  ['an ESRI code', 'ESRI:102629', [656_166.667, 0], [-85.8333333, 30.5], 4],
])('places %s, and knows how well', async (_, crs, position, expected, accuracyM) => {
  const { toDegrees, fromDegrees, shiftAt } = await transformFrom(crs, 'a');
  expect(metresApart(toDegrees(position), expected)).toBeLessThan(0.1);
  expect(fromDegrees(expected)).toEqual(position.map((value) => expect.closeTo(value, 0)));
  expect(shiftAt(position)).toBe(accuracyM);
});

test('says how far a shift may be out where that is over a metre, or that none is known', async () => {
  const saidOf = async (crs, x, y) => (await weedsIn({ 'a.csv': `x,y\n${x},${y}` }, { crs })).said;
  expect(await saidOf('EPSG:26710', 720_000, 4_130_000)).toMatch(/good to about 7 m/);
  expect(await saidOf('EPSG:28354', 500_000, 6_100_000)).toMatch(/good to about 3 m/);
  expect(await saidOf('EPSG:25832', 500_000, 5_500_000)).not.toMatch(/datum/);
  expect(await saidOf('EPSG:2000', 300_000, 2_010_000)).toMatch(/No datum shift/);
  await expect(saidOf('EPSG:1', 1, 1)).rejects.toThrow(/is not known/);
});

test('the light library is used only where it agrees with PROJ', async () => {
  const codes = Array.from({ length: 33_000 }, (_, code) => `EPSG:${code}`).filter(isCertainCode);
  for (const code of codes.filter((_, i) => i % 12 === 0)) {
    const position = certainTransform(code).fromDegrees([0, 0])[0] === 0 ? [20, 40] : [480_000, 5_000_000];
    const exact = await projTransform(code, 'a');
    expect(
      metresApart(certainTransform(code).toDegrees(position), exact.toDegrees(position)),
      code,
    ).toBeLessThan(0.01);
  }
  expect([GREEK_PRJ, BELGIAN_PRJ].map(certainTransform)).toEqual([undefined, undefined]);
});

test('reads a grid that is spelt out in the keys of a GeoTIFF', async () => {
  const keys = { 1024: 1, 2048: 4326, 3072: 32767, 3074: 32767, 3075: 1, 3076: 9001 };
  const grid = { 3080: [11.5], 3081: [52], 3082: [1000], 3083: [2000], 3092: [1] };
  const file = tiff(scene(Uint8Array, { weed: 1, crop: 0 }), {
    keys: { ...keys, ...grid },
    corner: [998, 2002.5],
  });
  expect(metresApart(middleOf((await weedsIn({ 'a.tif': file })).patches[0]), [11.5, 52])).toBeLessThan(0.01);
});

test('offline, a common grid is placed with a caution, and what needs GDAL says so', async () => {
  const greek = shapefile('a', [{ rings: [square(360_000, 4_380_000, 100)] }], { prj: GREEK_PRJ });
  const online = await importAs('field', greek);
  vi.resetModules();
  (await import('./gdal')).supplyGdal(() => Promise.reject(new TypeError('Failed to fetch')));
  const offline = await import('../../testing/imports');
  const { fields, said } = await offline.importAs('field', greek);
  expect(metresApart(middleOf(fields[0]), middleOf(online.fields[0]))).toBeLessThan(0.01);
  expect(said).toMatch(/placed offline/);
  await expect(offline.weedsIn({ 'a.csv': 'x,y\n-30000,2900000' }, { crs: '2053' })).rejects.toThrow(
    /go online/,
  );
});
