import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { exportPlan, sourceOf } from '.';
import { EMPTY_JOB } from '../../model/job';
import { planJob } from '../../planner/pipeline';
import { damagedJson, outcomeOf } from '../../testing/damage';
import { jobOf, rect } from '../../testing/jobs';
import { readJob, writeJob } from '../job-file';
import { decoded } from '../text';
import { agrasFigures } from './prescription/agras-figures';

const plan = planJob(jobOf({ field: rect(-20, -20, 40, 40), patches: [rect(0, 0, 10, 4)] }), {
  effort: 'quick',
});
const sprayed = {
  source: 'logs',
  areaM2: 5000,
  litres: 10,
  start: '2026-05-12T09:31+02:00',
  end: '2026-05-12T09:50+02:00',
};
const job = {
  ...plan.job,
  name: 'Top',
  products: [
    { name: '=SUM(A1)', registration: '007', rate: 1.5, unit: 'L/ha' },
    { name: '<b>Dry</b>', rate: 30, unit: 'g/ha' },
  ],
  record: { crop: 'Rübe, "BEAVA"', pilot: '@ann', notes: 'one\ntwo', sprayed },
};
const text = async (of, format, options = {}) =>
  decoded((await exportPlan({ ...plan, job: of }, format, options)).files[0]);
const rows = async (of, options = {}) => Papa.parse(await text(of, 'record', options), { header: true }).data;

test('products and the record are kept with the job', () => {
  expect(readJob(writeJob(job)).job).toEqual(job);
});

test('the record has a row for each product, and text stays text', async () => {
  const shared = {
    date: '2026-05-12',
    field: 'Top',
    latitude: '47.4',
    crop: 'Rübe, "BEAVA"',
    pilot: "'@ann",
    notes: 'one\ntwo',
    area_treated: '0.5',
    figures_from: 'logs',
  };
  expect(await rows(job)).toMatchObject([
    {
      ...shared,
      product: "'=SUM(A1)",
      registration: '007',
      dose: '1.5',
      product_used: '0.75',
      product_used_unit: 'L',
    },
    { ...shared, dose_unit: 'g/ha', product_used: '0.015', product_used_unit: 'kg' },
  ]);
  expect((await rows(job, { units: 'us' }))[0]).toMatchObject({
    area_treated: '1.2355',
    area_treated_unit: 'acres',
    spray_used: '2.6417',
  });
});

test('without a review it has the figures of the plan, says so, and makes up no date', async () => {
  const [row] = await rows(plan.job);
  expect(row).toMatchObject({ date: '', product: '', figures_from: 'plan' });
  expect(Number(row.spray_used)).toBeCloseTo(plan.summary.litres, 4);
  expect(1e4 * row.area_treated).toBeCloseTo(plan.summary.weedM2 + plan.summary.offTargetM2, 0);
});

test('the sheet has the mix and the record', async () => {
  const sheet = await text(job, 'sheet');
  for (const part of ['Tank mix', '1.5 L/ha; 750 mL in all', '09:31 to 09:50, UTC+02:00', 'from flight logs'])
    expect(sheet).toContain(part);
  expect(sheet).not.toContain('<b>Dry');
});

test('damaged products or a damaged record are used or refused with a sentence', async () => {
  const file = JSON.parse(writeJob(job));
  const outcomes = new Set();
  for (const copy of damagedJson(JSON.stringify({ products: file.products, record: file.record }))) {
    const damaged = JSON.stringify({ ...file, ...JSON.parse(copy), features: file.features });
    outcomes.add(await outcomeOf(() => text(readJob(damaged).job, 'sheet')));
  }
  expect([...outcomes].sort()).toEqual(['done', 'refused']);
});

test("an Agras's record has the figures of its prescription, and not of our route", async () => {
  const [row] = Papa.parse(await text(job, 'agras-record'), { header: true }).data;
  const { areaM2, litres } = agrasFigures(sourceOf(plan));
  expect(areaM2).toBeGreaterThanOrEqual(40);
  expect(Number(row.area_treated)).toBeCloseTo(areaM2 / 10_000, 6);
  expect(Number(row.spray_used)).toBeCloseTo(litres, 4);
  expect(row.figures_from).toBe('plan');
});

test('a job with nothing drawn keeps its products and settings', () => {
  const blank = { ...EMPTY_JOB, name: 'Next', products: job.products };
  expect(readJob(writeJob(blank, plan.settings))).toMatchObject({ job: blank, settings: plan.settings });
});
