/** Which features or pixels are weed: NAME, a comparison, and a value; `=` and `!=` take a list split by `|`. */
import { InputError } from '../../model/errors';
import { numberOf, textOf } from './layer';

/** In place of a rule: the answer "none of these columns is a rate". */
export const EVERY_FEATURE = 'all';

export interface Rule {
  attribute: string;
  /** The values named, in lower case. */
  wanted: string[];
  holds: (value: unknown) => boolean;
}

/** A number, which may have a unit after it, as in "12,5 L/ha" and "1,200.5 kg/ha". */
export function amountOf(value: unknown): number {
  if (typeof value === 'number') return value;
  const plain = numberOf(value);
  if (!Number.isNaN(plain)) return plain;
  const [, digits] = /^([-−+]?[\d.,]*\d)\s*[\p{L}%][\p{L}\d\s/.²³⁻¹()-]*$/u.exec(textOf(value)) ?? [];
  return numberOf(digits?.replace(/[.,](?=.*[.,])/g, ''));
}

const plain = (text: string): string => text.normalize().toLowerCase();

/** `isSingle` rounds the rule's numbers to 32-bit floats, for values that are. */
export function parseRule(text: string, isSingle = false): Rule {
  const [, attribute, sign, list] = /^\s*([^=!<>]+?)\s*(!=|<=|>=|=|<|>)\s*([^=<>]+?)\s*$/.exec(text) ?? [];
  const stated = (word: string): number => {
    const number = /^#[\da-f]{6}$/i.test(word) ? parseInt(word.slice(1), 16) : numberOf(word);
    return isSingle ? Math.fround(number) : number;
  };
  const limit = stated(list);
  if (!attribute || (/[<>]/.test(sign) && Number.isNaN(limit)))
    throw new InputError(`"${text}" is not a rule: write it like value>0.5 or class=weed.`);
  const wanted = list.split('|').map((word) => plain(word.trim().replace(/^["']|["']$/g, '')));
  const numbers = wanted.map(stated).filter(Number.isFinite);
  const equals = (value: unknown): boolean =>
    numbers.includes(typeof value === 'number' ? value : numberOf(value)) ||
    (typeof value !== 'number' &&
      (wanted.includes(plain(textOf(value))) ||
        (/\s|\//.test(textOf(value)) && numbers.includes(amountOf(value)))));
  const tests: Record<string, Rule['holds']> = {
    '=': equals,
    '!=': (value) => !equals(value),
    '<': (value) => amountOf(value) < limit,
    '<=': (value) => amountOf(value) <= limit,
    '>': (value) => amountOf(value) > limit,
    '>=': (value) => amountOf(value) >= limit,
  };
  return { attribute, wanted, holds: tests[sign] };
}
