// npm run bench:browser -- JOB: the main thread's long tasks while a job is planned, panned, zoomed and typed over.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findBrowser } from '../scripts/browser.js';

const server = spawn(process.execPath, ['dist/node/cli.js', 'serve', '--port', '0']);
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const [url] = /http\S+/.exec((await once(server.stdout, 'data')).join());
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(url);
  await page.getByText(/^(99\.9|100)\S*%$/).waitFor();
  await page.locator('input[type=file]').first().setInputFiles(process.argv[2]);
  await page.getByRole('status').waitFor();
  await page.waitForFunction(() => /\d m/.test(document.querySelector('dd').textContent), null, {
    timeout: 60_000,
  });
  await page.evaluate(() => {
    window.tasksMs = [];
    new PerformanceObserver((list) =>
      window.tasksMs.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: 'longtask' });
  });
  for (let round = 0; round < 8; round++) {
    await page.mouse.move(900, 400);
    await page.mouse.wheel(0, round % 4 < 2 ? -120 : 120);
    await page.mouse.down();
    await page.mouse.move(round % 2 ? 800 : 1000, 400, { steps: 10 });
    await page.mouse.up();
    await page.getByLabel('Job name').pressSequentially('ab');
    await page.waitForTimeout(1500);
  }
  const tasksMs = await page.evaluate(() => window.tasksMs);
  console.log(
    `Longest task ${Math.max(50, ...tasksMs)} ms or less; ${tasksMs.filter((ms) => ms > 100).length} over 100 ms`,
  );
} finally {
  await browser.close();
  server.kill();
}
