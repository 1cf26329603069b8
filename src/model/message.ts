/** Messages are data. The page and the command line each put them into words, so nothing parses a sentence. */
import type { LonLat } from '../geometry/plane';
import type { Role } from './job';
import type { Settings } from './settings';

/** Always metric. */
export interface Quantity {
  value: number;
  unit: string;
  /** As many as the value has, if absent. */
  decimals?: number;
  /** Makes it a range, from here to the value. */
  from?: number;
}

/** One of the job's shapes, by its place in the list for its role. */
export interface ShapeRef {
  role: Role;
  index: number;
  name?: string;
}

/** The flag that does what the sentence advises. Only the command line shows it. */
export interface FlagHint {
  flag: string;
}

/** A thing that files and flags call by one name, and the page by another. */
export interface Term {
  term: 'entrance';
}

export const ENTRANCE: Term = { term: 'entrance' };

export type Part = string | Quantity | ShapeRef | FlagHint | Term;
export type Words = string | Part[];

export interface Message {
  /** A stable kebab-case word for programs, such as `out-of-reach`. */
  code: string;
  words: Words;
  at?: LonLat;
  /** Settings that would mend it. */
  mend?: Partial<Settings>;
}

/** Something that happened and what was done about it. */
export interface Warning extends Omit<Message, 'words'> {
  /** In metric units. */
  message: string;
  /** Absent where only the sentence was saved. */
  words?: Words;
}

/** A template tag that keeps quantities, shapes and flags apart from the text between them. */
export function words(texts: TemplateStringsArray, ...values: (Part | Part[] | number)[]): Part[] {
  return texts
    .flatMap((text, i) => [text, ...[values[i] ?? []].flat()])
    .map((part) => (typeof part === 'number' ? String(part) : part))
    .filter((part) => part !== '');
}

export const amount = (value: number, unit: string, decimals?: number): Quantity => ({
  value,
  unit,
  ...(decimals !== undefined && { decimals }),
});

/** Rounded, but never to nothing. */
export const squareMetres = (areaM2: number): Quantity =>
  amount(areaM2 >= 10 ? Math.round(areaM2) : Number(areaM2.toPrecision(2)), 'm²');

/** How a reader wants each kind of part said. */
export interface Voice {
  quantity(quantity: Quantity): string;
  shape(shape: ShapeRef): string;
  flag(hint: FlagHint): string;
  term(term: Term): string;
}

/** The voice of the command line and the API. */
export const PLAIN_VOICE: Voice = {
  quantity({ value, unit, decimals, from }) {
    const number = decimals === undefined ? String(value) : value.toFixed(decimals);
    return `${from === undefined ? '' : `${from} to `}${number} ${unit}`.trim();
  },
  shape: ({ role, index, name }) => (name ? `${role} "${name}"` : `${role} ${index + 1} of the job`),
  flag: ({ flag }) => ` (${flag})`,
  term: ({ term }) => term,
};

export function inWords(said: Words, voice: Voice = PLAIN_VOICE): string {
  if (typeof said === 'string') return said;
  return said
    .map((part) => {
      if (typeof part === 'string') return part;
      if ('unit' in part) return voice.quantity(part);
      if ('term' in part) return voice.term(part);
      return 'role' in part ? voice.shape(part) : voice.flag(part);
    })
    .join('');
}

export const warningOf = ({ code, words, ...rest }: Message): Warning => ({
  code,
  message: inWords(words),
  ...rest,
  words,
});
