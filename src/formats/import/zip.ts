/** Unpacks ZIPs, and the ZIPs in them, within one limit. */
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { sum } from '../../geometry/math';
import { InputError } from '../../model/errors';
import { FILE_LIMITS } from '../limits';
import type { NamedBytes } from '../text';

export const ZIP = /\.(zip|kmz)$/i;
const LITTER = /(^|\/)(__MACOSX\/|\.|Thumbs\.db$|desktop\.ini$)|\/$/;
const STORED = 0;
const DEFLATED = 8;

const tidy = (path: string): string => path.replaceAll('\\', '/').replace(/(?<=^|\/)(\.{1,2}\/)+|^\/+/g, '');

export function entriesOf({ bytes }: NamedBytes): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzipSync(bytes, { filter: (entry) => (entries.push(entry), false) });
  return entries;
}

/** By the flags of its first entry. */
const isLocked = ({ bytes }: NamedBytes): boolean =>
  bytes[0] === 0x50 && bytes[2] === 3 && (bytes[6] & 1) === 1;

export function unzipped(outer: NamedBytes): NamedBytes[] {
  let total = 0;
  function unpack(file: NamedBytes, depth: number): NamedBytes[] {
    if (depth > FILE_LIMITS.zipDepth)
      throw new InputError(
        `${outer.name} holds ZIPs within ZIPs over ${FILE_LIMITS.zipDepth} deep: unpack it first.`,
      );
    const entries = entriesOf(file);
    total += sum(entries, ({ originalSize, size }) => Math.max(originalSize, size));
    if (total > FILE_LIMITS.unzippedBytes)
      throw new InputError(
        `${outer.name} unpacks to over ${FILE_LIMITS.unzippedBytes / 1e6} MB: zip one field's files only.`,
      );
    if (isLocked(file)) throw new InputError(`${file.name} is locked with a password: unpack it first.`);
    if (entries.some(({ compression }) => compression !== STORED && compression !== DEFLATED))
      throw new InputError(`${file.name} is packed in a way that Spotpath does not read: unpack it first.`);
    return Object.entries(unzipSync(file.bytes, { filter: ({ name }) => !LITTER.test(tidy(name)) }))
      .map(([path, bytes]) => ({ name: `${file.name}/${tidy(path)}`, bytes }))
      .flatMap((entry) =>
        ZIP.test(entry.name) && entry.bytes.length > 0 ? unpack(entry, depth + 1) : entry,
      );
  }
  return unpack(outer, 1);
}
