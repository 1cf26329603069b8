// Finding a place, drawing and editing.
import { expect } from '@playwright/test';
import {
  bare,
  button,
  click,
  drag,
  newField,
  number,
  pixelsOf,
  planned,
  result,
  saved,
  step,
  test,
  tool,
  type,
} from './support.js';

const tile = (page, path) => page.locator(`img.leaflet-tile[src*="${path}"]`).first();
const patches = (page, count) =>
  expect(page.getByRole('heading', { name: `Patches ${count} patch` })).toBeVisible();

/** Each shape's role, and the corners of each of its rings. */
const shapes = async (page) =>
  (await saved(page, 'Download job')).features
    .filter(({ geometry }) => geometry.type !== 'Point')
    .map(({ properties, geometry }) => [
      properties.role,
      ...geometry.coordinates[0].map((ring) => ring.length - 1),
    ]);

bare(
  'draws in every form with the tool staying in hand, then edits, deletes and undoes',
  async ({ page }) => {
    await newField(page);
    await click(page, [500, 200], [1200, 220], [1150, 700]);
    await page.mouse.dblclick(520, 680);
    await tool(page, 'Obstacle', 'Circle');
    await drag(page, [850, 450], [890, 450]);
    await step(page, 'Weeds');
    await tool(page, 'Patch', 'Rectangle');
    await drag(page, [580, 300], [660, 360]);
    await click(page, [1000, 560], [1030, 590]);
    await page.getByRole('radio', { name: 'Freehand' }).click();
    await drag(page, [1000, 300], [1040, 300], [1050, 330], [1020, 350], [990, 330]);
    await tool(page, 'Hole');
    await click(page, [600, 315], [640, 315], [620, 345]);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    await expect(button(page, /^Select$/)).toHaveAttribute('aria-pressed', 'true');
    expect(await shapes(page)).toEqual([
      ['field', 4],
      ['obstacle', 32],
      ['patch', 4, 3],
      ['patch', 4],
      ['patch', 5],
    ]);

    await planned(page);
    const litres = await number(result(page, /^Spray/));
    await click(page, [1015, 575]);
    await drag(page, [1030, 590], [1080, 640]);
    await expect.poll(() => number(result(page, /^Spray/))).toBeGreaterThan(litres);
    await button(page, 'Delete').click();
    await patches(page, 2);
    await page.keyboard.press('Control+z');
    await patches(page, 3);

    await step(page, 'Field');
    await tool(page, 'Take-off');
    await click(page, [850, 450]);
    await expect(page.getByRole('alert')).toContainText('inside an obstacle');
    await page.keyboard.press('Escape');
    await drag(page, [850, 450], [560, 640]);
    await planned(page);
  },
);

test('takes back a corner with Ctrl+Z or Backspace, and never the patch before', async ({ page }) => {
  await step(page, 'Weeds');
  await tool(page, 'Patch');
  await click(page, [900, 640], [940, 640], [920, 680], [900, 640]);
  await patches(page, 16);
  await click(page, [560, 560], [600, 560], [640, 600], [650, 650], [620, 660]);
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Backspace');
  await button(page, 'Undo').click();
  await patches(page, 16);
  await click(page, [580, 600]);
  await button(page, 'Finish').click();
  expect((await shapes(page)).slice(-2)).toEqual([
    ['patch', 3],
    ['patch', 3],
  ]);
});

test('selects several shapes, and fits the field again', async ({ page }) => {
  const scale = page.locator('.leaflet-control-scale-line');
  await step(page, 'Weeds');
  const fitted = await scale.getAttribute('style');
  await tool(page, 'Several');
  await drag(page, [400, 170], [1340, 760]);
  const card = page.getByRole('group', { name: 'Selected shapes' });
  await expect(card).toContainText('18 shapes');
  await page.keyboard.press('Escape');
  await click(page, [1195, 505]);
  await page.keyboard.down('Shift');
  await click(page, [952, 335]);
  await page.keyboard.up('Shift');
  await expect(card).toContainText('2 patches');
  await card.getByLabel('Leave out').check();
  await expect(page.getByRole('complementary')).toContainText('Left out2 patches');
  await page.keyboard.press('Delete');
  await patches(page, 13);
  await button(page, 'Undo').click();
  await patches(page, 15);
  await button(page, 'Zoom in').click();
  await button(page, 'Zoom in').click();
  await expect(scale).not.toHaveText('20 m');
  await button(page, 'Fit the field').click();
  await expect(scale).toHaveAttribute('style', fitted);
});

test('keeps the old route, dimmed, and its figures until the new plan comes', async ({ page }) => {
  const length = await result(page, 'Length').innerText();
  const canvas = page.locator('.map canvas').first();
  await expect.poll(() => pixelsOf(canvas, [0x67, 0x41, 0xd9], 30)).toBeGreaterThan(200);
  // The planner never hears of the edit, so the moment before its answer lasts.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] !== 'plan') post.call(this, message, ...rest);
    };
  });
  await step(page, 'Drone');
  await type(page.getByLabel('Swath'), '3');
  await expect(page.getByRole('region', { name: 'Results' })).toHaveAttribute('aria-busy', 'true');
  await expect(result(page, 'Length')).toHaveText(length);
  await expect(result(page, 'Weeds sprayed')).toHaveText(/\d%/);
  await expect.poll(() => pixelsOf(canvas, [0x67, 0x41, 0xd9], 30)).toBe(0);
  expect(await pixelsOf(canvas, [0xd7, 0xcd, 0xef], 10)).toBeGreaterThan(200);
  await step(page, 'Fly');
  await expect(button(page, 'Download missions')).toBeDisabled();
});

