// Starting, uploading and planning.
import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import {
  button,
  collection,
  feature,
  menu,
  planned,
  result,
  save,
  saved,
  square,
  step,
  test,
  type,
  upload,
} from './support.js';

const OPEN = 'Open a job or map files';
const role = (name, geometry, more) => feature({ role: name, ...more }, geometry);

test.describe('on a first visit', () => {
  test.use({ opensSample: false });

  test('says what it is, has help, and takes an uploaded weed map to a mission', async ({ page }) => {
    await expect(page.getByRole('main')).toContainText('drone flight over your weed patches');
    await button(page, 'Help').click();
    await expect(page.getByRole('dialog', { name: 'Help' })).toContainText('Sortie');
    await page.keyboard.press('Escape');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Upload a weed map').click(),
    ]);
    await chooser.setFiles(
      Object.entries({ field: square(5, 50, 0.002), weeds: square(5.001, 50.001, 0.0002) }).map(
        ([name, shape]) => ({
          name: `${name}.geojson`,
          mimeType: 'application/json',
          buffer: Buffer.from(collection(feature({}, shape))),
        }),
      ),
    );
    await button(page, 'Add to the job').click();
    await planned(page);
    const { summary, settings } = await saved(page, 'Download plan');
    expect(summary.weed_m2).toBeCloseTo(319, 0);
    expect(settings.autopilot).toBe('ardupilot');
    await expect(button(page, 'Download missions')).toBeEnabled();
  });
});

test('refuses bad input and keeps the job', async ({ page }) => {
  const length = await result(page, 'Length').innerText();
  await upload(page, OPEN, 'notes.geojson', 'hello');
  await expect(page.getByRole('alert')).toContainText('notes.geojson is not JSON');
  await upload(page, OPEN, 'job.geojson', collection(role('patch', square(5, 50, 0.001))));
  await expect(page.getByRole('alert')).toContainText('no field');
  await step(page, 'Drone');
  await type(page.getByLabel('Swath'), '0');
  await expect(page.getByText('Swath must be a number from 0.1')).toBeVisible();
  await expect(result(page, 'Length')).toHaveText(length);
});

test('calls a patch by one name, and gives the weeds out of reach beside those sprayed', async ({ page }) => {
  const job = collection(
    role('field', square(5, 50, 0.002)),
    role('obstacle', square(5.0004, 50.0004, 0.0004)),
    role('patch', square(5.0015, 50.0015, 0.0002)),
    role('patch', square(5.00081, 50.0005, 0.00004)),
    role('patch', square(5.0001, 50.0015, 0.0002), { name: 'Thistle' }),
  );
  await upload(page, OPEN, 'job.geojson', job);
  await expect(page.getByLabel('Job name')).toHaveValue('job');
  await step(page, 'Field');
  await type(page.getByLabel('Obstacle margin'), '10');
  await expect(result(page, 'Out of reach')).toHaveText('13 m²');
  await planned(page);
  await expect(result(page, 'Reachable weeds sprayed')).toBeVisible();
  await button(page, /warning/).click();
  await expect(page.getByRole('list', { name: 'Warnings' })).toContainText(/patch 2(?! of the job)/i);
  await step(page, 'Weeds');
  await page.getByLabel('Select a patch').selectOption('Patch 2');
  await expect(page.getByRole('group', { name: 'Selected patch' })).toContainText('13 m²');
  await step(page, 'Compare');
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(
    '13 m² of weeds are out of reach',
  );
  await button(page, 'Every patch').click();
  const names = page.getByRole('table', { name: 'Patches' }).locator('tbody button');
  await expect.poll(async () => (await names.allInnerTexts()).sort()).toEqual(['Patch 1', 'Thistle']);
});

test('shows a route while it searches, and Stop finishes it', async ({ page }) => {
  await page.getByText('Optimised', { exact: true }).click();
  await button(page, 'Advanced').click();
  await type(page.getByLabel('Time limit'), '3600');
  await expect(page.getByRole('region', { name: 'Results' })).toHaveAttribute('aria-busy', 'true');
  await expect(page.getByRole('status')).toContainText('Planning Optimised');
  await button(page, 'Stop').click();
  await planned(page);
});

test('opens a dropped job, and plans it as the command line does', async ({ page }, info) => {
  await menu(page, 'Sample with 19 patches');
  await expect(page.getByLabel('Job name')).toHaveValue(/19 patches/);
  const job = await save(page, 'Download job');
  await menu(page, 'New field');
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'job.geojson'));
      return transfer;
    },
    readFileSync(job, 'utf8'),
  );
  await page.locator('.app').dispatchEvent('drop', { dataTransfer });
  await planned(page);
  execFileSync(process.execPath, ['dist/node/cli.js', 'plan', job, '--out', info.outputPath('plan.json')]);
  expect((await saved(page, 'Download plan')).features).toEqual(
    JSON.parse(readFileSync(info.outputPath('plan.json'), 'utf8')).features,
  );
});

test('links the leg table with the map', async ({ page }) => {
  const { features } = await saved(page, 'Download plan');
  await step(page, 'Route');
  await button(page, 'Legs and their lengths').click();
  const first = page.getByRole('table', { name: 'Legs' }).getByRole('row').nth(1);
  expect(parseFloat(await first.getByRole('cell').nth(4).innerText())).toBeCloseTo(
    features[0].properties.length_m,
    1,
  );
  await first.click();
  // The click centres that leg between the map's borders, so that spot now points at its row.
  const { x, y, width, height } = await page.getByRole('region', { name: 'Joint map' }).boundingBox();
  await expect(async () => {
    await page.mouse.move(x + 5, y + 100);
    await expect(page.locator('tr.hovered')).toHaveCount(0, { timeout: 1000 });
    await page.mouse.move(x + width / 2 - 8, y + height / 2 + 4);
    await expect(page.locator('tr.hovered td').first()).toHaveText('1', { timeout: 1000 });
  }).toPass({ timeout: 30_000 });
});
