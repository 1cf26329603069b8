/** Which features or pixels are weed: NAME, a comparison, and a value; `=` and `!=` take a list split by `|`. */
import { InputError } from '../../model/errors';
import { numberOf, textOf } from './layer';

export interface Rule {
  attribute: string;
  holds: (value: unknown) => boolean;
}

export function parseRule(text: string): Rule {
  const [, attribute, sign, wanted] = /^\s*([^=!<>]+?)\s*(!=|<=|>=|=|<|>)\s*([^=<>]+?)\s*$/.exec(text) ?? [];
  const limit = numberOf(wanted);
  if (!attribute || (/[<>]/.test(sign) && Number.isNaN(limit)))
    throw new InputError(`"${text}" is not a rule: write it like value>0.5 or class=weed.`);
  const words = wanted.split('|').map((word) =>
    word
      .trim()
      .replace(/^["']|["']$/g, '')
      .toLowerCase(),
  );
  const numbers = words.map(numberOf).filter(Number.isFinite);
  const number = (value: unknown): number => (typeof value === 'number' ? value : numberOf(value));
  const equals = (value: unknown): boolean =>
    numbers.includes(number(value)) ||
    (typeof value !== 'number' && words.includes(textOf(value).toLowerCase()));
  const tests: Record<string, Rule['holds']> = {
    '=': equals,
    '!=': (value) => !equals(value),
    '<': (value) => number(value) < limit,
    '<=': (value) => number(value) <= limit,
    '>': (value) => number(value) > limit,
    '>=': (value) => number(value) >= limit,
  };
  return { attribute, holds: tests[sign] };
}
