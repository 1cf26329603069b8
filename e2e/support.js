import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';

export const button = (page, name) => page.getByRole('button', { name });
export const result = (page, name) => page.locator('dl div', { hasText: name }).locator('dd');
export const number = async (locator) => parseFloat((await locator.innerText()).replaceAll(',', ''));
export { collection, feature, square } from '../src/testing/geojson.js';

export async function planned(page) {
  await expect(result(page, 'covered')).toHaveText(/^(99\.9|100)/);
  await expect(page.getByRole('status')).toBeHidden();
}

export async function type(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

/** How many of a canvas's painted pixels are near a colour. */
export const pixelsOf = (canvas, colour, slack = 12) =>
  canvas.evaluate(
    (source, [rgb, most]) => {
      const pen = new OffscreenCanvas(source.width, source.height).getContext('2d');
      pen.drawImage(source, 0, 0);
      const { data } = pen.getImageData(0, 0, source.width, source.height);
      let count = 0;
      for (let i = 0; i < data.length; i += 4)
        if (data[i + 3] > 0 && rgb.every((value, band) => Math.abs(data[i + band] - value) <= most)) count++;
      return count;
    },
    [colour, slack],
  );

export async function upload(page, label, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

export async function save(page, label) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return download.path();
}
export const saved = async (page, label) => JSON.parse(readFileSync(await save(page, label), 'utf8'));

export async function draw(page, tool, ...points) {
  await button(page, `Draw ${tool}`).click();
  for (const [x, y] of points) {
    await page.mouse.move(x, y, { steps: 3 });
    await page.mouse.click(x, y);
  }
  await expect(button(page, `Draw ${tool}`)).toHaveAttribute('aria-pressed', 'false');
}

export async function drag(page, from, to) {
  await page.mouse.move(...from, { steps: 3 });
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

/** Every test starts on the planned sample, with no network: other hosts answer with a blank tile. */
export const test = base.extend({
  page: async ({ page, context }, run) => {
    await context.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) =>
        route.fulfill({ contentType: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }),
    );
    const crashes = [];
    page.on('pageerror', ({ message }) => message.endsWith('on purpose') || crashes.push(message));
    await page.goto('/');
    await planned(page);
    await run(page);
    expect(crashes).toEqual([]);
  },
});
