// Finds the Chromium that the browser tests use; run directly, it installs one if there is none.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Undefined leaves the choice to Playwright. */
export const findBrowser = () =>
  process.env.SPOTPATH_BROWSER || ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean);

if (process.argv[1] === fileURLToPath(import.meta.url) && !findBrowser()) {
  const canUseApt = existsSync('/etc/debian_version') && onPath('apt-get') && process.getuid?.() === 0;
  execSync(canUseApt ? 'apt-get update && apt-get install -y chromium' : 'npx playwright install chromium', {
    stdio: 'inherit',
  });
}
