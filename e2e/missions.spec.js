import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { classMap, square, zippedShapefile } from '../src/testing/map-files.ts';
import { button, planned, save, test, upload } from './support.js';

test('goes from the sample to missions, by way of the item limit', async ({ page }) => {
  await page.getByLabel('Samples').selectOption('197');
  await expect(page.getByText('Patches (197)')).toBeVisible();
  await planned(page);
  await button(page, 'Download missions').click();
  await button(page, 'Split into sorties of 650').click();
  await planned(page);
  await button(page, /^Sorties/).click();
  const count = await button(page, /^Sortie \d/).count();
  expect(count).toBeGreaterThan(1);
  await expect(page.getByText(/^Mix .* less than .* blanket/)).toBeVisible();
  const names = Object.keys(unzipSync(readFileSync(await save(page, 'Download missions'))));
  expect(names.filter((name) => name.endsWith('.plan'))).toHaveLength(count);
  expect(names).toEqual(expect.arrayContaining(['route.kml', 'route.gpx', 'legs.csv', 'job-sheet.html']));
  await expect(page.getByText('Height is relative to the take-off point')).toBeVisible();
});

test('exports for the drone that is chosen, under the name of the job', async ({ page }) => {
  await page.getByLabel('Drone preset').selectOption('DJI Agras T40');
  await expect(page.getByText('An Agras takes no route')).toBeVisible();
  await planned(page);
  const [zip] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download missions: Joint').click(),
  ]);
  expect(zip.suggestedFilename()).toBe('generated-sample-15-patches-joint-agras.zip');
  expect(Object.keys(unzipSync(readFileSync(await zip.path())))).toContain('DJI/Rx/field.tif');
});

test('follows a terrain model, and says where it has no height', async ({ page }) => {
  await page.getByText('Tank, battery, height').click();
  await upload(page, 'Follow terrain', 'dem.tif', classMap(500_000, 5_538_620));
  await expect(page.getByRole('alert')).toContainText('no height under the route');
  for (const [role, ring] of [
    ['field', square(500_002, 5_538_602, 16)],
    ['patch', square(500_003, 5_538_612, 5)],
  ]) {
    await upload(page, `Upload ${role} file`, 'plot.zip', zippedShapefile(ring));
    await button(page, 'Add to the job').click();
  }
  await planned(page);
  await button(page, /^Sorties/).click();
  await expect(page.getByText('Height above take-off along')).toContainText('3.0 m to 4.0 m');
});
