import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { generatedTiff } from '../src/formats/orthomosaic/generated.ts';
import { recipeOf } from '../src/testing/orthomosaics.ts';
import { button, drag, menu, number, planned, result, save, saved, test } from './support.js';

test.use({ opensSample: false });

const fact = (page, name) => page.locator('.facts div', { hasText: name }).locator('dd');
const mode = (page, name) => page.getByRole('radio', { name }).click();
const spotpath = (...words) =>
  spawnSync(process.execPath, ['dist/node/cli.js', ...words], {
    encoding: 'utf8',
    env: { ...process.env, NODE_NO_WARNINGS: '1' },
  });

async function choose(page, press, bytes) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press()]);
  await chooser.setFiles({ name: 'north.tif', mimeType: 'image/tiff', buffer: Buffer.from(bytes) });
}

/** How many pixels of a layer's tiles are green. */
const greenIn = (page, layer) =>
  page.locator(`.${layer} canvas`).evaluateAll((tiles) => {
    let count = 0;
    for (const tile of tiles) {
      const pen = new OffscreenCanvas(tile.width, tile.height).getContext('2d');
      pen.drawImage(tile, 0, 0);
      const { data } = pen.getImageData(0, 0, tile.width, tile.height);
      for (let i = 0; i < data.length; i += 4) if (data[i + 3] > 40 && data[i + 1] > data[i] + 25) count++;
    }
    return count;
  });

test('goes from the sample picture to a route, and back by undo', async ({ page }) => {
  await button(page, 'Try a generated sample picture').click();
  await expect(fact(page, 'Planned spray')).toHaveText(/L$/);
  const areaM2 = await number(fact(page, 'Area taken'));
  // The sample's weed patches cover about 120 m².
  expect(areaM2).toBeGreaterThan(90);
  expect(areaM2).toBeLessThan(150);
  await expect.poll(() => greenIn(page, 'photo')).toBeGreaterThan(10_000);
  await expect.poll(() => greenIn(page, 'scores')).toBeGreaterThan(10_000);
  expect((await new AxeBuilder({ page }).include('.panel').analyze()).violations).toEqual([]);

  await mode(page, 'Fallow');
  await expect.poll(() => number(fact(page, 'Area taken'))).toBeGreaterThan(1400);
  await mode(page, 'Row crop');
  await page.getByRole('slider').press('Home');
  await expect.poll(() => number(fact(page, 'Area taken'))).toBeLessThan(areaM2 / 2);
  await page.getByRole('slider').press('End');
  await expect.poll(() => number(fact(page, 'Area taken'))).toBeGreaterThan(areaM2);
  await page.getByRole('slider').fill('50');

  await page.getByLabel('Lanes along the rows').check();
  await expect(fact(page, 'Planned spray')).toHaveText(/L$/);
  const litres = await number(fact(page, 'Planned spray'));
  await button(page, /Accept \d+ patches/).click();
  await planned(page);
  expect(await number(fact(page, 'Weeds to spray'))).toBeCloseTo(areaM2, -1);
  const { summary, settings } = await saved(page, 'Download plan');
  expect(summary.litres).toBeCloseTo(litres, 1);
  expect(settings.laneAngleDeg).toBeCloseTo(74, 0);

  await button(page, 'Undo').click();
  await expect(result(page, 'Length')).toBeHidden();
});

test('takes a photograph opened like any file, is taught by the brush, and keeps the examples', async ({
  page,
}) => {
  const tiff = generatedTiff(recipeOf({ drills: [], loneWeeds: 40 }));
  await choose(page, () => button(page, 'Upload a weed map').click(), tiff);
  await expect(page.getByText('No crop rows were found')).toBeVisible();
  await button(page, "Use the picture's edge").click();
  await expect(fact(page, 'Planned spray')).toHaveText(/L$/);
  const untaughtM2 = await number(fact(page, 'Area taken'));

  await mode(page, 'Teach it');
  const { x, y, width, height } = await page.locator('.map').boundingBox();
  await drag(page, [x + width / 2 - 130, y + height / 2 + 90], [x + width / 2 + 130, y + height / 2 + 90]);
  await expect(page.getByText('add some on crop or soil')).toBeVisible();
  await button(page, 'Not weed').click();
  await page.mouse.click(x + width / 2 + 80, y + height / 2 - 70);
  await expect(page.getByText(/Taught by \d\d examples/)).toBeVisible();
  await expect.poll(() => number(fact(page, 'Area taken'))).toBeGreaterThan(untaughtM2 + 2);

  await button(page, 'Bands, cells and the file').click();
  expect(readFileSync(await save(page, 'Download the scores'), 'latin1')).toMatch(/^II\*/);
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  const { features } = await saved(page, 'Download job');
  expect(features.filter(({ properties }) => properties.weed === false)).toHaveLength(1);
  await choose(page, () => menu(page, 'Open a job or map files'), tiff);
  await expect(page.getByText(/Taught by \d\d examples/)).toBeVisible();
});

test('stops reading, reads again, and says what is wrong with the bands', async ({ page }) => {
  const tiff = generatedTiff(recipeOf({ widthM: 40, heightM: 30, pixelM: 0.02 }));
  // The button is there only while the picture is read, which takes under a second.
  await page.evaluate(() => {
    const watcher = new MutationObserver(() => {
      const stop = [...document.querySelectorAll('.panel button')].find((one) => one.textContent === 'Stop');
      if (!stop) return;
      watcher.disconnect();
      stop.click();
    });
    watcher.observe(document.body, { childList: true, subtree: true });
  });
  await choose(page, () => button(page, 'Find weeds in a picture').click(), tiff);
  await expect(page.getByText('The reading was stopped')).toBeVisible();
  await page.getByLabel('Band 1').selectOption('Not used');
  await expect(page.getByRole('alert')).toContainText('cannot tell plants from soil');
  await page.getByLabel('Band 1').selectOption('Red');
  await expect(page.getByText('weeds under about 6 cm across are missed')).toBeVisible();
});

test('the command writes scores that import takes, and refuses to write over the picture', () => {
  const [picture, scores, field, job] = ['a.tif', 'scores.tif', 'field.geojson', 'job.geojson'].map((name) =>
    test.info().outputPath(name),
  );
  writeFileSync(picture, generatedTiff(recipeOf()));
  expect(spotpath('detect', picture, '--out', picture)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/one of the files to read/),
  });
  expect(spotpath('detect', picture, '--bands', 'red,pink', '--out', scores).status).toBe(2);
  expect(existsSync(scores)).toBe(false);

  const { status, stdout, stderr } = spotpath('detect', picture, '--out', scores);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/0.50 m apart.*--lane-angle 3[12]/);
  const ring = [
    [11.51, 52.12],
    [11.53, 52.12],
    [11.53, 52.14],
    [11.51, 52.14],
    [11.51, 52.12],
  ];
  writeFileSync(field, JSON.stringify({ type: 'Polygon', coordinates: [ring] }));
  expect(
    spotpath('import', '--field', field, '--patches', scores, '--where', 'value>=0.5', '--out', job).status,
  ).toBe(0);
  const plan = test.info().outputPath('plan.geojson');
  expect(spotpath('plan', job, '--out', plan).status).toBe(0);
  const takenM2 = Number(/take (\d+) m²/.exec(stdout)[1]);
  expect(Math.abs(JSON.parse(readFileSync(plan, 'utf8')).summary.weed_m2 - takenM2)).toBeLessThan(0.6);
});
