import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { classMap, square, zippedShapefile } from '../src/testing/map-files.ts';
import { button, menu, number, pixelsOf, result, save, step, test, type, upload } from './support.js';

const filesIn = (path) => unzipSync(readFileSync(path));

async function jobSheet(page) {
  const [sheet] = await Promise.all([page.waitForEvent('popup'), button(page, 'Job sheet').click()]);
  return sheet;
}
const fact = (page, name) =>
  page
    .locator('dl div')
    .filter({ has: page.getByText(name, { exact: true }) })
    .locator('dd');

test('checks a flight before the download, and mends the item limit with a button', async ({ page }) => {
  await menu(page, 'Sample with 197 patches');
  await expect(page.getByLabel('Job name')).toHaveValue(/197/);
  await step(page, 'Field');
  const fieldArea = await page.getByRole('heading', { name: 'Outline' }).locator('small').innerText();
  const groundArea = await fact(page, 'Field without obstacles').innerText();
  await step(page, 'Fly');
  await expect(page.getByRole('alert')).toContainText('mission items');
  await expect(button(page, 'Download missions')).toBeDisabled();
  await button(page, 'Set mission items to 650').click();
  await expect(page.getByRole('list', { name: 'Before flying' })).toContainText(
    'Height is relative to the take-off point',
  );
  await expect(page.getByRole('complementary')).toContainText('52.129166, 11.517986');
  const names = Object.keys(filesIn(await save(page, 'Download missions')));
  expect(names).toEqual(expect.arrayContaining(['route.kml', 'route.gpx', 'legs.csv', 'job-sheet.html']));

  const sheet = await jobSheet(page);
  await expect(fact(sheet, 'Field').first()).toHaveText(fieldArea);
  await expect(fact(sheet, 'Field without obstacles')).toHaveText(groundArea);
  await expect(fact(sheet, 'Take-off point (lat, lon)')).toHaveText('52.129166, 11.517986');
  await expect(fact(sheet, 'Spray')).toHaveText(await result(page, /^Spray/).innerText());
  await expect(sheet.locator('.scale')).toHaveText('50 m');

  await step(page, 'Route');
  await button(page, /^Sorties/).click();
  const count = await button(page, /^Sortie \d/).count();
  expect(count).toBeGreaterThan(1);
  expect(names.filter((name) => name.endsWith('.plan'))).toHaveLength(count);
  const colours = (dots) => dots.evaluateAll((all) => all.map(({ style }) => style.background));
  expect(await colours(sheet.locator('.sorties i'))).toEqual(await colours(page.locator('.drawer .dot')));
});

test('gives an Agras its own figures and sheet, with no flight time', async ({ page }) => {
  await step(page, 'Drone');
  await page.getByLabel('Drone preset').selectOption('DJI Agras T40');
  await step(page, 'Fly');
  await expect(page.getByText('An Agras takes no route')).toBeVisible();
  await expect(result(page, 'Loads')).toHaveText('1');
  await expect(page.locator('.app')).not.toContainText('Flight time');
  const [zip] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download for the Agras').click(),
  ]);
  expect(zip.suggestedFilename()).toBe('generated-sample-15-patches-agras.zip');
  const names = Object.keys(filesIn(await zip.path()));
  expect(names).toContain('DJI/Rx/field.tif');
  expect(names).not.toContain('route.kml');
  const sheet = await jobSheet(page);
  await expect(fact(sheet, 'Spray, at least')).toHaveText(await result(page, /^Spray/).innerText());
  await expect(sheet.locator('body')).toContainText('obstacles are not passed on');
  await expect(sheet.locator('body')).not.toContainText('Flight time');

  const litres = await number(result(page, /^Spray/));
  await step(page, 'Review');
  await button(page, 'Spray record').click();
  const used = fact(page, 'Spray used');
  await expect.poll(() => number(used)).toBeCloseTo(litres, 1);
});

test("keeps the pump's output number while other steps are visited", async ({ page }) => {
  await step(page, 'Fly');
  await page.getByLabel('Pump wiring').selectOption('servo');
  await type(page.getByLabel('Output number'), '10');
  await step(page, 'Drone');
  await step(page, 'Fly');
  await expect(page.getByLabel('Output number')).toHaveValue('10');
});

test('follows a terrain model, and says where it has no height', async ({ page }) => {
  await step(page, 'Drone');
  await button(page, 'Height and terrain').click();
  await upload(page, 'Follow terrain', 'dem.tif', classMap(500_000, 5_538_620));
  await expect(page.getByRole('alert')).toContainText('no height under the route');
  for (const [label, ring] of [
    ['Upload the outline', square(500_002, 5_538_602, 16)],
    ['Upload a weed map', square(500_005, 5_538_611, 4)],
  ]) {
    await upload(page, label, 'plot.zip', zippedShapefile(ring));
    await button(page, 'Add to the job').click();
  }
  await step(page, 'Drone');
  await button(page, 'Height and terrain').click();
  await upload(page, 'Follow terrain', 'dem.tif', classMap(500_000, 5_538_620));
  await step(page, 'Route');
  await button(page, /^Sorties/).click();
  await expect(page.getByText('Height above take-off along')).toContainText('3.0 m to 4.0 m');
});

test('shows what the rehearsal found, and what an ideal plan would really do', async ({ page }) => {
  const canvas = page.locator('.map canvas').first();
  const rightDose = () => pixelsOf(canvas, [0xc5, 0xd3, 0xee], 4);
  await step(page, 'Fly');
  await expect(fact(page, 'Strays into a margin')).toHaveText('Never');
  await expect(page.getByRole('list', { name: 'Before flying' })).toContainText('Load the parameter file');
  await page.getByRole('radio', { name: 'Dose' }).click();
  await expect(page.getByRole('list', { name: 'Key' })).toContainText('Over double');
  await expect.poll(rightDose).toBeGreaterThan(3000);
  await page.getByRole('radio', { name: 'Flown track' }).click();
  await expect.poll(rightDose).toBeLessThan(300);

  await step(page, 'Drone');
  await page.getByLabel('Drone preset').selectOption({ label: "The paper's drone (2 m, no limits)" });
  await type(page.getByLabel('Battery', { exact: true }), '11');
  await step(page, 'Fly');
  await expect(page.locator('.note', { hasText: 'for an ideal drone' })).toContainText(
    /On ArduPilot it would sweep \d.* would outlast the battery/,
  );
  await button(page, 'Plan again for ArduPilot').click();
  await expect(fact(page, 'Under half the dose')).toHaveText(/^\d\.\d%$/);
  await page.getByLabel('Files for').selectOption('PX4 (not flown)');
  await expect(page.getByLabel('Actuator', { exact: true }).locator('option')).toHaveText([
    '1',
    '2',
    '3',
    '4',
  ]);
  await expect(page.getByText('The PX4 model has not been flown')).toBeVisible();
});
