import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { classMap, photo, square, zippedShapefile } from '../src/testing/map-files.ts';
import { button, planned, saved, test, upload } from './support.js';

test('takes a zipped shapefile and a GeoTIFF class map to a route', async ({ page }) => {
  await upload(page, 'Upload the outline', 'plot.zip', zippedShapefile(square(500_000, 5_538_600, 100)));
  await button(page, 'Add to the job').click();
  await upload(page, 'Upload a weed map', 'classes.tif', classMap(500_010, 5_538_650));
  await expect(page.getByRole('checkbox', { name: /value 2/ })).toBeChecked();
  await button(page, 'Add to the job').click();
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
  await button(page, 'Add to the job').click();
  await upload(page, 'Upload a weed map', 'weeds.csv', 'x,y\n500020,5538660');
  await button(page, 'Use EPSG:32632').click();
  await button(page, 'Add to the job').click();
  await planned(page);
});

test('previews a photograph, and takes it as the backdrop', async ({ page }) => {
  await upload(page, 'Open a job or map files', 'ortho.tif', photo(500_000, 5_538_620));
  await expect(page.getByRole('dialog').getByAltText('Backdrop')).toBeVisible();
  await button(page, 'Add to the job').click();
  await expect(page.getByRole('main').getByAltText('Backdrop')).toBeInViewport();
  await expect(page.getByLabel('Job name')).toHaveValue(/15 patches/);
});
