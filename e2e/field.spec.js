// In the field: offline, on other devices, in other units, and without a mouse.
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { button, number, planned, result, saved, test, type } from './support.js';

const tile = (page, path) => page.locator(`img.leaflet-tile[src*="${path}"]`).first();

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('can be installed, and opens and plans with no network after one visit', async ({ page, context }) => {
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const { installabilityErrors } = await (
      await context.newCDPSession(page)
    ).send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    await context.unrouteAll();
    await context.setOffline(true);
    await page.reload();
    await planned(page);
  });
});

test('works under a sub-path, and sends nothing anywhere', async ({ browser, baseURL }) => {
  const page = await (await browser.newContext()).newPage();
  const strays = [];
  await page.context().route('**/*', (route) => {
    const [url, method] = [route.request().url(), route.request().method()];
    const file = url.split(`${baseURL}/farm/tools/`)[1];
    if (file !== undefined && method === 'GET')
      return route.fulfill({ path: `dist/app/${file || 'index.html'}` });
    strays.push(url);
    return route.abort();
  });
  await page.goto(`${baseURL}/farm/tools/`);
  await planned(page);
  await saved(page, 'Download plan');
  expect(strays).toEqual([]);
  await page.context().close();
});

test('takes US units and decimal commas', async ({ page }) => {
  const lengthM = await number(result(page, 'Length'));
  await page.getByLabel('Units').selectOption('us');
  await expect(result(page, 'Length')).toContainText('ft');
  expect((await number(result(page, 'Length'))) * 0.3048).toBeCloseTo(lengthM, -0.5);
  await type(page.getByRole('textbox', { name: 'Swath' }), '12,5');
  await type(page.getByRole('textbox', { name: 'Rate' }), '1,000');
  await expect(page.getByRole('alert')).toHaveText('Write 1000 or 1.000. Still using 2.14 gal/acre.');
  await type(page.getByRole('textbox', { name: 'Rate' }), '2');
  const { settings } = await saved(page, 'Download job');
  expect(settings).toMatchObject({ widthM: expect.closeTo(3.81), rateLPerHa: expect.closeTo(18.71) });
});

test('names, reshapes, leaves out and deletes a patch by keyboard, and undoes and redoes', async ({
  page,
}) => {
  const patchOf = async () =>
    (await saved(page, 'Download job')).features.find(({ properties }) => properties.role === 'patch');
  const [[before]] = (await patchOf()).geometry.coordinates;
  await page.getByLabel('Select a shape').selectOption('patch 0');
  await type(page.getByLabel('Name', { exact: true }), 'Thistle');
  await page.getByLabel('Leave out').press('Space');
  await button(page, 'Corners').press('Enter');
  await button(page, 'Add corner').press('Enter');
  await type(page.getByLabel('Corner latitude'), '52,13 N; 11,52 E');
  const { properties, geometry } = await patchOf();
  expect(properties).toEqual({ role: 'patch', name: 'Thistle', excluded: true });
  expect(geometry.coordinates[0][0]).toEqual(before.toSpliced(1, 0, [11.52, 52.13]));
  for (const [key, count] of [
    ['Delete', 14],
    ['Control+z', 15],
    ['Control+Shift+z', 14],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByText(`Patches (${count})`)).toBeVisible();
  }
});

test('finds a place, shows credited tiles, and gives the area while drawing', async ({ page, context }) => {
  const searches = [];
  await context.route('**/search?*', (route) => {
    searches.push(route.request().url());
    return route.fulfill({
      json: [{ display_name: 'Little Snoring', lat: '52.85', lon: '0.9' }],
      headers: { 'access-control-allow-origin': '*' },
    });
  });
  await button(page, 'New field').click();
  await page.getByText('Layers and legend').click();
  await page.getByLabel('Base map').selectOption('streets');
  await type(page.getByLabel('Place, or latitude'), 'Little Snoring');
  await page.getByRole('button', { name: 'Go', exact: true }).click();
  await button(page, 'Search').click();
  await expect(tile(page, '/18/13172')).toBeAttached();
  await expect(page.getByRole('link', { name: 'OpenStreetMap' })).toBeVisible();
  await button(page, 'Draw field rectangle').click();
  await page.mouse.click(500, 300);
  await page.mouse.move(900, 600, { steps: 3 });
  // 400 by 300 pixels of 0.3606 m, which is zoom 18 at this latitude.
  await expect(page.locator('.messages b')).toHaveText('1.56 ha');
  expect(searches).toHaveLength(1);
});

test("goes to the device's location or typed coordinates, on the user's own tiles", async ({
  page,
  context,
}) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: -20, longitude: -45 });
  await button(page, 'New field').click();
  await page.getByText('Layers and legend').click();
  await page.getByLabel('Base map').selectOption('own');
  await type(page.getByLabel('Tile address'), 'https://tiles.example/');
  await expect(page.getByRole('alert')).toContainText('{z}');
  await type(page.getByLabel('Tile address'), 'https://tiles.example/{z}/{x}/{y}.png');
  await button(page, 'My location').click();
  await expect(tile(page, 'tiles.example/18/98304/')).toBeAttached();
  await type(page.getByLabel('Place, or latitude'), '10, 90');
  await expect(tile(page, 'tiles.example/18/196608/')).toBeAttached();
  await expect(page.getByText('Tiles from tiles.example')).toBeVisible();
});

test('has no serious accessibility faults', async ({ page }) => {
  await page.getByLabel('Select a shape').selectOption('patch 0');
  await page.evaluate(() => document.querySelectorAll('details').forEach((fold) => (fold.open = true)));
  for (const view of [
    'Corners',
    'Compare side by side',
    'Legs',
    'By patch',
    'Sorties',
    'Playback',
    'Experiment',
    'Warnings',
  ]) {
    await button(page, view).click();
    const builder = new AxeBuilder({ page });
    const { violations } = await (view === 'Corners' ? builder : builder.include('main')).analyze();
    const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
    expect(serious.map(({ id, nodes }) => `${view}: ${id} ${nodes[0].html}`)).toEqual([]);
  }
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true });

  test('draws a job and selects a patch by touch', async ({ page }) => {
    async function tap(...points) {
      for (const point of points) {
        await page.touchscreen.tap(...point);
        // Quicker taps would be one double tap.
        await page.waitForTimeout(350);
      }
    }
    await button(page, 'New field').tap();
    await button(page, 'Draw it').tap();
    await tap([450, 180], [900, 180], [900, 520], [450, 520], [450, 180]);
    await button(page, 'Draw patch rectangle').tap();
    await tap([600, 280], [700, 380]);
    await planned(page);
    await tap([650, 330]);
    await page.getByRole('group', { name: 'Selected patch' }).getByRole('button', { name: 'Delete' }).tap();
    await expect(page.getByText('Now the weeds.')).toBeVisible();
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('fits the screen, with every view in sight', async ({ page }) => {
    for (const view of await page.getByRole('navigation').getByRole('button').all())
      await expect(view).toBeInViewport({ ratio: 1 });
    await button(page, 'Compare side by side').tap();
    await expect(page.getByRole('table', { name: 'Methods' })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await button(page, 'Go to export').tap();
    await expect(button(page, 'Download missions')).toBeInViewport();
  });
});
