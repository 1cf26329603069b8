// Node's module resolution wants file endings in the declarations' relative imports; the source has none.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

for (const name of readdirSync('dist/types', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const path = join('dist/types', name);
  const ending = (target) => (existsSync(join(dirname(path), `${target}.d.ts`)) ? '.js' : '/index.js');
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(
      /(?<=from ')\.[^']*(?<!\.js)(?=')/g,
      (target) => target + ending(target),
    ),
  );
}
