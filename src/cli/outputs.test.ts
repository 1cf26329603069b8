import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { writeJob } from '../formats/job-file';
import { writePlan } from '../formats/plan-file';
import { planJob } from '../planner/pipeline';
import { jobOf, rect } from '../testing/jobs';
import { exportCommand } from './export';
import { importCommand } from './import';
import { planCommand } from './plan';
import { reviewCommand } from './review';

const folder = mkdtempSync(join(tmpdir(), 'spotpath-'));
afterAll(() => rmSync(folder, { recursive: true }));
const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);

const [jobPath, planPath, link] = ['job.geojson', 'plan.geojson', 'link'].map((name) => join(folder, name));
const job = jobOf({ field: rect(-20, -20, 40, 40), patches: [rect(0, 0, 10, 4)] });
writeFileSync(jobPath, writeJob(job));
writeFileSync(planPath, writePlan(planJob(job)));
symlinkSync(jobPath, link);

test('no command writes over what it reads, under any name', async () => {
  for (const run of [
    () => planCommand(jobPath, { out: link }),
    () => importCommand({ field: jobPath, patches: [jobPath], out: jobPath }),
    () => reviewCommand(planPath, [], { flown: '1', rest: planPath }),
    () => reviewCommand(planPath, [jobPath], { out: jobPath }),
  ])
    await expect(run()).rejects.toThrow(/one of the files to read/);
  expect(readFileSync(jobPath, 'utf8')).toBe(writeJob(job));
});

test('a review may add its record to its own plan', async () => {
  await reviewCommand(planPath, [], { flown: '1', out: planPath });
  expect(readFileSync(planPath, 'utf8')).toContain('sprayed');
});

test('a fence that the export did not write is reported', async () => {
  const said = async (format) => {
    await exportCommand(planPath, { format, out: folder });
    return log.mock.lastCall[0];
  };
  expect(await said('waypoints')).not.toContain('Warning');
  expect(await said('ardupilot')).toMatch(/Warning: .*fence.txt/);
});
