import { expect } from '@playwright/test';
import { button, number, pixelsOf, planned, result, saved, test } from './support.js';

const [CLASSIC, OPTIMISED] = [
  [0xb4, 0x50, 0x0a],
  [0x15, 0x58, 0xc0],
];
const scales = (page) => page.locator('.leaflet-control-scale-line').allInnerTexts();

test('shows Classic beside Optimised on linked maps, by figures and by patch', async ({ page }) => {
  await button(page, 'Compare side by side').click();
  await expect(result(page, 'Optimised against Classic')).toContainText('m shorter');
  await expect(page.getByRole('row', { name: /Joint/ })).toContainText('−');
  const [left, right] = ['Classic', 'Optimised'].map((name) =>
    page.getByRole('region', { name: `${name} map` }).locator('canvas'),
  );
  const [before] = await scales(page);
  await button(page, 'Zoom in').first().press('Enter');
  await expect
    .poll(async () => [...new Set(await scales(page))].filter((scale) => scale !== before))
    .toHaveLength(1);

  await button(page, 'Show the largest difference').click();
  await expect(page.locator('tbody tr').first()).toHaveAttribute('aria-current', 'true');
  await expect(page.getByRole('table', { name: 'Patches' }).getByRole('row')).toHaveCount(16);
  const savings = (await page.locator('tbody td:last-child').allInnerTexts()).map(parseFloat);
  expect(savings).toEqual(savings.toSorted((a, b) => b - a));
  await page.locator('tbody button').first().click();
  await expect(page.locator('tr[aria-current=true]')).toHaveCount(1);
  // The end of the flight order's scale, in the middle of both maps.
  for (const map of [left, right])
    await expect.poll(() => pixelsOf(map, [244, 196, 52], 25)).toBeGreaterThan(20);

  await button(page, 'Figures').click();
  await expect.poll(() => pixelsOf(left, CLASSIC)).toBeGreaterThan(500);
  await expect.poll(() => pixelsOf(right, OPTIMISED)).toBeGreaterThan(500);
  expect(await pixelsOf(right, CLASSIC)).toBe(0);
  await page.getByLabel('Method 2').selectOption('joint');
  await expect(result(page, 'Joint against Classic')).toContainText('m shorter');
});

test('plays two flights on one clock, painting their swaths', async ({ page }) => {
  await button(page, 'Overlay').click();
  await button(page, 'Playback').click();
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(page.getByRole('timer')).not.toHaveText(/^0 s/);
  await button(page, 'Pause').click();
  const painted = () => pixelsOf(page.locator('canvas').last(), [128, 128, 128], 128);
  await page.getByRole('slider', { name: 'Time' }).fill('10');
  await expect(page.getByRole('timer')).toHaveText(/^10 s/);
  await expect.poll(painted).toBeLessThan(1000);
  await page.getByRole('slider', { name: 'Time' }).fill('600');
  await expect.poll(painted).toBeGreaterThan(5000);
});

test("runs the paper's experiment, and takes its settings", async ({ page }) => {
  await button(page, 'Experiment').click();
  await expect(page.getByRole('row', { name: /LK/ })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Tour length against run time' })).toBeVisible();
  await button(page, 'Paper settings').click();
  await expect(result(page, 'covered')).toHaveText(/^9[0-8]/);
});

test('links the leg table with the map', async ({ page }) => {
  await page.getByRole('radio', { name: 'Optimised' }).check();
  await planned(page);
  const { features } = await saved(page, 'Download plan');
  await button(page, 'Legs').click();
  const first = page.getByRole('table', { name: 'Legs' }).getByRole('row').nth(1);
  expect(await number(first.getByRole('cell').nth(4))).toBeCloseTo(features[0].properties.length_m, 1);
  await first.click();
  // The click centres that leg in the map, below the titles, so that spot now points at its row.
  const { x, y, width, height } = await page.getByRole('region', { name: 'Optimised map' }).boundingBox();
  await expect(async () => {
    await page.mouse.move(x + 5, y + 100);
    await expect(page.locator('tr.hovered')).toHaveCount(0, { timeout: 1000 });
    await page.mouse.move(x + width / 2, y + height / 2 + 16);
    await expect(page.locator('tr.hovered td').first()).toHaveText('1', { timeout: 1000 });
  }).toPass({ timeout: 30_000 });
});
