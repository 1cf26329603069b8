/** Files that could be misread with no word said. */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { planeAt } from '../../geometry/plane';
import { EMPTY_JOB } from '../../model/job';
import { planJob } from '../../planner/pipeline';
import { collection, feature } from '../../testing/geojson.js';
import { areaOf, importAs, layersIn, weedsIn } from '../../testing/imports';
import { workbook } from '../../testing/map-files';
import { exportPlan } from '../export';
import { readJob, writeJob } from '../job-file';
import { assembleJob } from './assemble';

const plane = planeAt([9, 50]);
const at = (x, y) => plane.toDegrees({ x, y });
const outline = (...corners) => [[...corners, corners[0]].map(([x, y]) => at(x, y))];
const box = (left, bottom, right, top) => outline([left, bottom], [right, bottom], [right, top], [left, top]);
const map = (...features) => ({ 'map.geojson': collection(...features) });
const pair = (first, second) => map(feature(first, box(0, 0, 10, 10)), feature(second, box(20, 0, 40, 20)));

describe('tables', () => {
  test('an empty cell of a sheet keeps its place', async () => {
    const parts = unzipSync(
      workbook({
        Weeds: [
          ['name', 'lon', 'lat', 'note', 'rate'],
          ['', 9, 50, 'a', 20],
          ['b', 9.001, 50, '', 0],
        ],
      }),
    );
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<c [^>]*><is><t><\/t><\/is><\/c>/g, ''));
    const [{ features }] = await layersIn({ 'a.xlsx': zipSync(parts) });
    expect(features).toMatchObject([
      { points: [[9, 50]], properties: { name: '', rate: '20' } },
      { points: [[9.001, 50]], properties: { note: '', rate: '0' } },
    ]);
  }, 30_000);

  const table = (...notes) => ({
    'a.csv': `lon,lat,note\n${notes.map((note, i) => `9.00${i},50,${note}\n`).join('')}`,
  });

  test.each(['x', '"small one', '5"'])('a stray quote is refused, with %s further down', async (last) => {
    await expect(weedsIn(table('x', '"big one', 'x', last))).rejects.toThrow(/Row 3 of a.csv opens a quote/);
  });

  test('quotes that hide no row are fine', async () => {
    expect((await weedsIn(table('"two\nlines"', '5" tall', '"a "big" one"', 'x'))).patches).toHaveLength(4);
  });
});

describe('a zero zone on a larger zone', () => {
  const zones = [
    ['inside', box(30, 30, 50, 50), 3200],
    ['bent', outline([20, 20], [60, 20], [60, 25], [25, 25], [25, 60], [20, 60]), 3225],
    ['over the edge', box(30, 30, 80, 50), 2800],
    ['with a hole', [...box(30, 30, 50, 50), ...box(35, 35, 45, 45)], 3300],
    ['beside it', box(70, 10, 90, 30), 3600],
  ];
  test.each(zones)('is cut out when %s, with or without a rule', async (_, zero, areaM2) => {
    const files = map(feature({ rate: 20 }, box(10, 10, 70, 70)), feature({ rate: 0 }, zero));
    for (const where of [undefined, 'rate>0'])
      expect(areaOf((await weedsIn(files, { where })).patches)).toBe(areaM2);
  });

  test('another class is no zero zone', async () => {
    const files = map(feature({ class: 1 }, box(10, 10, 70, 70)), feature({ class: 0 }, box(30, 30, 50, 50)));
    expect(areaOf((await weedsIn(files, { where: 'class=1' })).patches)).toBe(3600);
  });
});

