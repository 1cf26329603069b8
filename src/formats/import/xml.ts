import { DOMParser, type Document } from '@xmldom/xmldom';
import { InputError } from '../../model/errors';
import { checkCount, countOf, FILE_LIMITS } from '../limits';
import { decoded, type NamedBytes } from '../text';

export function parseXml(file: NamedBytes): Document {
  const text = decoded(file).trim();
  let depth = 0;
  let elements = 0;
  // Descriptions hold HTML, whose tags need not be closed.
  for (const [tag] of text
    .replace(/<!\[CDATA\[.*?(\]\]>|$)|<!--.*?(-->|$)/gs, '')
    .matchAll(/<[^<>!?][^<>]*>/g)) {
    depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
    if (depth > FILE_LIMITS.nesting)
      throw new InputError(`${file.name} is nested too deeply: export it again.`);
    if (tag[1] !== '/') checkCount(file.name, ++elements, 'features', 'elements');
  }
  checkCount(file.name, countOf(',', text) / 2, 'vertices');
  const onError = (level: string): void => {
    if (level === 'fatalError') throw new Error();
  };
  try {
    return new DOMParser({ onError }).parseFromString(text, 'text/xml');
  } catch {
    throw new InputError(`${file.name} is not well-formed XML, or is cut off: export it again.`);
  }
}
