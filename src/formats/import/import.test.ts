import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seededRandom } from '../../geometry/random';
import { areaM2Of, EMPTY_JOB } from '../../model/job';
import { damagedBytes, damagedJson, outcomeOf } from '../../testing/damage';
import { classMap, square, zippedShapefile } from '../../testing/map-files';
import { assembleJob } from './assemble';
import { openLayers } from './open';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const RING = square(9, 50, 0.001);
const WKT = `POLYGON ((${RING.map((at) => at.join(' ')).join(', ')}))`;
const KML = `<kml><Folder><Placemark><MultiGeometry><Polygon><outerBoundaryIs><LinearRing><coordinates>${RING.map((at) => `${at},5`).join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark></Folder></kml>`;
const SAME_FIELD = {
  'a.geojson': JSON.stringify({ type: 'Polygon', coordinates: [RING] }),
  'a.kml': KML,
  'kml.xml': KML,
  'a.kmz': zipSync({ 'doc.kml': strToU8(KML) }),
  'a.wkt': `GEOMETRYCOLLECTION (${WKT})`,
  'a.csv': `Survey\n\nid;WKT\n1;${WKT}\n`,
  'TASKDATA.XML': `<ISO11783_TaskData><PFD C="Top"><PLN A="1"><LSG A="1">${RING.map(([x, y]) => `<PNT C="${y}" D="${x}"/>`).join('')}</LSG></PLN></PFD></ISO11783_TaskData>`,
  'gpkg.zip': fixture('square-gpkg.zip'),
};
const FIELD = ['field.zip', zippedShapefile(square(500_000, 5_538_600, 100))];

/** The first file is the field, and the second the weeds. */
async function imported(files, choice = {}) {
  const layers = await openLayers(
    files.map(([name, content]) => ({
      name,
      bytes: typeof content === 'string' ? strToU8(content) : content,
    })),
  );
  return assembleJob(
    EMPTY_JOB,
    layers,
    layers.map((_, i) => (i === 0 ? { role: 'field' } : { role: 'patch', ...choice })),
  );
}

test.each(Object.entries(SAME_FIELD))('reads %s', async (...file) => {
  const [field] = (await imported([file])).job.fields;
  expect(areaM2Of(field)).toBeCloseTo(7975, -1);
  expect(field.polygons[0][0][0]).toEqual([expect.closeTo(9, 6), expect.closeTo(50, 6)]);
});

test('a lone weed pixel survives in a class map', async () => {
  const { job } = await imported([FIELD, ['classes.tif', classMap(500_010, 5_538_650)]], {
    where: 'value=2',
  });
  expect(job.patches.map(areaM2Of).sort((a, b) => a - b)).toEqual([
    expect.closeTo(0.09),
    expect.closeTo(36, 1),
  ]);
});

test('reads UTF-16 with decimal commas, and drops zero rates aloud', async () => {
  const { job, notes } = await imported(
    [FIELD, ['w.csv', Buffer.from('\ufeffLon;Lat;Rate\r\n9,0005;50,0002;20\r\n9,0007;50,0003;0', 'utf16le')]],
    { pointRadiusM: 2 },
  );
  expect(job.patches.map(areaM2Of)).toEqual([expect.closeTo(4 * Math.PI, 0)]);
  expect(notes.join()).toMatch(/Rate is 0/);
});

test('names a row of totals by its numbers, and says when a code page is a guess', async () => {
  const rows = 'name,lon,lat\n\xc4cker,9.0005,50.0002\nb,9.0007,50.0003';
  await expect(imported([FIELD, ['w.csv', `${rows}\nTotal,18,100`]])).rejects.toThrow('(18, 100)');
  const { job, notes } = await imported([FIELD, ['w.csv', Buffer.from(rows, 'latin1')]]);
  expect([job.patches[0].name, notes.join()]).toEqual(['Äcker', expect.stringContaining('not Unicode')]);
});

test.each([
  [{ crs: 'EPSG:32632' }, 'x,y\n500020,5538620'],
  [{ swapAxes: true }, 'x,y\n50.0002,9.0005'],
])('offers %o where that puts the weeds in the field', async (likely, text) => {
  await expect(imported([FIELD, ['w.csv', text]])).rejects.toMatchObject({ likely });
  expect((await imported([FIELD, ['w.csv', text]], likely)).job.patches).toHaveLength(1);
});

test('refuses a ZIP that would unpack to gigabytes, and deep nesting', async () => {
  const bomb = Buffer.from(
    zipSync(
      {
        'a.kml': new Uint8Array(4e6).map(
          (
            (random) => () =>
              256 * random()
          )(seededRandom(1)),
        ),
      },
      { level: 1 },
    ),
  );
  bomb.writeUInt32LE(3e9, bomb.lastIndexOf('PK\x01\x02') + 24);
  await expect(imported([['a.zip', bomb]])).rejects.toThrow(/a.zip unpacks to over/);
  await expect(imported([['a.kml', '<Folder>'.repeat(50_000)]])).rejects.toThrow(/nested too deeply/);
});

test.each([
  ['a.wkt', `LINESTRING (${'9 50,'.repeat(3.1e6)}9 50)`, '3,000,000 vertices'],
  ['a.csv', `lon,lat\n${'9,50\n'.repeat(6e5)}`, '500,000 rows'],
  ['a.kml', '<a/>'.repeat(6e5), '500,000 elements'],
])('counts %s before parsing it', async (name, text, limit) => {
  await expect(imported([[name, text]])).rejects.toThrow(`${name} has over ${limit}`);
});

test.each([...Object.entries(SAME_FIELD), FIELD, ['a.tif', classMap(500_010, 5_538_650)]])(
  'a damaged %s gives a job or a sentence',
  async (name, content) => {
    for (const bytes of damagedBytes(typeof content === 'string' ? strToU8(content) : content))
      expect(await outcomeOf(() => imported([[name, bytes]]))).toMatch(/^(done|refused)$/);
  },
);

test('GeoJSON with a value of the wrong kind gives a job or a sentence', async () => {
  const text = JSON.stringify({
    type: 'FeatureCollection',
    crs: { properties: { name: 'EPSG:4326' } },
    features: [
      {
        type: 'Feature',
        properties: { name: 'Top' },
        geometry: { type: 'MultiPolygon', coordinates: [[RING]] },
      },
    ],
  });
  for (const copy of damagedJson(text))
    expect(await outcomeOf(() => imported([['a.json', copy]]))).toMatch(/^(done|refused)$/);
});
