import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { button, number, planned, result, saved, test } from './support.js';

const name = (page) => page.getByLabel('Job name');
const scales = (page) => page.locator('.leaflet-control-scale-line').allInnerTexts();

async function type(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

/** Puts a record in the store as an earlier or later release would have. */
const store = (page, record) =>
  page.evaluate(
    (value) =>
      new Promise((done) => {
        localStorage.setItem('spotpath-last-job', 'kept');
        indexedDB.open('spotpath').onsuccess = ({ target }) =>
          (target.result.transaction('jobs', 'readwrite').objectStore('jobs').put(value, 'kept').onsuccess =
            () => done());
      }),
    record,
  );

test('compares on linked maps, by patch, in playback and by experiment', async ({ page }) => {
  await button(page, 'Compare side by side').click();
  await expect(
    page.getByRole('table', { name: 'Methods' }).getByRole('row', { name: /Joint/ }),
  ).toContainText('−');
  const [before] = await scales(page);
  await page.getByRole('button', { name: 'Zoom in' }).first().click({ clickCount: 2 });
  await expect
    .poll(async () => [...new Set(await scales(page))].filter((scale) => scale !== before))
    .toHaveLength(1);

  await page.getByLabel('Method 2').selectOption('joint');
  await button(page, 'By patch').click();
  const savings = (await page.locator('tbody td:last-child').allInnerTexts()).map(parseFloat);
  expect(savings).toEqual(savings.toSorted((a, b) => b - a));
  await page.locator('tbody button').first().click();
  await expect(page.locator('tr[aria-current=true]')).toHaveCount(1);

  await button(page, 'Overlay').click();
  await button(page, 'Playback').click();
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(page.getByRole('timer')).not.toHaveText(/^0 min 0 s/);
  await button(page, 'Pause').click();
  await page.getByRole('slider', { name: 'Time' }).fill('90');
  await expect(page.getByRole('timer')).toHaveText(/^1 min 30 s/);

  await button(page, 'Experiment').click();
  await expect(page.getByRole('row', { name: /LK/ })).toBeVisible();
  await button(page, 'Paper settings').click();
  await expect(result(page, 'covered')).toHaveText(/^9[0-8]/);
});

test('saves, lists, copies and removes jobs; a second tab gets a copy', async ({ page, context }) => {
  await type(name(page), 'Top field');
  await button(page, 'Copy job').click();
  await expect(page.getByLabel('Saved jobs')).toContainText('Top field (copy)');
  await page.reload();
  await expect(name(page)).toHaveValue('Top field (copy)');
  await button(page, 'Remove job').click();
  await expect(page.getByLabel('Saved jobs')).not.toContainText('(copy)');
  await page.getByLabel('Saved jobs').selectOption({ index: 1 });
  await planned(page);
  const second = await context.newPage();
  await second.goto('/');
  await expect(second.getByRole('alert')).toContainText('another tab');
});

test('opens a version 1 store, keeps a newer one, and says when the store is full', async ({ page }) => {
  const record = JSON.parse(readFileSync('e2e/fixtures/store-1.json', 'utf8'));
  await store(page, record);
  await page.reload();
  await planned(page);
  await expect(name(page)).toHaveValue(record.job.name);
  await store(page, { ...record, version: 99 });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('newer Spotpath');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await type(name(page), 'Too much');
  await expect(page.getByRole('alert')).toContainText('is full');
});

test('survives the death of its worker', async ({ page }) => {
  await page.getByText('Advanced').click();
  const [worker] = await Promise.all([
    page.waitForEvent('worker'),
    type(page.getByLabel('Time limit'), '3600'),
  ]);
  await expect(result(page, 'Length')).toHaveText(/\d m/);
  await worker.evaluate(
    () =>
      void setTimeout(() => {
        throw new Error('gone');
      }),
  );
  await expect(page.getByRole('alert')).toContainText('your job is unchanged');
  await button(page, 'Plan again').click();
  await button(page, 'Stop').click();
  await planned(page);
});

test('opens and plans with no network after one visit', async ({ page, context }) => {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.unrouteAll();
  await context.setOffline(true);
  await page.reload();
  await planned(page);
});

test('works under a sub-path', async ({ browser, baseURL }) => {
  const page = await (await browser.newContext({ serviceWorkers: 'block' })).newPage();
  await page.context().route('**/*', (route) => {
    const file = route.request().url().split('/farm/tools/')[1];
    return file === undefined ? route.abort() : route.fulfill({ path: `dist/app/${file || 'index.html'}` });
  });
  await page.goto(`${baseURL}/farm/tools/`);
  await planned(page);
  await page.context().close();
});

test('takes US units and decimal commas, and leaves a patch out by keyboard', async ({ page }) => {
  const lengthM = await number(result(page, 'Length'));
  await page.getByLabel('Units').selectOption('us');
  expect((await number(result(page, 'Length'))) * 0.3048).toBeCloseTo(lengthM, -0.5);
  await type(page.getByRole('textbox', { name: 'Swath' }), '12,5');
  await page.getByLabel('Select a shape').selectOption('patch 0');
  await type(page.getByLabel('Name', { exact: true }), 'Thistle');
  await page.getByLabel('Leave out').press('Space');
  const { settings, features } = await saved(page, 'Download job');
  expect(settings.widthM).toBeCloseTo(3.81);
  expect(features.map((feature) => feature.properties)).toContainEqual({
    role: 'patch',
    name: 'Thistle',
    excluded: true,
  });
});

test('finds a place, shows credited tiles, and gives the area while drawing', async ({ page }) => {
  await page.context().route('**/search?*', (route) =>
    route.fulfill({
      json: [{ display_name: 'Little Snoring', lat: '52.85', lon: '0.9' }],
      headers: { 'access-control-allow-origin': '*' },
    }),
  );
  await button(page, 'New field').click();
  await page.getByText('Layers and legend').click();
  await page.getByLabel('Base map').selectOption('streets');
  await type(page.getByLabel('Place, or latitude'), 'Little Snoring');
  await page.getByRole('button', { name: 'Go', exact: true }).click();
  await expect(page.locator('img.leaflet-tile[src*="/18/13172"]').first()).toBeAttached();
  await expect(page.getByRole('link', { name: 'OpenStreetMap' })).toBeVisible();
  await button(page, 'Draw field rectangle').click();
  await page.mouse.click(500, 300);
  await page.mouse.move(900, 600, { steps: 3 });
  await expect(page.locator('.messages b')).toHaveText(/^6,9\d\d m²$/);
});

test('has no serious accessibility faults', async ({ page }) => {
  for (const tab of ['Compare side by side', 'Legs', 'By patch', 'Playback']) {
    await button(page, tab).click();
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(
      violations
        .filter(({ impact }) => ['serious', 'critical'].includes(impact))
        .map(({ id, nodes }) => `${id} ${nodes[0].html}`),
    ).toEqual([]);
  }
});
