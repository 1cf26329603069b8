/** Files on disk. A failure there is the user's to mend, so it becomes a sentence. */
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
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

function statOf(path: string) {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Before the work, which may take minutes. Files are compared, not names, since a link has another. */
export function checkOut(out: string, inputs: (string | undefined)[]): void {
  const old = statOf(out);
  const isOld = (input?: string): boolean => {
    const file = input === undefined ? undefined : statOf(input);
    return !!old?.isFile() && old.ino === file?.ino && old.dev === file.dev;
  };
  if (inputs.some(isOld))
    throw new InputError(`${out} is one of the files to read: choose another name to write to.`);
  if (!statOf(dirname(out))?.isDirectory() || old?.isDirectory())
    throw new InputError(`${out} cannot be written: choose a file in a folder that exists.`);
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
