/** Files on disk. A failure there is the user's to mend, so it becomes a sentence. */
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { checkTextSize, decoded } from '../formats/text';
import { InputError } from '../model/errors';

export function fromDisk<Result>(path: string, read: (path: string) => Result): Result {
  try {
    return read(path);
  } catch {
    throw new InputError(`${path} cannot be read: check that it is the name of a file.`);
  }
}

export const sizeOf = (path: string): number => fromDisk(path, () => statSync(path).size);
export const bytesOf = (path: string): Uint8Array => fromDisk(path, () => readFileSync(path));

export function readText(path: string): string {
  checkTextSize(path, sizeOf(path));
  return decoded({ name: path, bytes: bytesOf(path) });
}

export function writeText(path: string, text: string | Uint8Array): void {
  const isNew = !existsSync(path);
  try {
    writeFileSync(path, text);
  } catch {
    if (isNew && existsSync(path)) rmSync(path);
    throw new InputError(`${path} cannot be written: choose a file in a folder that exists and has room.`);
  }
}
