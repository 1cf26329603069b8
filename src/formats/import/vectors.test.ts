import { strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { collection, feature } from '../../testing/geojson.js';
import { areaOf, importAs, middleOf, weedsIn } from '../../testing/imports';
import { shapefile, square, workbook } from '../../testing/map-files';

const MADE = unzipSync(readFileSync(new URL('fixtures/made-by-gdal.zip', import.meta.url)));
const plot = (eastM, sideM = 10) => square(500_000 + eastM, 5_538_600, sideM);
const latin1 = (text) => Buffer.from(text, 'latin1');
/** "Поле" in Windows-1251. */
const FIELD_1251 = '\xcf\xee\xeb\xe5';

describe('shapefiles', () => {
  test('deleted and stale records are left out, and a stub is named', async () => {
    const { patches, said } = await weedsIn(
      shapefile('a', [
        { rings: [plot(0, 50)], isStale: true },
        { rings: [plot(100, 30)], isDeleted: true },
        { rings: [plot(200).slice(0, 2)], value: 'slip' },
        { rings: [plot(0)], value: 'kept' },
      ]),
    );
    expect([patches.map(({ name }) => name), areaOf(patches)]).toEqual([['kept'], 100]);
    expect(said).toMatch(/marked as deleted.*\(slip\)/s);
  });

  test('a hole goes with its shell, and a shell wound backwards is kept', async () => {
    const hole = square(500_002, 5_538_602, 5).toReversed();
    expect(
      areaOf(
        (await weedsIn(shapefile('a', [{ rings: [plot(50), hole, plot(0), plot(90).toReversed()] }])))
          .patches,
      ),
    ).toBe(275);
  });

  test.each([
    ['its language byte', FIELD_1251, 201, undefined, 'Поле'],
    ['a number in its .cpg', '\xb6\xab\xcc\xef', 0, '936', '东田'],
    ['a DOS code page', '\x9d\xa5ka', 100, undefined, 'Łąka'],
  ])('text is read by %s', async (_, value, language, cpg, name) => {
    const files = shapefile('a', [{ rings: [plot(0)], value }], { language });
    expect((await importAs('field', { ...files, ...(cpg && { 'a.cpg': cpg }) })).name).toBe(name);
  });
});

describe('tables', () => {
  test.each([
    `lat;lon\n33°51'36"S;70°39'00"W`,
    'Latitude,Longitude\nS 33 51.6,W 70 39',
    'lat,N/S,lon,E/W\n33.86,S,70.65,W',
    'lat,lon\n3351.600S,07039.000W',
    'Latitude (S),Longitude (W)\n33.86,70.65',
    'lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n-33,51,36,-70,39,0',
    'decimalLatitude,decimalLongitude\n-33.86,-70.65',
    'id,Coordinates\n1,"-33.86, -70.65"',
    'Zone,Easting,Northing\n19H,347368.49,6252142.06',
    '# Latitude, longitude\nid,lat,lon\n# a comment\n#1,-33.86,-70.65',
    'Shape,POINT_X,POINT_Y\nPoint,-70.65,-33.86',
  ])('%j', async (text) => {
    expect((await weedsIn({ 'a.csv': text })).patches.map(middleOf)).toEqual([
      [expect.closeTo(-70.65, 5), expect.closeTo(-33.86, 5)],
    ]);
  });

  test.each(["33°61'S", '-33.86N', '33.86E'])('%s is no latitude', async (cell) => {
    await expect(weedsIn({ 'a.csv': `lat,lon\n${cell},70.65W` })).rejects.toThrow(/Row 2/);
  });

  test('a sheet is read under its title, and one with no positions is passed over', async () => {
    const file = workbook({
      Notes: [['Dry']],
      Weeds: [['Survey'], ['Lat', 'Lon', 'Name'], [52.1304793, 11.521436, 'dock']],
    });
    const { patches, said } = await weedsIn({ 'a.xlsx': file });
    expect([patches[0].name, middleOf(patches[0])]).toEqual([
      'dock',
      [expect.closeTo(11.521436, 7), expect.closeTo(52.1304793, 7)],
    ]);
    expect(said).toContain('Notes has no columns');
  });

  test('a rule is not tested on text whose code page is a guess', async () => {
    const files = { 'a.csv': latin1(`class,lat,lon\n${FIELD_1251},50,9\nx,50,9.1`) };
    await expect(weedsIn(files, { where: 'class!=поле' })).rejects.toThrow(/code page/);
    expect((await weedsIn({ ...files, 'a.cpg': '1251' }, { where: 'class=поле' })).patches).toHaveLength(1);
  });
});

describe('outlines', () => {
  const RING = square(9, 50, 0.001);
  const CORNERS = RING.slice(0, 4);
  const coordinates = (ring) => `<coordinates>${ring.join(' ')}</coordinates>`;
  const kml = (geometry) => `<kml><Placemark>${geometry}</Placemark></kml>`;
  const latLon = (corners) => corners.map(([lon, lat]) => [lat, lon]);
  const gml = `<gml:Polygon srsName="urn:ogc:def:crs:EPSG::4326"><gml:exterior><gml:LinearRing><gml:posList>${latLon(RING).flat().join(' ')}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>`;
  const polygon = JSON.stringify(feature({ ndvi: 1 }, [RING]));

  test.each([
    ['line.kml', kml(`<LineString>${coordinates(RING)}</LineString>`)],
    ['ring.kml', kml(`<LinearRing>${coordinates(CORNERS)}</LinearRing>`)],
    [
      'prefixed.kml',
      kml(`<LinearRing xsi:type="a">${coordinates(RING)}</LinearRing>`).replace(/<\/?/g, '$&kml:'),
    ],
    ['corners.csv', `lon,lat\n${CORNERS.join('\n')}`],
    [
      'walk.gpx',
      `<gpx><rte>${CORNERS.map(([x, y]) => `<rtept lat="${y}" lon="${x}"/>`).join('')}</rte></gpx>`,
    ],
    ['planner.poly', `#saved\n${latLon(CORNERS).join('\n').replaceAll(',', ' ')}`],
    ['osmosis.poly', `name\n1\n${RING.join('\n').replaceAll(',', ' ')}\nEND\nEND`],
    [
      'fence.plan',
      JSON.stringify({
        fileType: 'Plan',
        geoFence: { polygons: [{ inclusion: true, polygon: latLon(CORNERS) }] },
      }),
    ],
    [
      'a.gml',
      `<?xml version="1.0"?>\n<FeatureCollection xmlns:gml="http://www.opengis.net/gml"><gml:featureMember><f><g>${gml}</g></f></gml:featureMember></FeatureCollection>`,
    ],
    ['nan.geojson', polygon.replace('"ndvi":1', '"ndvi":NaN')],
    ['lines.geojsonl', `${polygon}\n${polygon}\n`],
  ])('%s is a field', async (name, text) => {
    const { fields } = await importAs('field', { [name]: text });
    expect([areaOf(fields), middleOf(fields[0])]).toEqual([
      7975,
      [expect.closeTo(9.0005, 6), expect.closeTo(50.0005, 6)],
    ]);
  });

  test.each(['circle.fgb', 'circle.gpkg'])('%s is a field', async (name) => {
    const { fields } = await importAs('field', { [name]: MADE[name] });
    expect([fields[0].name, areaOf(fields)]).toEqual(['pivot', 314]);
  });

  test('corners out of order are refused', async () => {
    const text = `lon,lat\n${[0, 2, 1, 3].map((i) => RING[i]).join('\n')}`;
    await expect(importAs('field', { 'a.csv': text })).rejects.toThrow(/in order/);
  });

  test('a fence round the field stays a line', async () => {
    const file = collection(
      feature({ role: 'field' }, [RING]),
      feature({ role: 'obstacle' }, RING, 'LineString'),
    );
    expect(areaOf((await importAs('field', { 'a.geojson': file })).obstacles)).toBeLessThan(750);
  });

  test('XML is read in the code page that it declares', async () => {
    const text = `<?xml version="1.0" encoding="windows-1251"?>${kml(`<name>${FIELD_1251}</name><LinearRing>${coordinates(RING)}</LinearRing>`)}`;
    expect((await importAs('field', { 'a.kml': latin1(text) })).name).toBe('Поле');
  });
});

describe('ZIPs', () => {
  const inner = zipSync(shapefile('./rx/a', [{ rings: [plot(0)] }]));

  test('reports and metadata are passed over aloud, and a ZIP inside is opened', async () => {
    const extras = {
      'meta.json': '{"type":"rx"}',
      'sum.csv': 'a,b\n1,2',
      'b.xml': '<a><b></a>',
      'c.pdf': '%PDF',
    };
    const zip = zipSync({
      'in.zip': inner,
      ...Object.fromEntries(Object.entries(extras).map(([name, text]) => [name, strToU8(text)])),
    });
    const { patches, said } = await weedsIn({ 'a.zip': zip });
    expect([areaOf(patches), said]).toEqual([
      100,
      expect.stringContaining('meta.json, sum.csv, b.xml, c.pdf'),
    ]);
  });

  test('a damaged map inside is not passed over', async () => {
    const zip = zipSync({
      'in.zip': inner,
      'b.geojson': strToU8('{"type":"FeatureCollection","features":['),
    });
    await expect(weedsIn({ 'a.zip': zip })).rejects.toThrow(/b.geojson is not JSON, or is cut off/);
  });

  test('a format that is not read is called that', async () => {
    await expect(weedsIn({ 'a.xls': 'x' })).rejects.toThrow(/does not read: save it as .xlsx/);
    await expect(weedsIn({ 'a.zip': zipSync({ 'a.dwg': strToU8('x') }) })).rejects.toThrow(
      /\(.dwg\) that Spotpath does not read/,
    );
  });
});
