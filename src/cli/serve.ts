import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { InputError } from '../model/errors';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.css': 'text/css',
  '.png': 'image/png',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** Serves the files listed at the start, so that no request ever names a path on disk. */
export async function serve(folder: string, port: number): Promise<void> {
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw new InputError('The port must be a whole number from 0 to 65535.');
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const files = new Map(
    paths.map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, readFileSync(path)]),
  );
  const server = createServer((request, response) => {
    const name = (request.url ?? '').split('?')[0].replace(/^\/$/, '/index.html');
    const body = files.get(name);
    if (body)
      response
        .writeHead(200, { 'content-type': TYPES[extname(name)] ?? 'application/octet-stream' })
        .end(body);
    else response.writeHead(404).end('Not found');
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', () =>
      reject(
        new InputError(
          `Port ${port} cannot be used: free it, or choose another with --port, where the browser will not show the jobs saved at this one.`,
        ),
      ),
    );
    server.listen(port, '127.0.0.1', resolve);
  });
  console.log(`Spotpath is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}
