import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import {
  button,
  collection,
  drag,
  draw,
  feature,
  number,
  planned,
  result,
  save,
  saved,
  square,
  test,
  upload,
} from './support.js';

test('draws, edits and deletes shapes with the mouse', async ({ page }) => {
  await button(page, 'New field').click();
  await draw(page, 'field polygon', [500, 200], [1200, 220], [1150, 700], [520, 680], [500, 200]);
  await draw(page, 'obstacle circle', [850, 450], [890, 450]);
  await draw(page, 'patch rectangle', [580, 300], [720, 420]);
  await draw(page, 'patch circle', [1020, 560], [1060, 560]);
  await draw(page, 'hole rectangle', [620, 340], [670, 380]);
  await planned(page);
  const { features } = await saved(page, 'Download job');
  expect(features.map((f) => [f.properties.role, f.geometry.coordinates[0].length])).toEqual([
    ['field', 1],
    ['obstacle', 1],
    ['patch', 2],
    ['patch', 1],
  ]);

  const litres = await number(result(page, /^Spray/));
  await page.mouse.click(600, 400);
  await drag(page, [720, 420], [780, 560]);
  await planned(page);
  expect(await number(result(page, /^Spray/))).toBeGreaterThan(litres);
  await button(page, 'Delete').click();
  await expect(page.getByText('Patches (1)')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Patches (2)')).toBeVisible();

  await planned(page);
  const box = await page.locator('.entrance').boundingBox();
  await drag(page, [box.x + 13, box.y + 13], [850, 450]);
  await expect(page.getByRole('alert')).toContainText('inside an obstacle');
});

test('uploads plain polygons, with a role and a field chosen', async ({ page }) => {
  await upload(
    page,
    'Open a job or map files',
    'fields.geojson',
    collection(
      feature({ name: 'North' }, square(5, 50.01, 0.002)),
      feature({ name: '<b>South' }, square(5, 50, 0.002)),
    ),
  );
  await page.getByLabel('Which field').selectOption({ index: 1 });
  await button(page, 'Add to the job').click();
  await upload(
    page,
    'Upload a weed map',
    'a.geojson',
    collection(feature({}, square(5.001, 50.001, 0.0002)), feature({}, square(6, 50, 0.0002))),
  );
  await expect(page.getByRole('dialog')).toContainText('1 of 2');
  await button(page, 'Add to the job').click();
  await planned(page);
  expect((await saved(page, 'Download plan')).summary.weed_m2).toBeCloseTo(319, 0);
});

test('refuses bad input and keeps the job', async ({ page }) => {
  const length = await result(page, 'Length').innerText();
  await upload(page, 'Open a job or map files', 'notes.geojson', 'hello');
  await expect(page.getByRole('alert')).toContainText('notes.geojson is not JSON');
  await upload(
    page,
    'Open a job or map files',
    'job.geojson',
    collection(feature({ role: 'patch' }, square(5, 50, 0.001))),
  );
  await expect(page.getByRole('alert')).toContainText('no field');
  await page.getByLabel('Swath', { exact: true }).first().fill('0');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Swath must be a number from 0.1')).toBeVisible();
  await expect(result(page, 'Length')).toHaveText(length);
});

test('shows a route while it searches, and Stop finishes it', async ({ page }) => {
  await page.getByRole('radio', { name: 'Optimised' }).check();
  await page.getByText('Advanced').click();
  await page.getByLabel('Time limit').fill('3600');
  await page.keyboard.press('Enter');
  await expect(result(page, 'covered')).toHaveText('–');
  await expect(result(page, 'Length')).toHaveText(/\d m/);
  await button(page, 'Stop').click();
  await planned(page);
});

test('opens a dropped job, and plans it as the command line does', async ({ page }, info) => {
  await page.getByLabel('Samples').selectOption('197');
  await expect(page.getByText('Patches (197)')).toBeVisible();
  const job = await save(page, 'Download job');
  await button(page, 'New field').click();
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
