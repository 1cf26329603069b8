/** A shapefile's attributes. */
import { InputError } from '../../model/errors';
import { decoderFor, type Decoder } from '../code-pages';
import { checkCount } from '../limits';
import { decoded, type NamedBytes } from '../text';
import type { Properties } from './layer';

/** The code pages that the header's language byte can name, and the bytes that name each. */
// prettier-ignore
const LANGUAGES: Record<string, number[]> = {
  437: [1, 9, 11, 13, 15, 17, 21, 24, 25, 27], 850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135], 857: [107, 136], 860: [36], 861: [103], 863: [28, 108], 865: [8, 23, 102],
  866: [38, 101], 737: [106, 134], 874: [80, 124], 932: [19, 123], 936: [77, 122], 949: [78, 121], 950: [79, 120],
  1250: [200], 1251: [201], 1252: [3, 88, 89], 1253: [203], 1254: [202], 1255: [125], 1256: [126], 1257: [204],
};
const LANGUAGE_AT = 29;
const END_OF_COLUMNS = 13;
const DELETED = 0x2a;

interface Column {
  nameBytes: Uint8Array;
  type: string;
  start: number;
  end: number;
}

function columnsOf(bytes: Uint8Array, headerSize: number): Column[] {
  const columns: Column[] = [];
  for (let at = 32, start = 1; at + 32 <= headerSize && bytes[at] !== END_OF_COLUMNS; at += 32) {
    const name = bytes.subarray(at, at + 11);
    const end = start + bytes[at + 16];
    columns.push({
      nameBytes: name.subarray(0, [...name, 0].indexOf(0)),
      type: String.fromCharCode(bytes[at + 11]),
      start,
      end,
    });
    start = end;
  }
  return columns;
}

function valueOf(text: string, type: string): unknown {
  if (type === 'N' || type === 'F') return /\d/.test(text) ? Number(text.replace(',', '.')) : null;
  return type === 'L' && /^[TYFN]$/i.test(text) ? /[TY]/i.test(text) : text;
}

export interface Table {
  /** Undefined for a deleted record. */
  rows: (Properties | undefined)[];
  /** Its text is not UTF-8, and it names no code page that is known. */
  isTextGuessed?: boolean;
}

export function readDbf({ name, bytes }: NamedBytes, cpg?: NamedBytes): Table {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const rowCount = view.getUint32(4, true);
  const headerSize = view.getUint16(8, true);
  const rowSize = Math.max(1, view.getUint16(10, true));
  if (headerSize + rowCount * rowSize > bytes.length + 1)
    throw new InputError(`${name} is cut off: copy it again.`);
  const columns = columnsOf(bytes, headerSize);
  checkCount(name, rowCount, 'features');
  checkCount(name, rowCount * columns.length, 'cells');

  function rowsBy(decoder: Decoder): Table['rows'] {
    const text = (part: Uint8Array): string => decoder.decode(part).replaceAll('\0', '').trim();
    const keys = columns.map(({ nameBytes }) => text(nameBytes));
    return Array.from({ length: rowCount }, (_, i) => {
      const row = bytes.subarray(headerSize + i * rowSize, headerSize + (i + 1) * rowSize);
      if (row[0] === DELETED) return undefined;
      return Object.fromEntries(
        columns.map(({ type, start, end }, column) => [
          keys[column],
          valueOf(text(row.subarray(start, end)), type),
        ]),
      );
    });
  }

  const stated = cpg && decoded(cpg).trim();
  const declared =
    stated || Object.keys(LANGUAGES).find((page) => LANGUAGES[page].includes(bytes[LANGUAGE_AT]));
  const decoder = declared ? decoderFor(declared) : undefined;
  if (stated && decoder) return { rows: rowsBy(decoder) };
  // Many programs write UTF-8 under any language byte, and other text is hardly ever valid as UTF-8.
  const rows = rowsBy(new TextDecoder());
  if (!JSON.stringify(rows).includes('\ufffd')) return { rows };
  if (decoder) return { rows: rowsBy(decoder) };
  return { rows: rowsBy(new TextDecoder('windows-1252')), isTextGuessed: true };
}
