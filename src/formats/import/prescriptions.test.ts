import { describe, expect, test } from 'vitest';
import { collection, feature, square as ringsAt } from '../../testing/geojson.js';
import { areaOf, importAs, middleOf, weedsIn } from '../../testing/imports';
import { shapefile, square } from '../../testing/map-files';

const zone = (i) => ringsAt(9 + 0.001 * i, 50, 0.0002);
const zonesWith = (...rows) => ({ 'rx.geojson': collection(...rows.map((row, i) => feature(row, zone(i)))) });
const placemark = (i, more = '') =>
  `<Placemark>${more}<Polygon><outerBoundaryIs><LinearRing><coordinates>${zone(i)[0].join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;

describe('rates', () => {
  test.each([
    ['Tgt_Rate_g', 2, 0],
    ['AUFWANDMEN', 150, 0],
    ['Dosis (l/ha)', '1,5', '0,0'],
    ['норма', 3, 0],
    ['Herbicide', '20 L/ha', '0 L/ha'],
  ])('a zone where %s is 0 is left out, aloud', async (key, on, off) => {
    const { patches, said } = await weedsIn(zonesWith({ [key]: on }, { [key]: off }));
    expect(patches.map(middleOf)).toEqual([[expect.closeTo(9.0001, 5), expect.anything()]]);
    expect(said).toContain(`${key} is 0`);
  });

  test.each([
    '<description>Rate: N L/ha</description>',
    '<description><![CDATA[<table><tr><td><b>Menge</b></td> <td>N</td></tr></table>]]></description>',
    '<description>Apply at N gal/ac here</description>',
    '<name>N l/ha</name>',
  ])('KML gives them as %s', async (form) => {
    const kml = `<kml>${[20, 0].map((rate, i) => placemark(i, form.replace(/\bN\b/, rate))).join('')}</kml>`;
    expect((await weedsIn({ 'rx.kml': kml })).patches).toHaveLength(1);
  });

  test('a column that may be one is asked about, and either answer is taken', async () => {
    const files = zonesWith({ Roundup: 2 }, { Roundup: 0 });
    await expect(weedsIn(files)).rejects.toMatchObject({ rules: ['Roundup>0', 'all'] });
    expect((await weedsIn(files, { where: 'Roundup>0' })).patches).toHaveLength(1);
    expect((await weedsIn(files, { where: 'all' })).patches).toHaveLength(2);
  });

  test('two that disagree are asked about; numbers and classes from 0 are not', async () => {
    await expect(weedsIn(zonesWith({ rate1: 1, rate2: 0 }, { rate1: 0, rate2: 1 }))).rejects.toThrow(
      /rate1 and rate2/,
    );
    const { patches, said } = await weedsIn(zonesWith({ id: 0, class: 0 }, { id: 1, class: 1 }));
    expect([patches.length, said]).toEqual([2, expect.stringContaining('class is 0')]);
  });

  test('where zones overlap, the smaller decides', async () => {
    const nested = (outer, inner) =>
      shapefile(
        'rx',
        [
          { rings: [square(500_000, 5_538_600, 20)], value: outer },
          { rings: [square(500_005, 5_538_605, 10)], value: inner },
        ],
        { column: 'RATE' },
      );
    expect(areaOf((await weedsIn(nested(20, 0))).patches)).toBe(300);
    expect(areaOf((await weedsIn(nested(0, 20))).patches)).toBe(100);
  });

  test('touching cells of any shape become one patch', async () => {
    const cells = Array.from({ length: 100 }, (_, i) => {
      const [[x, y], ...rest] = square(500_000 + 10 * (i % 10), 5_538_600 + 10 * Math.floor(i / 10), 10);
      return { rings: [[[x, y], [x, y + 5], ...rest]], value: `cell ${i}` };
    });
    const { patches } = await weedsIn(shapefile('rx', cells));
    expect([patches.length, patches[0].polygons[0].length, areaOf(patches)]).toEqual([1, 1, 10_008]);
  });
});

describe('ISOXML', () => {
  const points = (ring) => ring.map(([x, y]) => `<PNT A="2" C="${y}" D="${x}"/>`).join('');
  const polygon = (type, [ring]) => `<PLN A="${type}"><LSG A="1">${points(ring)}</LSG></PLN>`;
  const rated = (code, rate, inner = '') => `<TZN A="${code}">${inner}<PDV A="0001" B="${rate}"/></TZN>`;
  const taskData = (task, inField = '') =>
    `<ISO11783_TaskData><PFD A="PFD1" C="Top">${polygon(1, ringsAt(9, 50, 0.01))}${inField}</PFD><TSK E="PFD1">${task}</TSK></ISO11783_TaskData>`;
  const grid = (type) =>
    `<GRD A="50" B="9" C="0.0002" D="0.0002" E="2" F="2" G="GRD00001" I="${type}" J="0"/>`;

  test.each([
    [
      'zones',
      { 'TASKDATA.XML': taskData(rated(1, 200, polygon(2, zone(0))) + rated(2, 0, polygon(2, zone(1)))) },
    ],
    [
      'a grid of type 1',
      {
        'TASKDATA.XML': taskData(rated(0, 200) + rated(7, 0) + grid(1)),
        'GRD00001.BIN': Uint8Array.of(0, 7, 7, 9),
      },
    ],
    [
      'a grid of type 2',
      {
        'TASKDATA.XML': taskData(rated(0, 0) + grid(2)),
        'GRD00001.bin': new Uint8Array(Int32Array.of(200, 0, 0, 0).buffer),
      },
    ],
  ])('%s give the weeds, and the boundary does not', async (_, files) => {
    const { fields, patches } = await importAs(['field', 'patch'], files);
    expect(fields[0].name).toBe('Top');
    expect(patches.map(middleOf)).toEqual([[expect.closeTo(9.0001, 6), expect.closeTo(50.0001, 6)]]);
    expect(areaOf(patches)).toBe(319);
  });

  test('an obstacle has its width, a buffer is a no-spray zone, and the rest is listed', async () => {
    const line = points([
      [9.002, 50.002],
      [9.002, 50.0029],
    ]);
    const inField = `<LSG A="9" C="10000">${line}</LSG><LSG A="3">${line}</LSG>${polygon(11, zone(3))}`;
    const { obstacles, noSpray, said } = await importAs('field', { 'TASKDATA.XML': taskData('', inField) });
    expect(areaOf(obstacles) / (1001 + 25 * Math.PI)).toBeCloseTo(1, 2);
    expect(noSpray).toMatchObject([{ name: 'buffer zone' }]);
    expect(said).toContain('tramline (1)');
  });

  test('a task with no prescription does not make its whole field weed', async () => {
    expect((await importAs(['field', 'patch'], { 'TASKDATA.XML': taskData('') })).patches).toEqual([]);
  });

  test('a missing grid is named, and does not refuse the field', async () => {
    expect((await importAs('field', { 'TASKDATA.XML': taskData(grid(2)) })).name).toBe('Top');
    await expect(weedsIn({ 'TASKDATA.XML': taskData(grid(2)) })).rejects.toThrow(/GRD00001.bin/);
  });
});

describe('roles', () => {
  const folders = (parts) => ({
    'map.kml': `<kml>${Object.entries(parts)
      .map(([name, i]) => `<Folder><name>${name}</name>${placemark(i)}</Folder>`)
      .join('')}</kml>`,
  });

  test('in a weed map, a name makes nothing an obstacle or the field unless it says only that', async () => {
    const files = folders({
      Pondweed: 0,
      'Volunteer trees': 1,
      'Field edge': 2,
      Obstacles: 3,
      'Field boundary': 4,
    });
    const { patches, obstacles, said } = await weedsIn(files);
    expect([patches.length, obstacles.length]).toEqual([3, 1]);
    expect(said).toMatch(/Field boundary was not taken/);
  });

  test("in a field's file, a pond is an obstacle if it lies in a field", async () => {
    expect((await importAs('field', folders({ North: 0, Pond: 0 }))).obstacles).toHaveLength(1);
    expect((await importAs('field', folders({ North: 0, Pond: 1 }))).obstacles).toHaveLength(0);
  });

  test('no-spray zones keep their lines and points, with the wider of two buffers', async () => {
    const file = collection(
      feature({}, [9, 50], 'Point'),
      feature(
        { buffer_m: 8 },
        [
          [9, 50],
          [9.001, 50],
        ],
        'LineString',
      ),
    );
    expect(
      (await importAs('no-spray', { 'a.geojson': file }, { bufferM: 5, downwindM: 20 })).noSpray,
    ).toMatchObject([
      { points: [[9, 50]], bufferM: 5, downwindM: 20 },
      { lines: [{ length: 2 }], bufferM: 8, downwindM: 20 },
    ]);
  });
});
