// npm run bench:browser -- JOB: the main thread's long tasks while a job is planned, panned, zoomed and typed over.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { openJob, withPage } from './page.js';

async function fidget(page, round) {
  await page.mouse.move(900, 400, { steps: 5 });
  await page.mouse.wheel(0, round % 6 < 3 ? -120 : 120);
  await page.mouse.down();
  await page.mouse.move(round % 2 ? 800 : 1000, 400, { steps: 10 });
  await page.mouse.up();
  await page.getByLabel('Job name').pressSequentially('ab');
  await page.waitForTimeout(500);
}

await withPage(async (page, url) => {
  const scripts = new Set();
  page
    .context()
    .on(
      'request',
      (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(url.length)),
    );
  await page.goto(url);
  await page.getByRole('button', { name: 'Look at the sample' }).click();
  await page.getByText(/^(99|100)\S*%$/).waitFor();
  await page.getByRole('status').waitFor({ state: 'hidden' });
  const bytes = [...scripts].reduce(
    (total, name) => total + gzipSync(readFileSync(`dist/app/${name}`)).length,
    0,
  );
  console.log(`First load: ${Math.round(bytes / 1000)} kB of gzipped script, workers included`);

  await openJob(page, process.argv[2]);
  await page.evaluate(() => {
    window.tasksMs = [];
    const note = (list) => window.tasksMs.push(...list.getEntries().map((task) => task.duration));
    new PerformanceObserver(note).observe({ type: 'longtask' });
  });
  const startMs = Date.now();
  let round = 0;
  while (await page.getByRole('status').isVisible()) await fidget(page, round++);
  console.log(
    `Every method planned in ${Math.round((Date.now() - startMs) / 1000)} s, over ${round} rounds of input`,
  );
  for (const view of [
    'Legs and their',
    /^Compare$/,
    'Every patch',
    /^Whole field/,
    'Race',
    /^Weeds$/,
    /^Fly$/,
  ]) {
    await page.getByRole('button', { name: view }).click();
    await fidget(page, round++);
  }
  const tasksMs = await page.evaluate(() => window.tasksMs);
  console.log(
    tasksMs.length === 0
      ? 'No task over 50 ms'
      : `Longest task ${Math.max(...tasksMs)} ms; ${tasksMs.length} over 50 ms, ${tasksMs.filter((ms) => ms > 100).length} over 100 ms`,
  );
});
