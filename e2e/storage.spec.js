import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { button, planned, result, saved, test, type } from './support.js';

const name = (page) => page.getByLabel('Job name');
const list = (page) => page.getByLabel('Saved jobs');

/** Puts a record in the store as an earlier or later release would have. */
const store = (page, record) =>
  page.evaluate(
    (value) =>
      new Promise((done) => {
        localStorage.setItem('spotpath-last-job', 'kept');
        const opening = indexedDB.open('spotpath');
        opening.onupgradeneeded = () => opening.result.createObjectStore('jobs');
        opening.onsuccess = () => {
          const writing = opening.result.transaction('jobs', 'readwrite');
          writing.objectStore('jobs').put(value, 'kept');
          writing.oncomplete = () => done();
        };
      }),
    record,
  );

test('saves, lists, copies and removes jobs; a second tab gets a copy', async ({ page, context }) => {
  await expect(list(page)).toContainText('Saved jobs (0)');
  await type(name(page), 'Top field');
  await expect(list(page)).toContainText('Top field');
  await button(page, 'Copy job').click();
  await expect(list(page)).toContainText('Top field (copy)');
  await page.reload();
  await expect(name(page)).toHaveValue('Top field (copy)');
  await button(page, 'Remove job').click();
  await expect(list(page)).toContainText('Saved jobs (1)');
  await list(page).selectOption({ index: 1 });
  await expect(name(page)).toHaveValue('Top field');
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
  await expect(name(page)).toHaveValue(JSON.parse(record.job).name);
  expect((await saved(page, 'Download job')).settings).toEqual(expect.objectContaining(record.settings));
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
