// In the field: offline, on other screens and browsers, in other units, and when loading fails.
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { button, menu, number, planned, result, saved, step, test, type, upload } from './support.js';

const STEPS = ['Field', 'Weeds', 'Drone', 'Route', 'Compare', 'Fly', 'Review'];

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('can be installed, and has its plans, help and licences with no network', async ({
    page,
    context,
  }) => {
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const { installabilityErrors } = await (
      await context.newCDPSession(page)
    ).send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    await context.unrouteAll();
    await context.setOffline(true);
    await page.reload();
    await planned(page);
    expect(await page.evaluate(() => [...document.fonts].some(({ status }) => status === 'loaded'))).toBe(
      true,
    );
    await button(page, 'Help').click();
    await page.goto(await page.getByRole('link', { name: 'Licences' }).getAttribute('href'));
    await expect(page.locator('body')).toContainText('## leaflet');
    await expect(page.locator('body')).toContainText('SIL Open Font License');
  });
});

test('works under a sub-path, sends nothing anywhere, and announces an update', async ({ browser }) => {
  const types = {
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.svg': 'image/svg+xml',
  };
  let release = 1;
  const server = createServer((request, response) => {
    const file = request.url.replace('/farm/tools/', '').split('?')[0] || 'index.html';
    const body = readFileSync(`dist/app/${file}`);
    response.writeHead(200, { 'content-type': types[extname(file)] ?? 'application/octet-stream' });
    response.end(file === 'sw.js' ? `${body}\n// ${release}` : body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const home = `http://127.0.0.1:${server.address().port}/farm/tools/`;
  const context = await browser.newContext({ serviceWorkers: 'allow' });
  const strays = [];
  context.on(
    'request',
    (request) => (request.url().startsWith(home) && request.method() === 'GET') || strays.push(request.url()),
  );
  try {
    const page = await context.newPage();
    await page.goto(home);
    await button(page, 'Look at the sample').click();
    await type(page.getByLabel('Job name'), 'Top field');
    await planned(page);
    await saved(page, 'Download plan');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await expect(page.getByText('A new Spotpath is ready')).toBeHidden();
    release++;
    await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    await expect(page.getByLabel('Job name')).toHaveValue('Top field');
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
    expect(strays).toEqual([]);
  } finally {
    await context.close();
    server.close();
  }
});

test('says so when a part of it cannot be loaded, or the browser is too old', async ({ page }) => {
  await page.route('**/ImportDialog-*.js', (route) => route.abort());
  await upload(page, 'Upload a weed map', 'weeds.csv', 'lon,lat\n11.52,52.13');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await button(page, 'Close').click();
  await planned(page);

  await page.route('**/index-*.js', (route) => route.abort());
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Spotpath could not be loaded');
  await page.unrouteAll();
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.reload();
  await expect(page.locator('body')).toHaveText(/^This browser is too old/);
});

test('takes US units and decimal commas', async ({ page }) => {
  const lengthM = await number(result(page, 'Length'));
  await page.getByLabel('Units').selectOption('us');
  await expect(result(page, 'Length')).toContainText('ft');
  expect((await number(result(page, 'Length'))) * 0.3048).toBeCloseTo(lengthM, -0.5);
  await step(page, 'Drone');
  await type(page.getByRole('textbox', { name: 'Swath' }), '12,5');
  await type(page.getByRole('textbox', { name: 'Rate' }), '1,000');
  await expect(page.getByRole('alert')).toHaveText('Write 1000 or 1.000. Still using 2.14 gal/acre.');
  await type(page.getByRole('textbox', { name: 'Rate' }), '2');
  const { settings } = await saved(page, 'Download job');
  expect(settings).toMatchObject({ widthM: expect.closeTo(3.81), rateLPerHa: expect.closeTo(18.71) });
});

async function settled(page, name) {
  await step(page, name);
  if (name === 'Compare') await expect(page.locator('.place canvas').first()).toBeAttached();
  if (name === 'Fly') await expect(page.getByRole('list', { name: 'Before flying' })).toBeAttached();
}

async function unfold(page) {
  const folded = page.locator('.fold > h3 > [aria-expanded=false]');
  while ((await folded.count()) > 0) await folded.first().click();
}

test('has no serious accessibility faults on any step', async ({ page }) => {
  async function check(view, part = 'body') {
    const { violations } = await new AxeBuilder({ page }).include(part).analyze();
    const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
    expect.soft(serious.map(({ id, nodes }) => `${view}: ${id} ${nodes[0].html}`)).toEqual([]);
  }
  for (const name of STEPS) {
    await settled(page, name);
    await unfold(page);
    if (name === 'Field') await button(page, 'Draw obstacles').click();
    if (name === 'Weeds') await page.getByLabel('Select a patch').selectOption('Patch 1');
    await check(name);
    for (const opener of await page.locator('.opener > [aria-expanded]').all()) {
      await opener.click();
      await check(await opener.innerText(), '.drawer');
    }
  }
  for (const open of [
    () => button(page, 'Help').click(),
    () => button(page, 'Layers').click(),
    () => menu(page, 'Saved jobs'),
  ]) {
    await open();
    await check('Dialog', '[role=dialog]');
    await page.keyboard.press('Escape');
  }
  await menu(page, 'New field');
  await check('New field');
  await page.reload();
  await expect(button(page, 'Look at the sample')).toBeVisible();
  await check('Start');
});

/** Text that runs out of its box or off the screen, and things over the map that cover each other. */
function layoutFaults() {
  const boxOf = (element) => element.getBoundingClientRect();
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter(
      (element) => element.checkVisibility() && boxOf(element).width > 1,
    );
  const clipped = shown('header *, aside, aside *, .results *, .verdict *, .card, .card *').filter(
    (element) => {
      const { left, right } = boxOf(element);
      const holdsText = element.matches('button, label, p, h2, h3, dt, dd, li, .panel-body');
      return (
        left < -1 || right > innerWidth + 1 || (holdsText && element.scrollWidth > element.clientWidth + 1)
      );
    },
  );
  const floating = shown('.maps .card, .leaflet-control-scale, .top-bar button');
  const covered = floating.filter((a, i) =>
    floating.slice(0, i).some((b) => {
      const [p, q] = [a, b].map(boxOf);
      return p.left + 1 < q.right && q.left + 1 < p.right && p.top + 1 < q.bottom && q.top + 1 < p.bottom;
    }),
  );
  const { scrollWidth, scrollHeight } = document.documentElement;
  const overflow = scrollWidth > innerWidth || scrollHeight > innerHeight ? [document.body] : [];
  return [...clipped, ...covered, ...overflow].map((element) => element.outerHTML.slice(0, 160));
}

for (const [width, height] of [
  [1440, 900],
  [1024, 768],
  [390, 844],
])
  test.describe(`at ${width} by ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: width < 1440, isMobile: width < 1440 });

    test('clips nothing on any step', async ({ page }) => {
      for (const name of STEPS) {
        await settled(page, name);
        const scrolls = await page
          .locator('.panel-body')
          .evaluate((panel) => panel.scrollHeight > panel.clientHeight);
        if (width === 1440) expect.soft(scrolls, `${name} scrolls`).toBe(false);
        await unfold(page);
        expect.soft(await page.evaluate(layoutFaults), name).toEqual([]);
      }
    });
  });
