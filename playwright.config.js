import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.js';

const port = process.env.SPOTPATH_TEST_PORT ?? 4179;

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    // Layout is measured, and must not be caught on the move.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    viewport: { width: 1440, height: 900 },
    // Caching the whole app costs every test seconds; the offline test allows it.
    serviceWorkers: 'block',
    // On a machine with no GPU, emulating one takes a core from the planner.
    launchOptions: { executablePath: findBrowser(), args: ['--disable-gpu'] },
  },
  webServer: { command: `node dist/node/cli.js serve --port ${port}`, url: `http://127.0.0.1:${port}` },
});
