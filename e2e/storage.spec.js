import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { readJob } from 'spotpath';
import { button, planned, result, saved, test, type } from './support.js';

const name = (page) => page.getByLabel('Job name');
const list = (page) => page.getByLabel('Saved jobs');

/** Fills the browser's stores as an earlier or later release would have left them. */
const restore = (page, stores) =>
  page.evaluate(async ({ localStorage: items, databases }) => {
    Object.assign(localStorage, items);
    for (const { name, store, records } of databases) {
      const opening = indexedDB.open(name);
      opening.onupgradeneeded = () => opening.result.createObjectStore(store);
      await new Promise((done) => (opening.onsuccess = done));
      const writing = opening.result.transaction(store, 'readwrite');
      for (const [key, value] of Object.entries(records)) writing.objectStore(store).put(value, key);
      await new Promise((done) => (writing.oncomplete = done));
    }
  }, stores);

test('saves, lists, copies and removes jobs; a second tab gets a copy', async ({ page, context }) => {
  await page.getByLabel('Samples').selectOption('19');
  await expect(page.getByText('Patches (19)')).toBeVisible();
  await planned(page);
  await page.reload();
  await expect(page.getByText('Patches (19)')).toBeVisible();
  await expect(list(page)).toContainText('Saved jobs (0)');
  await type(name(page), 'Top field');
  await expect(list(page)).toContainText('Top field');
  await button(page, 'Copy job').click();
  await expect(list(page)).toContainText('Top field (copy)');
  await page.reload();
  await expect(name(page)).toHaveValue('Top field (copy)');
  await button(page, 'Remove job').click();
  await expect(list(page)).toContainText('Saved jobs (1)');
  await button(page, 'Undo').click();
  await expect(list(page)).toContainText('Saved jobs (2)');
  await list(page).selectOption({ index: 2 });
  await expect(name(page)).toHaveValue('Top field');
  await planned(page);
  const second = await context.newPage();
  await second.goto('/');
  await expect(second.getByRole('alert')).toContainText('another tab');
});

test('opens a version 1 store, keeps a newer one, and says when the store is full', async ({ page }) => {
  const fixture = JSON.parse(readFileSync('e2e/fixtures/store-1.json', 'utf8'));
  const [record] = Object.values(fixture.databases.find(({ store }) => store === 'jobs').records);
  await restore(page, fixture);
  await page.reload();
  await planned(page);
  await expect(page.getByLabel('Units')).toHaveValue('us');
  const { job, settings } = readJob(JSON.stringify(await saved(page, 'Download job')));
  expect(job).toEqual(JSON.parse(record.job));
  expect(settings).toMatchObject(record.settings);
  await expect(list(page)).toContainText(job.name);

  record.version = 99;
  await restore(page, fixture);
  await page.reload();
  await planned(page);
  await expect(page.getByRole('alert')).toContainText('newer Spotpath');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await type(name(page), 'Too much');
  await expect(page.getByRole('alert')).toContainText('is full');
});

test('plans with a blocked store, and says that nothing is saved', async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('', 'SecurityError');
    };
    IDBFactory.prototype.open = refuse;
    Object.defineProperty(window, 'localStorage', { get: refuse });
  });
  await page.reload();
  await planned(page);
  await expect(page.getByRole('alert')).toContainText('is blocked');
  await page.getByLabel('Units').selectOption('us');
  await expect(result(page, 'Length')).toContainText('ft');
});

test('survives the death of its worker', async ({ page }) => {
  await page.getByText('Advanced').click();
  await type(page.getByLabel('Time limit'), '3600');
  await expect(result(page, 'covered')).toHaveText('–');
  await expect(result(page, 'Length')).toHaveText(/\d m/);
  const planner = page.workers().findLast((worker) => worker.url().includes('planner'));
  await planner.evaluate(
    () =>
      void setTimeout(() => {
        throw new Error('Killed on purpose');
      }),
  );
  await expect(page.getByRole('alert')).toContainText('your job is unchanged');
  await button(page, 'Plan again').click();
  await button(page, 'Stop').click();
  await planned(page);
});
