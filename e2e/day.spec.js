import { expect, test as plainTest } from '@playwright/test';
import { unzipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { planJob, readJob, readPlan, writeJob, writePlan } from 'spotpath';
import { dataflashOf, momentsAlong, telemetryOf } from '../src/bench/log-files.ts';
import { jobOf, rect } from '../src/testing/jobs.ts';
import {
  button,
  click,
  drag,
  number,
  pixelsOf,
  planned,
  result,
  save,
  saved,
  step,
  test,
  tool,
  type,
  upload,
} from './support.js';

const job = {
  name: 'Top field',
  ...jobOf({
    field: rect(-50, -40, 100, 80),
    patches: [rect(-15, -10, 30, 20), rect(25, 15, 12, 12), rect(-40, 20, 10, 8)],
  }),
};
const ZONE_COLOUR = [8, 127, 150];
const elsewhere = [
  {
    spray: true,
    points: [
      [9, 48],
      [9.001, 48],
    ],
  },
];

async function open(page, settings) {
  await upload(page, 'Open a job or map files', 'top.geojson', writeJob(job, settings));
  await expect(page.getByLabel('Job name')).toHaveValue('Top field');
  await planned(page);
}

/** The middle of the map, which is the middle of the field. */
async function middleOf(page) {
  const { x, y, width, height } = await page.locator('.leaflet-container').boundingBox();
  return [x + width / 2, y + height / 2];
}

const unzipped = async (page, label) => unzipSync(readFileSync(await save(page, label)));

test('from a buffer, through missions and a log, to the record and the job that is left', async ({
  page,
}) => {
  await open(page, { widthM: 3, tankL: 1, effort: 'quick' });
  const wholeL = await number(result(page, /^Spray\d/));

  await step(page, 'Field');
  const [x, y] = await middleOf(page);
  await tool(page, 'No-spray', 'Line');
  await click(page, [x, y - 200], [x, y + 200]);
  await page.keyboard.press('Enter');
  await type(page.getByLabel('Buffer', { exact: true }), '3');
  // 6 m of a patch that is 20 m long, and a little room for the swath's error.
  await expect(page.getByText(/^1[2-6]\d m² of weeds spared/)).toBeVisible();
  await expect.poll(() => pixelsOf(page.locator('canvas.picture').first(), ZONE_COLOUR)).toBeGreaterThan(300);
  await planned(page);
  expect(await number(result(page, /^Spray\d/))).toBeLessThan(wholeL);

  await step(page, 'Drone');
  await button(page, /^Tank mix$/).click();
  await button(page, 'Add a product').click();
  await type(page.getByLabel('Product name'), '=Clopyr');
  await type(page.getByLabel('Label rate'), '2');
  await button(page, 'Tank mix for each load').click();
  const { summary } = await saved(page, 'Download plan');
  await button(page, 'Tank mix for each load').click();
  // 2 L/ha in 20 L/ha is a tenth of the spray.
  await expect(page.getByRole('row', { name: /^Total/ })).toContainText(
    `${(100 * summary.litres).toFixed(0)} mL`,
  );

  const missions = await unzipped(page, 'Download missions');
  expect(Object.keys(missions).filter((name) => name.endsWith('.plan')).length).toBeGreaterThan(1);
  expect(Buffer.from(missions['job-sheet.html']).toString()).toContain('=Clopyr');
  await button(page, 'Prescription map').click();
  await page.getByLabel('Format').selectOption('ISOXML');
  expect(Object.keys(await unzipped(page, 'Download the prescription'))).toContain('TASKDATA/GRD00001.BIN');
  await expect(page.getByText(/no-spray zone or its buffer, and get no spray/)).toBeVisible();

  const { legs } = readPlan(readFileSync(await save(page, 'Download plan'), 'utf8'));
  await step(page, 'Review');
  await upload(
    page,
    'Add logs',
    '1.BIN',
    dataflashOf(momentsAlong(legs.filter(({ sortie }) => sortie === 1))),
  );
  await upload(page, 'Add logs', 'other.tlog', telemetryOf(momentsAlong(elsewhere)));
  await expect(page.getByRole('alert')).toContainText('other.tlog is a log of another field');
  const sprayed = await number(result(page, 'Really sprayed'));
  expect(sprayed).toBeGreaterThan(20);
  expect(sprayed).toBeLessThan(80);
  const missedM2 = await number(result(page, 'Missed'));

  await button(page, 'Spray record').click();
  await type(page.getByLabel('Pilot'), 'A. Pilot');
  const csv = readFileSync(await save(page, 'Download CSV'), 'utf8');
  const [row] = Papa.parse(csv, { header: true }).data;
  expect(row).toMatchObject({
    field: 'Top field',
    pilot: 'A. Pilot',
    product: "'=Clopyr",
    figures_from: 'logs',
  });
  expect(Date.parse(row.start)).toBe(Date.UTC(2026, 4, 12, 9, 31));
  await button(page, 'Close').click();
  expect((await saved(page, 'Download job')).record).toMatchObject({
    pilot: 'A. Pilot',
    sprayed: { source: 'logs' },
  });

  await button(page, 'Plan what is left').click();
  await expect(page.getByLabel('Job name')).toHaveValue('Top field (rest)');
  await planned(page);
  const rest = await saved(page, 'Download plan');
  expect(rest.summary.weed_m2 / missedM2).toBeCloseTo(1, 1);
  const { noSpray, products, record } = readJob(JSON.stringify(rest.job)).job;
  expect([noSpray[0].bufferM, products[0].name, record]).toEqual([3, '=Clopyr', { pilot: 'A. Pilot' }]);
});

test('a zone is selected, dragged, deleted and brought back', async ({ page }) => {
  await open(page, { effort: 'quick' });
  await step(page, 'Field');
  const [x, y] = await middleOf(page);
  const zones = async () => readJob(JSON.stringify(await saved(page, 'Download job'))).job.noSpray;
  await tool(page, 'No-spray', 'Point');
  await click(page, [x, y]);
  await page.keyboard.press('Escape');
  await expect.poll(() => pixelsOf(page.locator('canvas.picture').first(), ZONE_COLOUR)).toBeGreaterThan(30);
  const [{ points: before }] = await zones();
  await click(page, [x + 3, y]);
  await drag(page, [x, y], [x + 60, y]);
  expect((await zones())[0].points[0][0]).toBeGreaterThan(before[0][0]);
  await button(page, 'Delete').click();
  expect(await zones()).toBeUndefined();
  await page.keyboard.press('Control+z');
  expect(await zones()).toHaveLength(1);
});

test('marks outlast a reload, and are set aside when the route changes', async ({ page }) => {
  await open(page, { widthM: 3, tankL: 1, effort: 'quick' });
  await step(page, 'Review');
  await button(page, 'Mark sorties').click();
  await page.getByLabel(/^Sortie 1,/).selectOption('Flown');
  const sprayed = result(page, 'Sprayed, as marked');
  const first = await number(sprayed);
  await page.getByLabel(/^Sortie 2,/).selectOption('Stopped at…');
  await click(page, await middleOf(page));
  await expect(page.getByLabel(/^Sortie 2,/)).toHaveValue('stopped');
  await expect.poll(() => number(sprayed)).toBeGreaterThan(first);
  const both = await sprayed.innerText();

  await page.reload();
  await step(page, 'Review');
  await expect(sprayed).toHaveText(both);
  await step(page, 'Drone');
  await type(page.getByLabel('Swath'), '4');
  await step(page, 'Review');
  await expect(page.getByText('those marks are set aside')).toBeVisible();
});

plainTest('the command line reviews a log and a mark, and keeps the record with the plan', () => {
  const path = (name) => plainTest.info().outputPath(name);
  const spotpath = (...words) =>
    spawnSync(process.execPath, ['dist/node/cli.js', ...words], { encoding: 'utf8' });
  const plan = planJob(job, { widthM: 3, tankL: 1, effort: 'quick' });
  writeFileSync(path('plan'), writePlan(plan));
  writeFileSync(path('1.tlog'), telemetryOf(momentsAlong(plan.legs.filter(({ sortie }) => sortie === 1))));
  writeFileSync(path('other.BIN'), dataflashOf(momentsAlong(elsewhere)));
  const review = (...words) => spotpath('review', path('plan'), path('1.tlog'), ...words);

  const part = JSON.parse(review('--json', '--rest', path('rest')).stdout);
  expect(part.spray_m / plan.sorties[0].sprayM).toBeCloseTo(1, 1);
  const rest = readJob(readFileSync(path('rest'), 'utf8'));
  expect(planJob(rest.job, rest.settings).summary.weedM2 / part.missed_m2).toBeCloseTo(1, 1);
  const flags = [
    '--flown',
    `2-${plan.sorties.length}`,
    '--product',
    'A=22 fl oz/ac',
    '--record',
    'crop=Beet',
  ];
  expect(JSON.parse(review(...flags, '--json', '--out', path('done')).stdout).coverage).toBeGreaterThan(0.99);
  expect(spotpath('mix', path('done')).stdout).toMatch(/^Sortie +Water +A +Mix/);
  spotpath('export', path('done'), '--format', 'record', '--out', path(''));
  expect(readFileSync(path('record.csv'), 'utf8')).toMatch(/Beet,,,A,,22,fl oz\/acre.*logs and marks/);

  for (const [words, reason] of [
    [[path('other.BIN')], /other.BIN is a log of another field/],
    [['--flown', 'all'], /--flown must be/],
    [['--product', 'A=2 buckets'], /--product must be/],
  ]) {
    expect(review(...words)).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) });
  }
});
