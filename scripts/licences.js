// A build plugin that ships the licence of every package in the app. Vite's own list leaves out the workers'.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folders = new Set();

function noticeOf(folder) {
  const { name, version, license = '' } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`## ${name} ${version} ${license}`, ...texts].join('\n\n');
}

/** Workers are bundled first, so the page's bundle can list all. */
export const licences = (fileName) => ({
  name: 'licences',
  generateBundle(_, bundle) {
    for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
      const folder = /^[^\0].*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0];
      if (folder) folders.add(folder);
    }
    if (fileName)
      this.emitFile({ type: 'asset', fileName, source: [...folders].sort().map(noticeOf).join('\n\n') });
  },
});
