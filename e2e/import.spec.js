import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import {
  classMap,
  GREEK_PRJ,
  photo,
  shapefile,
  square,
  workbook,
  zippedShapefile,
} from '../src/testing/map-files.ts';
import { tiff } from '../src/testing/raster-files.ts';
import { button, collection, feature, planned, saved, step, test, type, upload } from './support.js';

const add = (page) => button(page, 'Add to the job').click();
const withRole = (job, role) => job.features.filter(({ properties }) => properties.role === role);
const SHEET = workbook({
  Weeds: [
    ['Latitude', 'Longitude'],
    [39.5612, 22.3725],
    [39.5615, 22.3728],
  ],
});

async function openPlot(page) {
  await upload(page, 'Upload the outline', 'plot.zip', zippedShapefile(square(500_000, 5_538_600, 100)));
  await add(page);
}

test('takes a zipped shapefile and a GeoTIFF class map to a route', async ({ page }) => {
  await openPlot(page);
  await upload(page, 'Upload a weed map', 'classes.tif', classMap(500_010, 5_538_650));
  await expect(page.getByRole('checkbox', { name: /value 2/ })).toBeChecked();
  await add(page);
  await planned(page);
  expect((await saved(page, 'Download plan')).summary.weed_m2).toBeCloseTo(36.1, 1);
});

test('reads a GeoPackage, and offers a coordinate system for bare numbers', async ({ page }) => {
  await upload(
    page,
    'Upload the outline',
    'plot.zip',
    readFileSync('src/formats/import/fixtures/square-gpkg.zip'),
  );
  await add(page);
  await upload(page, 'Upload a weed map', 'weeds.csv', 'x,y\n500020,5538660');
  await button(page, 'Use EPSG:32632').click();
  await add(page);
  await planned(page);
});

test('previews a photograph, and takes it as the backdrop', async ({ page }) => {
  await upload(page, 'Open a job or map files', 'ortho.tif', photo(500_000, 5_538_620));
  await expect(page.getByRole('dialog').getByAltText('Backdrop')).toBeVisible();
  await add(page);
  await expect(page.getByRole('main').getByAltText('Backdrop')).toBeInViewport();
  await expect(page.getByLabel('Job name')).toHaveValue(/15 patches/);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('takes a national-grid shapefile and an Excel sheet to a route, offline too after one use', async ({
    page,
    context,
  }) => {
    const kept = () =>
      page.evaluate(async () => {
        const lists = await Promise.all(
          (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
        );
        return lists.flat().filter(({ url }) => url.includes('gdal3')).length;
      });
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    expect(await kept()).toBe(0);
    await context.setOffline(true);
    await upload(page, 'Upload a weed map', 'weeds.xlsx', SHEET);
    await expect(page.getByText(/go online and open the file again/)).toBeVisible();

    await context.setOffline(false);
    await upload(
      page,
      'Upload the outline',
      'plot.zip',
      zippedShapefile(square(360_000, 4_380_000, 100), GREEK_PRJ),
    );
    await add(page);
    await expect.poll(kept).toBe(3);
    await context.setOffline(true);
    await upload(page, 'Upload a weed map', 'weeds.xlsx', SHEET);
    await add(page);
    await planned(page);
    const job = await saved(page, 'Download job');
    expect(withRole(job, 'field')[0].geometry.coordinates[0][0][0]).toEqual([
      expect.closeTo(22.3720659, 6),
      expect.closeTo(39.5608836, 6),
    ]);
    expect(withRole(job, 'patch')).toHaveLength(2);
  });
});

test("picks a register's parcel on the map, and later offers the one that holds the weeds", async ({
  page,
}) => {
  const parcels = ['West', 'Middle', 'East'].map((value, i) => ({
    value,
    rings: [square(500_000 + 100 * i, 5_538_600, 100)],
  }));
  await upload(page, 'Upload the outline', 'register.zip', zipSync(shapefile('register', parcels)));
  await expect(page.getByLabel('Which field')).toHaveValue('0');
  await page.getByRole('dialog').locator('.leaflet-container').click();
  await expect(page.getByText('Field 2 of 3 was taken.')).toBeVisible();
  await add(page);
  await expect(page.getByLabel('Job name')).toHaveValue('Middle');

  await upload(page, 'Upload a weed map', 'weeds.tif', classMap(500_230, 5_538_650));
  await expect(page.getByText('East, from the same register')).toBeVisible();
  await expect(button(page, 'Add to the job')).toBeDisabled();
  await button(page, 'Use that field').click();
  await add(page);
  await planned(page);
  await expect(page.getByLabel('Job name')).toHaveValue('East');
});

test('shows a threshold with its area and side, and offers weeds with no field an unchecked outline', async ({
  page,
}) => {
  // Each column of 20 m² is 0.05 more than the last.
  const ramp = Float32Array.from({ length: 400 }, (_, i) => 0.05 * (i % 20));
  await upload(page, 'Upload a weed map', 'ndvi.tif', tiff(ramp));
  await button(page, 'Make an outline round the weeds').click();
  const area = page.getByRole('dialog').getByRole('definition');
  await type(page.getByRole('textbox', { name: 'Threshold' }), '0.7');
  await expect(area).toHaveText('100 m²');
  await page.getByRole('radio', { name: 'Below' }).click();
  await expect(area).toHaveText('280 m²');
  await page.getByRole('slider').press('ArrowRight');
  await expect(page.getByRole('textbox', { name: 'Threshold' })).toHaveValue('0.71');
  await expect(area).toHaveText('300 m²');
  expect((await new AxeBuilder({ page }).include('[role=dialog]').analyze()).violations).toEqual([]);
  await add(page);
  await planned(page);
  expect((await saved(page, 'Download plan')).warnings).toContainEqual(
    expect.objectContaining({ code: 'unchecked-field' }),
  );
  await step(page, 'Field');
  await button(page, 'I have checked it').click();
  expect(withRole(await saved(page, 'Download job'), 'field')[0].properties.unchecked).toBeUndefined();
});

test('asks whether a column with zeros is a rate, and takes a ditch as a no-spray zone', async ({ page }) => {
  await openPlot(page);
  const zones = [2, 0].map((value, i) => ({ value, rings: [square(500_010 + 30 * i, 5_538_610, 10)] }));
  await upload(page, 'Upload a weed map', 'rx.zip', zipSync(shapefile('rx', zones, { column: 'Roundup' })));
  await button(page, 'Take Roundup above 0').click();
  await add(page);
  const ditch = collection(
    feature(
      {},
      [
        [9.001, 49.9997],
        [9.001, 50.0005],
      ],
      'LineString',
    ),
  );
  await upload(page, 'Open a job or map files', 'ditch.geojson', ditch);
  await expect(page.getByLabel('Use as')).toHaveValue('no-spray');
  await type(page.getByRole('dialog').getByLabel('Buffer', { exact: true }), '5');
  await type(page.getByRole('dialog').getByLabel('Downwind buffer'), '20');
  await add(page);
  const job = await saved(page, 'Download job');
  expect(withRole(job, 'patch')).toHaveLength(1);
  expect(withRole(job, 'no-spray')).toMatchObject([{ properties: { buffer_m: 5, downwind_m: 20 } }]);
});
