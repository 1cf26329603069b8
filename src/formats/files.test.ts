import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planJob } from '../planner/pipeline';
import { damagedBytes, damagedJson, outcomeOf } from '../testing/damage';
import { jobOf, rect } from '../testing/jobs';
import { exportPlan } from './export';
import { readJob, writeJob } from './job-file';
import { readPlan, writePlan } from './plan-file';
import { decoded } from './text';

const fixture = (name) => readFileSync(`e2e/fixtures/${name}`, 'utf8');
const job = {
  name: 'Top',
  ...jobOf({ field: rect(-20, -20, 40, 40), obstacles: [rect(-9, -9, 3, 3)], patches: [rect(2, 2, 3, 5)] }),
};
const plan = planJob(job, { method: 'optimised', effort: 'quick' });

test('a job and a plan read back as they were written', () => {
  expect(readJob(writeJob(job, plan.settings))).toEqual({ job, settings: plan.settings, notes: [] });
  expect(readPlan(writePlan(plan)).legs).toEqual(
    plan.legs.map((leg) => ({ ...leg, lengthM: expect.closeTo(leg.lengthM) })),
  );
});

const [a, b, c] = job.patches[0].polygons[0][0];
const zone = { polygons: [], lines: [], points: [], bufferM: 0, downwindM: 0 };
const withFeature = (properties, geometry) => {
  const file = JSON.parse(writeJob(job));
  return JSON.stringify({ ...file, features: [...file.features, { type: 'Feature', properties, geometry }] });
};

test('no-spray areas, lines and points read back as they were written', () => {
  const noSpray = [
    { ...zone, name: 'Garden', polygons: job.obstacles[0].polygons, bufferM: 5, downwindM: 20 },
    { ...zone, lines: [[a, b]] },
    { ...zone, lines: [[a, b]], points: [c] },
  ];
  expect(readJob(writeJob({ ...job, noSpray })).job.noSpray).toEqual(noSpray);
});

test.each(['no-spray', 'No Spray', 'no_spray'])(
  'a point with the role %s has no buffer unless given',
  (role) => {
    const { noSpray } = readJob(withFeature({ role }, { type: 'Point', coordinates: a })).job;
    expect(noSpray).toEqual([{ ...zone, points: [a] }]);
  },
);

test.each([
  [{ role: 'no-spray', buffer_m: -1 }, { type: 'Point', coordinates: a }, /buffer_m/],
  [{ role: 'no-spray', downwind_m: '20 ft' }, { type: 'Point', coordinates: a }, /downwind_m/],
  [{ role: 'no-spray' }, null, /no place/],
  [{ role: 'no-spray' }, { type: 'LineString', coordinates: [a] }, /fewer than two points/],
  [{ role: 'ditch', buffer_m: 5 }, { type: 'LineString', coordinates: [a, b] }, /role no-spray/],
])('a zone that cannot be kept to is refused, never left out: %j', (properties, geometry, reason) => {
  expect(() => readJob(withFeature(properties, geometry))).toThrow(reason);
});

test('a version 2 job opens whole', () => {
  const saved = JSON.parse(fixture('job-2.geojson'));
  const read = readJob(fixture('job-2.geojson'));
  expect(JSON.parse(writeJob(read.job, read.settings))).toMatchObject({
    ...saved,
    spotpath_version: expect.any(Number),
  });
  expect(read.job.noSpray.map(({ bufferM }) => bufferM)).toEqual([2, 10, 20]);
});

test('a version 2 plan file exports its missions and its record', async () => {
  const saved = readPlan(fixture('plan-2.geojson'));
  const { files } = await exportPlan(saved, 'ardupilot');
  expect(files.filter(({ name }) => name.endsWith('.plan'))).toHaveLength(saved.legs.at(-1).sortie);
  expect(decoded((await exportPlan(saved, 'record')).files[0])).toContain('Sugar beet');
});

test('a version 1 plan file still exports', async () => {
  const { files } = await exportPlan(readPlan(fixture('plan-1.geojson')), 'ardupilot');
  expect(files.filter(({ name }) => name.endsWith('.plan'))).toHaveLength(2);
});

test.each([
  [readJob, 'job-1.geojson'],
  [readPlan, 'plan-1.geojson'],
])('%o refuses a file of a newer version', (read, name) => {
  expect(() => read(JSON.stringify({ ...JSON.parse(fixture(name)), spotpath_version: 3 }))).toThrow(
    /newer Spotpath/,
  );
});

test('refuses deep nesting, but not brackets in a name', () => {
  expect(() => readJob(`{"type":"Feature","settings":{"wind":${'['.repeat(1e5)}`)).toThrow(
    /nested too deeply/,
  );
  const name = '\\"['.repeat(500);
  expect(readJob(writeJob({ ...job, name })).job.name).toBe(name);
});

function planned(text) {
  const read = readJob(text);
  planJob(read.job, read.settings);
}
async function exported(text) {
  for (const format of ['ardupilot', 'agras', 'csv', 'sheet']) await exportPlan(readPlan(text), format);
}

test.each([
  ['job', writeJob(job, plan.settings), planned],
  ['plan', writePlan(plan), exported],
])('a damaged %s file is used or refused with a sentence', async (name, text, use) => {
  const outcomes = new Set();
  const garbled = [...damagedBytes(Buffer.from(text))].map((bytes) => decoded({ name, bytes }));
  for (const copy of [...garbled, ...damagedJson(text)]) outcomes.add(await outcomeOf(() => use(copy)));
  expect([...outcomes].sort()).toEqual(['done', 'refused']);
});