describe('properties', () => {
  test.each([{ ROLE: 'Obstacle' }, { OBSTACLE: 'T' }])('%o is an obstacle', async (properties) => {
    const { patches, obstacles } = await weedsIn(pair({}, properties));
    expect([areaOf(patches), areaOf(obstacles)]).toEqual([100, 400]);
  });

  test('buffers are read in capitals', async () => {
    const files = map(feature({ ROLE: 'no-spray', BUFFER_M: 10, DOWNWIND_M: 20 }, box(0, 0, 5, 5)));
    for (const { noSpray } of [await importAs('no-spray', files), readJob(files['map.geojson']).job])
      expect(noSpray).toMatchObject([{ bufferM: 10, downwindM: 20 }]);
  });

  test('an unknown role is named', async () => {
    expect((await weedsIn(pair({ role: 'patch' }, { role: 'obstacles' }))).said).toContain(
      'unknown role ("obstacles")',
    );
  });

  test.each([
    [true, false],
    ['yes', 'no'],
  ])('a column of %s and %s is asked about', async (on, off) => {
    const files = pair({ spray: on }, { spray: off });
    await expect(weedsIn(files)).rejects.toMatchObject({ rules: [`spray=${on}`, `spray=${off}`, 'all'] });
    expect(areaOf((await weedsIn(files, { where: `spray=${on}` })).patches)).toBe(100);
  });

  test("a job file's excluded is true in any spelling, and refused if unclear", () => {
    const read = (excluded) =>
      readJob(collection(feature({ role: 'patch', excluded }, box(0, 0, 5, 5)))).job.patches[0].excluded;
    expect([1, 'true', 'Yes', 0, 'no', null].map(read)).toEqual([
      true,
      true,
      true,
      undefined,
      undefined,
      undefined,
    ]);
    expect(() => read('maybe')).toThrow(/set it to true or false/);
  });
});

describe('our own files', () => {
  const job = {
    fields: [{ polygons: [box(0, 0, 100, 100)] }],
    obstacles: [],
    patches: [{ polygons: [box(10, 10, 20, 20)] }, { polygons: [box(40, 40, 60, 60)], excluded: true }],
    noSpray: [
      { polygons: [], lines: [[at(90, 0), at(90, 50)]], points: [at(80, 9)], bufferM: 3, downwindM: 5 },
    ],
    examples: [{ at: at(80, 80), weed: false }],
    entrance: at(5, 5),
  };
  const sprayed = (patches) => patches.map((patch) => [areaOf([patch]), !patch.excluded]);
  const exported = async (format) => {
    const { files } = await exportPlan(planJob(job, { rateLPerHa: 20 }), format);
    return Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));
  };

  test('a job read as a map sprays the same ground', async () => {
    const { patches, said } = await importAs(['field', 'patch'], { 'job.geojson': writeJob(job) });
    expect(sprayed(patches)).toEqual(sprayed(job.patches));
    expect(said).toContain('2 features of job.geojson mark an entrance or an example');
  });

  test('KML tells excluded patches from weeds, and has the no-spray zones', async () => {
    const layers = await layersIn(await exported('kml'));
    const folder = (name) => layers.find((layer) => layer.name.startsWith(`route.kml / ${name}`));
    const back = await assembleJob(
      EMPTY_JOB,
      ['patch', 'excluded', 'no-spray'].map(folder),
      ['patch', 'patch', 'no-spray'].map((role) => ({ role })),
    );
    expect(sprayed(back.job.patches)).toEqual(sprayed(job.patches));
    expect(back.job.noSpray).toMatchObject([
      { lines: { length: 1 }, points: { length: 1 }, bufferM: 3, downwindM: 5 },
    ]);
    expect(back.weedM2.map(Math.round)).toEqual([100, 0, 0]);
  });

  test('ISOXML gives back the rate in L/ha', async () => {
    const files = await exported('isoxml');
    expect(areaOf((await weedsIn(files, { where: 'value=20' })).patches)).toBeGreaterThanOrEqual(100);
  });
});

test('a raster of many values says that all were taken', async () => {
  const grid = (values) => ({
    'a.asc': `ncols 3\nnrows 1\nxllcorner 9\nyllcorner 50\ncellsize 0.0001\n${values}\n`,
  });
  expect((await weedsIn(grid('0.01 0 0.9'))).said).toContain('from 0.01 to 0.9, and every pixel');
  expect((await weedsIn(grid('1 0 1'))).said).not.toContain('every pixel');
  expect((await weedsIn(grid('0.01 0 0.9'), { where: 'value>0' })).said).not.toContain('every pixel');
}, 30_000);

test('--swap-axes is advised only where it helps', async () => {
  const open = { ...EMPTY_JOB, fields: [{ polygons: [box(0, 0, 100, 100)] }] };
  const add = async (point, choice) =>
    assembleJob(open, await layersIn(map(feature({}, point, 'Point'))), [choice]);
  await expect(add([50, 9], { role: 'patch' })).rejects.toThrow('swap them (--swap-axes)');
  await expect(add([50, 9], { role: 'obstacle' })).rejects.toThrow(/export it with x first\.$/);
  await expect(add([9, 50], { role: 'patch', swapAxes: true })).rejects.toThrow('drop --swap-axes');
});
