// npm run bench:limits: how long the command takes to refuse an input past each limit, and its peak memory.
import { Zip, ZipDeflate, zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { collection, feature, square } from '../testing/geojson.js';

const folder = mkdtempSync(join(tmpdir(), 'spotpath-'));
const PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

function file(name, content, bytes) {
  writeFileSync(join(folder, name), content);
  if (bytes) truncateSync(join(folder, name), bytes);
  return join(folder, name);
}
const circle = (count, radius) => [
  Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count).map((angle) =>
    [9.005 + radius * Math.cos(angle), 50.005 + radius * Math.sin(angle)].map((value) => +value.toFixed(8)),
  ),
];
const FIELD = square(9, 50, 0.01);
const job = (field, patches, ...more) =>
  file(
    'job.json',
    collection(
      feature({ role: 'field' }, field),
      feature({ role: 'patch' }, patches, 'MultiPolygon'),
      ...more,
    ),
  );
const small = (...more) => job(FIELD, [square(9.001, 50.001, 0.001)], ...more);
const specks = (side) =>
  Array.from({ length: side * side }, (_, i) =>
    square(9.0005 + 3e-5 * (i % side), 50.0005 + 3e-5 * Math.floor(i / side), 5e-6),
  );
const weeds = (path) => [
  'import',
  '--field',
  file('field.json', collection(feature({}, FIELD))),
  '--patches',
  path,
];

function zipOfZeros(megabytes, name = 'weeds.kml') {
  const parts = [];
  const entry = new ZipDeflate(name, { level: 1 });
  const zip = new Zip((_, part) => parts.push(part));
  zip.add(entry);
  for (let i = 1; i <= megabytes; i++) entry.push(new Uint8Array(1e6), i === megabytes);
  zip.end();
  return Buffer.concat(parts);
}

/** A checkerboard of 30 cm pixels, which may claim to be larger than it is. */
function geoTiff(side, claimedSide = side) {
  const values = new Uint8Array(side * side).map((_, i) => (i + Math.floor(i / side)) % 2);
  const tags = {
    width: side,
    height: side,
    ModelPixelScale: [0.3, 0.3, 0],
    ModelTiepoint: [0, 0, 0, 500_000, 5_539_200, 0],
    GTModelTypeGeoKey: 1,
    ProjectedCSTypeGeoKey: 32632,
  };
  const bytes = Buffer.from(writeArrayBuffer(values, tags));
  // The first two tags are the width and the height.
  for (const at of [18, 30]) bytes.writeUInt16BE(claimedSide, at);
  return bytes;
}

const CASES = {
  'A field the size of a country': () => ['plan', job(square(5, 47, 8), [FIELD])],
  'An entrance far away': () => ['plan', small(feature({ role: 'entrance' }, [10, 50], 'Point'))],
  'A hair-thin swath': () => ['plan', small(), '--width', '0.001'],
  'A thin swath over a large area': () => ['plan', job(FIELD, [FIELD]), '--width', '0.1'],
  'Too many patches': () => ['plan', job(FIELD, specks(250))],
  'Too many vertices': () => ['plan', job(FIELD, [circle(2.9e6, 0.004)])],
  'Too fine a boundary': () => ['plan', job(circle(150_000, 0.004), [FIELD])],
  'Too many tank fills': () => ['plan', small(), '--tank', '0.01'],
  'A 2 GB file': () => weeds(file('huge.tif', '', 2e9)),
  'A 200 MB text file': () => weeds(file('huge.csv', 'x,y', 2e8)),
  'A ZIP that unpacks to 2 GB': () => weeds(file('bomb.zip', zipOfZeros(2000))),
  'ZIPs that together unpack to 2 GB': () => {
    const inner = zipOfZeros(200);
    return weeds(
      file('nest.zip', zipSync(Object.fromEntries([...'abcdefghij'].map((name) => [`${name}.zip`, inner])))),
    );
  },
  'A workbook that unpacks to 400 MB': () =>
    weeds(file('bomb.xlsx', zipOfZeros(400, 'xl/worksheets/sheet1.xml'))),
  'Millions of vertices in GML': () =>
    weeds(
      file('fine.gml', `<FeatureCollection><posList>${'50 9 '.repeat(15e6)}</posList></FeatureCollection>`),
    ),
  'Millions of corners in a .poly': () => weeds(file('long.poly', '50 9\n'.repeat(15e6))),
  'Millions of features, one to a line': () =>
    weeds(file('long.geojsonl', '{"type":"Point","coordinates":[9,50]}\n'.repeat(1.4e6))),
  'A 200 MB FlatGeobuf': () => weeds(file('huge.fgb', 'fgb', 2e8)),
  'Millions of vertices in GeoJSON': () =>
    weeds(file('fine.json', collection(feature({}, circle(3.5e6, 0.004))))),
  'Millions of vertices in WKT': () => weeds(file('fine.wkt', `LINESTRING (${'9 50,'.repeat(15e6)}9 50)`)),
  'Millions of rows': () => weeds(file('long.csv', `lon,lat\n${'9,50\n'.repeat(15e6)}`)),
  'Too many points': () => weeds(file('many.csv', `lon,lat\n${'9.005,50.005\n'.repeat(490_000)}`)),
  'Millions of placemarks': () =>
    weeds(
      file(
        'long.kml',
        `<kml>${'<Placemark><Point><coordinates>9,50</coordinates></Point></Placemark>'.repeat(1.4e6)}</kml>`,
      ),
    ),
  'Deeply nested JSON': () => ['plan', file('deep.json', '['.repeat(5e7))],
  'Deeply nested KML': () => weeds(file('deep.kml', `<kml>${'<Folder>'.repeat(5e6)}`)),
  'Deeply nested XML of any kind': () => weeds(file('deep.xml', `<kml>${'<a>'.repeat(2e7)}`)),
  'Too many pixels': () => weeds(file('wide.tif', geoTiff(100, 60_000))),
  'Too many specks in a raster': () => weeds(file('noisy.tif', geoTiff(2000))),
};

try {
  for (const [name, wordsFor] of Object.entries(CASES)) {
    const words = [
      '--max-old-space-size=1000',
      '--import',
      PEAK,
      'dist/node/cli.js',
      ...wordsFor(),
      '--out',
      join(folder, 'out'),
    ];
    const startMs = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, words, {
      encoding: 'utf8',
      timeout: 60_000,
    });
    const [seconds, megabytes] = [
      (performance.now() - startMs) / 1000,
      parseInt(stdout.trim().split('\n').at(-1)) / 1024,
    ];
    console.log(
      `${name}: exit ${status}, ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB\n  ${stderr.trim().split('\n')[0]}`,
    );
    if (status !== 2) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
