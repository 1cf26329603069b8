import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const JOB = 'e2e/fixtures/job-1.geojson';
const spotpath = (...words) =>
  spawnSync(process.execPath, ['dist/node/cli.js', ...words], {
    encoding: 'utf8',
    env: { ...process.env, NODE_NO_WARNINGS: '1' },
  });
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('plans a version 1 job with its saved settings, which flags override', () => {
  const out = test.info().outputPath('plan.geojson');
  expect(spotpath('plan', JOB, '--speed', '4', '--out', out).status).toBe(0);
  const { summary, settings, features } = read(out);
  expect(settings).toMatchObject({ widthM: 3, speedMps: 4 });
  expect(summary.coverage).toBeGreaterThan(0.999);
  expect(features.reduce((total, leg) => total + leg.properties.length_m, 0)).toBeCloseTo(
    summary.length_m,
    1,
  );
});

test('prints the three tables', () => {
  const { init, refine, methods } = JSON.parse(spotpath('compare', JOB, '--json').stdout);
  expect(init.map((row) => row.name)).toEqual(['nn', 'denn']);
  expect(refine.map((row) => row.name)).toContain('h2,h4');
  expect(methods.map((row) => row.name)).toEqual(expect.arrayContaining(['classic', 'optimised', 'joint']));
});

for (const [sentence, text, ...flags] of [
  [/not JSON/, '{"type":'],
  [/newer Spotpath/, JSON.stringify({ ...read(JOB), spotpath_version: 99 })],
  [/no known role/, readFileSync(JOB, 'utf8').replace('"obstacle"', '"obstacel"')],
  [/Swath must be/, readFileSync(JOB, 'utf8'), '--width', '0'],
  [/means nothing for the joint/, readFileSync(JOB, 'utf8'), '--method', 'joint', '--init', 'nn'],
]) {
  test(`exits with 2 and no file: ${sentence.source}`, () => {
    const [job, out] = ['job.json', 'plan.json'].map((name) => test.info().outputPath(name));
    writeFileSync(job, text);
    const { status, stderr } = spotpath('plan', job, ...flags, '--out', out);
    expect([status, stderr.trim().split('\n').length, existsSync(out)]).toEqual([2, 1, false]);
    expect(stderr).toMatch(sentence);
  });
}

test('serves the built app and nothing else', async ({ request }) => {
  expect((await request.get('/icon.svg')).status()).toBe(200);
  for (const path of ['/package.json', '/..%2Fnode%2Fcli.js'])
    expect((await request.get(path)).status()).toBe(404);
});

test('the API example runs', () => {
  expect(spawnSync(process.execPath, ['examples/missions.js', JOB], { encoding: 'utf8' }).stdout).toMatch(
    /^\d+ m\nsortie-01-ardupilot\.plan/,
  );
});

test('imports a field and weeds, plans them and exports the plan', () => {
  const [field, weeds, job, plan, out] = ['f.wkt', 'w.csv', 'job.json', 'plan.json', 'out'].map((name) =>
    test.info().outputPath(name),
  );
  writeFileSync(field, 'POLYGON ((9 50, 9.002 50, 9.002 50.001, 9 50.001, 9 50))');
  writeFileSync(weeds, 'x,y,p\n500020,5538660,0.9\n500050,5538660,0.1');
  expect(
    spotpath(
      'import',
      '--field',
      field,
      '--patches',
      weeds,
      '--crs',
      'EPSG:32632',
      '--where',
      'p>0.5',
      '--out',
      job,
    ).stdout,
  ).toContain('1 of 1 patches');
  expect(spotpath('plan', job, '--out', plan).status).toBe(0);
  expect(spotpath('export', plan, '--format', 'waypoints', '--out', out).status).toBe(0);
  writeFileSync(`${out}/sortie-02.waypoints`, '');
  expect(spotpath('export', plan, '--format', 'waypoints', '--out', out).stdout).toMatch(
    /sortie-02.waypoints is not part of this plan/,
  );
  expect(readFileSync(`${out}/sortie-01.waypoints`, 'utf8')).toMatch(/^QGC WPL 110\n0\t1\t0\t16\t/);
});