test('names, reshapes, leaves out and deletes a patch by keyboard, and undoes and redoes', async ({
  page,
}) => {
  const patchOf = async () =>
    (await saved(page, 'Download job')).features.find(({ properties }) => properties.role === 'patch');
  const [[before]] = (await patchOf()).geometry.coordinates;
  await step(page, 'Weeds');
  await page.getByLabel('Select a patch').selectOption('Patch 1');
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
    await patches(page, count);
  }
});

test.describe('a new field', () => {
  bare('starts by finding its place, on a search server that can be changed', async ({ page, context }) => {
    const searches = [];
    await context.route('**/search?*', (route) => {
      searches.push(new URL(route.request().url()).host);
      return route.fulfill({
        json: [{ display_name: 'Little Snoring', lat: '52.85', lon: '0.9' }],
        headers: { 'access-control-allow-origin': '*' },
      });
    });
    await button(page, 'Draw on a map').click();
    await expect(button(page, 'Draw the outline')).toBeDisabled();
    await expect(page.getByRole('toolbar')).toBeHidden();
    await type(page.getByLabel('Place, or latitude'), 'Little Snoring');
    await expect(button(page, 'Little Snoring')).toBeVisible();
    await button(page, /^Search$/).click();
    await button(page, 'Change the server').click();
    await type(page.getByLabel('Search address'), 'https://places.example/search');
    await button(page, /^Search$/).click();
    await expect.poll(() => searches).toEqual(['nominatim.openstreetmap.org', 'places.example']);

    await button(page, 'Little Snoring').click();
    await expect(tile(page, 'World_Imagery')).toBeAttached();
    await expect(page.getByText('Imagery © Esri')).toBeVisible();
    await page.getByRole('radio', { name: 'Rectangle' }).click();
    await click(page, [500, 300]);
    await page.mouse.move(900, 600, { steps: 3 });
    // 400 by 300 pixels of 0.3606 m, which is zoom 18 at this latitude.
    await expect(page.locator('.messages b')).toHaveText('1.56 ha');
  });

  bare(
    "goes to the device's location, says when tiles fail, and takes the user's own",
    async ({ page, context }) => {
      await context.grantPermissions(['geolocation']);
      await context.setGeolocation({ latitude: -20, longitude: -45 });
      await context.route('**/World_Imagery/**', (route) => route.abort());
      await button(page, 'Draw on a map').click();
      await button(page, 'Use my location').click();
      await expect(page.getByText('The base map cannot be loaded')).toBeVisible();
      await button(page, 'Layers').click();
      await page.getByLabel('Base map').selectOption('own');
      await type(page.getByLabel('Tile address'), 'https://tiles.example/');
      await expect(page.getByRole('alert')).toContainText('{z}');
      await type(page.getByLabel('Tile address'), 'https://tiles.example/{z}/{x}/{y}.png');
      await expect(tile(page, 'tiles.example/18/98304/')).toBeAttached();
      await expect(page.getByText('Tiles from tiles.example')).toBeVisible();
      await page.getByLabel('Base map').selectOption('streets');
      await expect(page.getByText('OpenStreetMap', { exact: true })).toBeVisible();
      await page.keyboard.press('Escape');
      await newField(page, '10, 90');
      await expect(tile(page, '/18/196608/')).toBeAttached();
    },
  );
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true });

  bare('draws a job and selects a patch by touch', async ({ page, context }) => {
    async function tap(...points) {
      for (const point of points) {
        await page.touchscreen.tap(...point);
        // Quicker taps would be one double tap.
        await page.waitForTimeout(350);
      }
    }
    await newField(page);
    await tap([450, 220], [900, 220], [900, 520], [450, 520], [450, 220]);
    await step(page, 'Weeds');
    await tool(page, 'Patch', 'Freehand');
    const device = await context.newCDPSession(page);
    for (const [i, [x, y]] of [
      [600, 280],
      [660, 280],
      [660, 340],
      [600, 340],
    ].entries())
      await device.send('Input.dispatchTouchEvent', {
        type: i ? 'touchMove' : 'touchStart',
        touchPoints: [{ x, y }],
      });
    // A finger that lifts at speed is a fling, and the browser ignores the tap after one.
    await page.waitForTimeout(350);
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await planned(page);
    await button(page, 'Done').tap();
    await tap([640, 300]);
    await page.getByRole('group', { name: 'Selected patch' }).getByRole('button', { name: 'Delete' }).tap();
    await expect(page.getByText('A route appears once')).toBeVisible();
    await button(page, 'Panel').tap();
    await expect(button(page, 'Draw patches')).toBeHidden();
  });
});
