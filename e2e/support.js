import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';

export const button = (page, name) => page.getByRole('button', { name });
export const result = (page, name) => page.locator('.results dl div', { hasText: name }).locator('dd');
export const number = async (locator) => parseFloat((await locator.innerText()).replaceAll(',', ''));
export { collection, feature, square } from '../src/testing/geojson.js';

/** Goes to one of the steps across the top. */
export const step = (page, name) =>
  page.getByRole('navigation', { name: 'Steps' }).getByRole('button', { name }).click();

/** Chooses from the job's menu. */
export async function menu(page, name) {
  await page.getByRole('button', { name: 'Jobs', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
  await expect(page.getByRole('menu')).toBeHidden();
}

/** The results are up to date, and every method has been planned. Not for Compare, which has no results. */
export async function planned(page) {
  await expect(page.getByRole('region', { name: 'Results' })).toHaveAttribute('aria-busy', 'false');
  await expect(result(page, /weeds sprayed/i)).toHaveText(/^(9[89]|100)/);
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

const MENU_ITEMS = ['Open a job or map files', 'Download job'];
/** The step that each button is on, for those that tests press from anywhere. */
const STEP_OF = {
  'Upload the outline': 'Field',
  'Upload obstacles': 'Field',
  'Upload a weed map': 'Weeds',
  'Download plan': 'Fly',
  'Download missions': 'Fly',
};

async function press(page, label) {
  if (MENU_ITEMS.includes(label)) return menu(page, label);
  if (STEP_OF[label] && !(await button(page, label).isVisible())) await step(page, STEP_OF[label]);
  if (label === 'Download plan' && !(await button(page, label).isVisible()))
    await button(page, 'Other files').click();
  await button(page, label).click();
}

export async function upload(page, label, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, label)]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

export async function save(page, label) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, label)]);
  return download.path();
}
export const saved = async (page, label) => JSON.parse(readFileSync(await save(page, label), 'utf8'));

/** Takes one of the step's tools in hand, such as ('Patch', 'Circle'). */
export async function tool(page, name, form) {
  await page.getByRole('toolbar', { name: 'Tools' }).getByRole('button', { name }).click();
  if (form) await page.getByRole('radio', { name: form }).click();
}

export async function click(page, ...points) {
  for (const [x, y] of points) {
    await page.mouse.move(x, y, { steps: 3 });
    await page.mouse.click(x, y);
  }
}

/** Starts a job at a typed place, which leaves the Outline tool in hand. */
export async function newField(page, place = '52.13, 11.52') {
  await expect(page.getByRole('main')).toBeVisible();
  const start = button(page, 'Draw on a map');
  await ((await start.isVisible()) ? start.click() : menu(page, 'New field'));
  await type(page.getByLabel('Place, or latitude'), place);
}

export async function drag(page, from, ...points) {
  await page.mouse.move(...from, { steps: 3 });
  await page.mouse.down();
  for (const to of points) await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

/** Every test starts on the planned sample, with no network: other hosts answer with a blank tile. */
export const test = base.extend({
  /** False leaves a test on the first screen. */
  opensSample: [true, { option: true }],
  page: async ({ page, context, opensSample }, run) => {
    await context.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) =>
        route.fulfill({ contentType: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }),
    );
    const crashes = [];
    page.on('pageerror', ({ message }) => message.endsWith('on purpose') || crashes.push(message));
    await page.goto('/');
    if (opensSample) {
      await button(page, 'Look at the sample').click();
      await planned(page);
    }
    await run(page);
    expect(crashes).toEqual([]);
  },
});

/** A test that starts on the first screen, and spares the planning of the sample. */
export const bare = test.extend({ opensSample: false });
