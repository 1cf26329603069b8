import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { button, number, pixelsOf, result, save, saved, step, test } from './support.js';

const CLASSIC = [0xbd, 0x5a, 0x00];
const OPTIMISED = [0x15, 0x65, 0xc0];
const scales = (page) => page.locator('.leaflet-control-scale-line').allInnerTexts();
const verdict = (page) => page.getByRole('region', { name: 'Verdict' });
const canvasOf = (page, name) => page.getByRole('region', { name: `${name} map` }).locator('canvas');

test.beforeEach(({ page }) => step(page, 'Compare'));

test('opens on the patch that differs most, says why, and gives one saving everywhere', async ({ page }) => {
  await expect(verdict(page)).toContainText(
    'Both spray the same lines. The saving is dry flying inside patches.',
  );
  const [, gapM, saving] = /^Optimised flies (\d+) m less than Classic \((.+%)\)$/.exec(
    await verdict(page).getByRole('heading').innerText(),
  );
  const totals = page.locator('.bar + b');
  expect((await number(totals.first())) - (await number(totals.last()))).toBe(Number(gapM));
  await expect(button(page, /^Whole field/)).toContainText(`${gapM} m less`);
  await button(page, 'Every method in figures').click();
  await expect(
    page
      .getByRole('row', { name: /Optimised/ })
      .getByRole('cell')
      .first(),
  ).toContainText(`−${saving}`);

  await button(page, 'Every patch').click();
  const rows = page.getByRole('table', { name: 'Patches' }).locator('tbody tr');
  await expect(rows).toHaveCount(15);
  await expect(rows.first()).toHaveAttribute('aria-current', 'true');
  const savings = (await rows.locator('td:last-child').allInnerTexts()).map(parseFloat);
  expect(savings).toEqual(savings.toSorted((a, b) => b - a));
  await button(page, 'Close').click();

  // Only what differs is in colour, and Classic has more of it.
  const [left, right] = ['Classic', 'Optimised'].map((name) => canvasOf(page, name));
  await expect.poll(() => pixelsOf(left, CLASSIC)).toBeGreaterThan(300);
  expect(await pixelsOf(right, CLASSIC)).toBe(0);
  await expect
    .poll(async () => (await pixelsOf(left, CLASSIC)) - (await pixelsOf(right, OPTIMISED)))
    .toBeGreaterThan(200);
  await expect.poll(() => pixelsOf(page.locator('.place canvas').first(), CLASSIC, 30)).toBeGreaterThan(10);

  const [close] = await scales(page);
  await button(page, /^Whole field/).click();
  await expect
    .poll(async () => [...new Set(await scales(page))].filter((scale) => scale !== close))
    .toHaveLength(1);
});

test('compares any pair, shows flight order and an overlay, saves a picture, and flies what is on show', async ({
  page,
}) => {
  await expect(verdict(page)).toContainText('Optimised flies');
  await button(page, 'Layers').click();
  await page.getByLabel('Flight order').check();
  await page.keyboard.press('Escape');
  // The bright end of the flight order's scale.
  await expect.poll(() => pixelsOf(canvasOf(page, 'Optimised'), [240, 184, 24], 20)).toBeGreaterThan(20);
  await page.getByLabel('Method 1').selectOption('optimised');
  await expect(verdict(page)).toContainText(/Classic flies \d+ m more than Optimised/);
  await page.getByLabel('Method 2').selectOption('joint');
  await expect(verdict(page)).toContainText(/Joint flies .* than Optimised.*They spray different lines/);
  await page.getByRole('radio', { name: 'Overlay' }).click();
  await expect(canvasOf(page, 'Optimised and Joint')).toBeVisible();
  const picture = readFileSync(await save(page, 'Save as a picture'));
  expect([picture.toString('latin1', 1, 4), picture.readUInt32BE(16)]).toEqual(['PNG', 2800]);

  const lengthM = await number(page.locator('.bar + b').first());
  await button(page, 'Fly Optimised').click();
  await expect(button(page, 'Download missions: Optimised')).toBeVisible();
  expect((await saved(page, 'Download plan')).summary.length_m).toBeCloseTo(lengthM, 0);
});

test('races the two on one clock, counting their dry flying', async ({ page }) => {
  await button(page, 'Race over this patch').click();
  await expect(page.getByRole('timer')).not.toHaveText(/^0 s/);
  await button(page, 'Pause').click();
  const dry = () => pixelsOf(canvasOf(page, 'Classic').last(), CLASSIC);
  await page.getByRole('slider', { name: 'Time' }).press('Home');
  await expect.poll(dry).toBeLessThan(400);
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await expect(page.getByText('done in')).toHaveCount(2);
  await expect.poll(dry).toBeGreaterThan(800);
  const [classicM, optimisedM] = (await page.locator('.racers li').allInnerTexts()).map((text) =>
    Number(/(\d+) m dry/.exec(text)[1]),
  );
  expect(classicM).toBeGreaterThan(optimisedM);
});

test("runs the paper's experiment, and takes its settings", async ({ page }) => {
  await button(page, "The paper's experiment").click();
  await expect(page.getByRole('row', { name: /H4 Undoes crossings/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /LK/ })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Tour length against run time' })).toBeVisible();
  await button(page, 'Paper settings').click();
  await step(page, 'Route');
  await expect(result(page, 'Weeds sprayed')).toHaveText(/^9[0-8]/);
});
