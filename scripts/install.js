// Installs the packages when they are missing or older than the lock file.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (changedMs('node_modules/.package-lock.json') < changedMs('package-lock.json'))
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
