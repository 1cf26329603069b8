import { InputError } from '../model/errors';
import { decoderFor, type Decoder } from './code-pages';
import { FILE_LIMITS } from './limits';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** A file that can be read in parts, as a browser's File can. */
export interface ByteSource {
  name: string;
  size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

function unicodeIn(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function declaredDecoder(bytes: Uint8Array, codePage?: string): Decoder | undefined {
  const header = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = codePage ?? /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(header)?.[1];
  // A file that is not Unicode, whatever it says, was saved again by some editor.
  return declared && !/utf/i.test(declared) ? decoderFor(declared) : undefined;
}

/** UTF-8, UTF-16 with or without its mark, the code page that is declared, or else Western Windows. */
export function decoded({ name, bytes }: NamedBytes, codePage?: string): string {
  checkTextSize(name, bytes.length);
  return (
    unicodeIn(bytes) ?? (declaredDecoder(bytes, codePage) ?? new TextDecoder('windows-1252')).decode(bytes)
  );
}

/** What a layer says of itself when its code page is a guess. */
export const guessedText = (name: string) => ({
  isTextInDoubt: true,
  notes: [`${name} is not Unicode, and was read as Western text: if names look wrong, save it as UTF-8.`],
});

export const textDoubt = ({ name, bytes }: NamedBytes, codePage?: string) =>
  unicodeIn(bytes) === undefined && !declaredDecoder(bytes, codePage) ? guessedText(name) : undefined;

export function checkTextSize(name: string, bytes: number): void {
  if (bytes > FILE_LIMITS.textBytes)
    throw new InputError(
      `${name} is over the ${FILE_LIMITS.textBytes / 1e6} MB limit for text: export one field's features only.`,
    );
}

export const textFile = (name: string, text: string): NamedBytes => ({
  name,
  bytes: new TextEncoder().encode(text),
});

export const XML_HEADER = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** Safe in XML and HTML, which allow no control characters. */
export const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ').replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
