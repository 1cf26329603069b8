// The built app in headless Chromium, for the benchmarks of the page.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findBrowser } from '../../scripts/browser.js';

/** Calls `measure` with a blank page and the app's address, and cleans up afterwards. */
export async function withPage(measure) {
  const server = spawn(process.execPath, ['dist/node/cli.js', 'serve', '--port', '0']);
  // On a machine with no GPU, emulating one takes a core from the planner.
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
  try {
    const [url] = /http\S+/.exec((await once(server.stdout, 'data')).join());
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(300_000);
    await measure(page, url);
  } finally {
    await browser.close();
    server.kill();
  }
}

export async function openJob(page, path) {
  await page.getByRole('button', { name: 'Jobs', exact: true }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('menuitem', { name: 'Open a job' }).click(),
  ]);
  await chooser.setFiles(path);
  await page.getByRole('status').waitFor();
}
