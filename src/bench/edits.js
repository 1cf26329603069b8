// npm run bench:edits -- JOB: from an edit of one patch to the new route on screen, and to the final plans.
import { openJob, withPage } from './page.js';

const EDITS = 7;
const SHOWN = ['classic', 'optimised', 'joint'];

/** Runs in the page, and notes when the edit is made and what the workers answer. */
function watch() {
  window.atMs = {};
  const note = (what) => (window.atMs[what] ??= performance.now());
  addEventListener('keyup', () => (window.atMs = { edit: performance.now() }), true);
  // A preview comes as a call to the page, on a port of its own.
  const start = MessagePort.prototype.start;
  MessagePort.prototype.start = function () {
    this.addEventListener(
      'message',
      ({ data }) => window.atMs.asked && data?.argumentList?.[1]?.value?.legs && note('preview'),
    );
    start.call(this);
  };
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    const { atMs } = window;
    const name = message.path?.[0];
    const method = name === 'plan' && message.argumentList[0].value.settings.method;
    if (method) note('asked');
    const what = method || (name === 'paint' && atMs.preview && 'painted');
    if (what)
      this.addEventListener(
        'message',
        ({ data }) => data.id === message.id && atMs === window.atMs && note(what),
      );
    post.call(this, message, ...rest);
  };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

await withPage(async (page, url) => {
  await page.addInitScript(watch);
  await page.goto(url);
  await page.getByRole('button', { name: 'Look at the sample' }).click();
  await page.getByText(/^(99|100)\S*%$/).waitFor();
  await page.getByRole('status').waitFor({ state: 'hidden' });
  await openJob(page, process.argv[2]);
  await page.getByRole('status').waitFor({ state: 'hidden' });
  await page.getByRole('button', { name: /^Weeds$/ }).click();
  await page.getByLabel('Select a patch').selectOption({ index: 1 });

  for (const [title, pauseMs] of [
    ['An edit', undefined],
    ['An edit that interrupts a search', 500],
  ]) {
    const rounds = [];
    for (let i = 0; i < EDITS; i++) {
      if (pauseMs) {
        await page.getByLabel('Leave out').press('Space');
        await page.waitForTimeout(pauseMs);
      }
      await page.getByLabel('Leave out').press('Space');
      await page.waitForFunction(() => window.atMs.boustrophedon && window.atMs.joint, null, {
        polling: 500,
      });
      await page.getByRole('status').waitFor({ state: 'hidden' });
      rounds.push(await page.evaluate(() => window.atMs));
    }
    const after = (doneMs) =>
      `${(median(rounds.map((atMs) => doneMs(atMs) - atMs.edit)) / 1000).toFixed(2)} s`;
    console.log(
      `${title}: a new route is painted after ${after(({ painted }) => painted)},`,
      `and Classic, Optimised and Joint are final after ${after((atMs) => Math.max(...SHOWN.map((method) => atMs[method])))}`,
    );
  }
});
