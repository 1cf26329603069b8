import { DOMParser, type Document, type Element } from '@xmldom/xmldom';
import { InputError } from '../../model/errors';
import { checkCount, countOf, FILE_LIMITS } from '../limits';
import { decoded, type NamedBytes } from '../text';

export function checkXml(text: string, name: string): void {
  let depth = 0;
  let elements = 0;
  // Descriptions hold HTML, whose tags need not be closed.
  for (const [tag] of text
    .replace(/<!\[CDATA\[.*?(\]\]>|$)|<!--.*?(-->|$)/gs, '')
    .matchAll(/<[^<>!?][^<>]*>/g)) {
    depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
    if (depth > FILE_LIMITS.nesting) throw new InputError(`${name} is nested too deeply: export it again.`);
    if (tag[1] !== '/') checkCount(name, ++elements, 'features', 'elements');
  }
}

export function parseXml(file: NamedBytes): Document {
  const text = decoded(file).trim();
  checkXml(text, file.name);
  checkCount(file.name, countOf(',', text) / 2, 'vertices');
  const onError = (level: string): void => {
    if (level === 'fatalError') throw new Error();
  };
  // Readers know elements by their bare names, bar Google's, and many writers never declare their prefixes.
  const bare = text.replace(/(<\/?)(?!gx:)[\w.-]+:(?=[\w.-]+[\s/>])/g, '$1');
  const prefixes = new Set(
    Array.from(bare.matchAll(/[<\s]([\w.-]+):[\w.-]+[\s/>=]/g), ([, prefix]) => prefix),
  );
  const xmlns = Object.fromEntries(
    [...prefixes].filter((prefix) => !/^xml/.test(prefix)).map((prefix) => [prefix, `urn:${prefix}`]),
  );
  try {
    return new DOMParser({ onError, xmlns }).parseFromString(bare, 'text/xml');
  } catch {
    throw new InputError(`${file.name} is not well-formed XML, or is cut off: export it again.`);
  }
}

export const elementsIn = (parent: Document | Element, tag: string): Element[] =>
  Array.from(parent.getElementsByTagName(tag));
