import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { readJob } from 'spotpath';
import { classMap, photo, square, zippedShapefile } from '../src/testing/map-files.ts';
import { button, menu, planned, result, save, saved, step, test, type, upload } from './support.js';

const name = (page) => page.getByLabel('Job name');
const list = (page) => page.getByRole('list', { name: 'Saved jobs' }).locator('button span');

async function listed(page, names) {
  await menu(page, 'Saved jobs');
  await expect(list(page)).toHaveText(names);
  await button(page.getByRole('dialog'), 'Close').click();
}

async function rename(page, text) {
  await type(name(page), text);
  await menu(page, 'Saved jobs');
  await expect(list(page).first()).toHaveText(text);
  await button(page.getByRole('dialog'), 'Close').click();
}

/** Fills the browser's stores as an earlier or later release would have left them. */
const restore = (page, stores) =>
  page.evaluate(async ({ localStorage: items, databases }) => {
    sessionStorage.clear();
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

test('saves, lists, copies and removes jobs', async ({ page }) => {
  await menu(page, 'Sample with 19 patches');
  await expect(name(page)).toHaveValue(/19 patches/);
  await planned(page);
  await page.reload();
  await expect(name(page)).toHaveValue(/19 patches/);
  await listed(page, []);
  await rename(page, 'Top field');
  await menu(page, 'Copy job');
  await listed(page, ['Top field (copy)', 'Top field']);
  await page.reload();
  await expect(name(page)).toHaveValue('Top field (copy)');
  await menu(page, 'Remove job');
  await listed(page, ['Top field']);
  await button(page, 'Undo').click();
  await listed(page, ['Top field (copy)', 'Top field']);
  await menu(page, 'Saved jobs');
  await list(page).last().click();
  await expect(name(page)).toHaveValue('Top field');
  await planned(page);
});

test('gives a second tab a copy, and reloads each tab to its own job', async ({ page, context }) => {
  await rename(page, 'Top field');
  const second = await context.newPage();
  await second.goto('/');
  await expect(second.getByRole('alert')).toContainText('another tab');
  await rename(second, 'Low field');
  await page.reload();
  await expect(name(page)).toHaveValue('Top field');
  await second.reload();
  await expect(name(second)).toHaveValue('Low field');
  await expect(second.getByRole('alert')).toBeHidden();
});

test('lets another tab have a job that it has left, and does not undo over that work', async ({
  page,
  context,
}) => {
  await rename(page, 'Top field');
  await menu(page, 'New field');
  const second = await context.newPage();
  await second.goto('/');
  await expect(name(second)).toHaveValue('Top field');
  await rename(second, 'Top field, checked');
  await second.close();
  await button(page, 'Undo').click();
  await expect(page.getByRole('alert')).toContainText('changed in another tab');
  await listed(page, ['Top field (copy)', 'Top field, checked']);
});

test('keeps the terrain model and the backdrop with their job, through a reload and a backup', async ({
  page,
  browser,
}) => {
  for (const [label, file, bytes] of [
    ['Upload the outline', 'plot.zip', zippedShapefile(square(500_002, 5_538_602, 16))],
    ['Upload a weed map', 'plot.zip', zippedShapefile(square(500_007, 5_538_609, 5))],
    ['Open a job or map files', 'ortho.tif', photo(500_000, 5_538_620)],
  ]) {
    await upload(page, label, file, bytes);
    await button(page, 'Add to the job').click();
  }
  await step(page, 'Drone');
  await button(page, 'Height and terrain').click();
  await upload(page, 'Follow terrain', 'dem.tif', classMap(500_000, 5_538_620));
  await rename(page, 'Hill');
  async function hasBoth(tab) {
    await expect(tab.getByAltText('Backdrop')).toHaveJSProperty('complete', true);
    await button(tab, /^Sorties/).click();
    await expect(tab.getByText('Height above take-off along')).toBeVisible();
  }
  await page.reload();
  await hasBoth(page);
  const job = await saved(page, 'Download job');
  await menu(page, 'Sample with 19 patches');
  await expect(page.getByAltText('Backdrop')).toBeHidden();
  await planned(page);
  await rename(page, 'Flat');

  await menu(page, 'Saved jobs');
  const backup = readFileSync(await save(page, 'Back up all jobs'));
  const elsewhere = await (await browser.newContext()).newPage();
  await elsewhere.goto('/');
  await button(elsewhere, 'Saved jobs and backup').click();
  for (const [bytes, outcome] of [
    [backup.subarray(0, 900), 'is not a whole Spotpath backup'],
    [backup, 'Restored 2 jobs.'],
    [backup, 'Restored 0 jobs. 2 were here already.'],
  ]) {
    await upload(elsewhere, 'Restore a backup', 'copy.zip', bytes);
    await expect(elsewhere.getByRole('dialog')).toContainText(outcome);
  }
  await elsewhere.getByRole('dialog').getByRole('button', { name: 'Hill' }).click();
  await hasBoth(elsewhere);
  expect(await saved(elsewhere, 'Download job')).toEqual(job);
  await elsewhere.context().close();
});

test('asks the browser to keep its store once there is work in it, and shows the answer', async ({
  page,
}) => {
  await menu(page, 'Saved jobs');
  await expect(page.getByRole('dialog')).toContainText('has not agreed to keep');
  await expect(page.getByRole('dialog')).toContainText('another port');
  await button(page.getByRole('dialog'), 'Close').click();
  await page.evaluate(() => {
    let isAsked = false;
    navigator.storage.persist = async () => (isAsked = true);
    navigator.storage.persisted = async () => isAsked;
  });
  await rename(page, 'Top field');
  await menu(page, 'Saved jobs');
  await expect(page.getByRole('dialog')).toContainText('has agreed to keep');
});

test('opens a version 2 store', async ({ page }) => {
  const fixture = JSON.parse(readFileSync('e2e/fixtures/store-2.json', 'utf8'));
  const [record] = Object.values(fixture.databases.find(({ store }) => store === 'jobs').records);
  await restore(page, fixture);
  await page.reload();
  await expect(name(page)).toHaveValue('Generated square field');
  const { job, settings } = readJob(JSON.stringify(await saved(page, 'Download job')));
  expect(job).toEqual(JSON.parse(record.job));
  expect(settings).toMatchObject(record.settings);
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
  expect(settings.autopilot).toBe('ideal');
  await listed(page, [job.name]);

  record.version = 99;
  await restore(page, fixture);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('newer Spotpath');
  await button(page, 'Look at the sample').click();
  await planned(page);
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
  await expect(page.getByRole('alert')).toContainText('is blocked');
  await button(page, 'Look at the sample').click();
  await planned(page);
  await expect(page.getByText('Not saved')).toBeVisible();
  await page.getByLabel('Units').selectOption('us');
  await expect(result(page, 'Length')).toContainText('ft');
});

test('survives the death of its worker', async ({ page }) => {
  await button(page, 'Advanced').click();
  await type(page.getByLabel('Time limit'), '3600');
  await expect(page.getByRole('status')).toBeVisible();
  // Either of the planners may hold the method on show.
  for (const planner of page.workers().filter((worker) => worker.url().includes('planner')))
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
