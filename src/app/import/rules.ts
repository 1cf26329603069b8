/** A rule's text, as the dialog's controls read and write it. */
import type { Attribute } from '../../formats/import/describe';

/** A round step, about a hundredth of a range. */
export const stepOver = (range: number): number => 10 ** Math.floor(Math.log10(range / 50));
export const rounded = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(12));

/** A rule to start from: the last class, or the upper half of a range. */
export function firstRule({ name, classes, histogram }: Attribute): string {
  if (!histogram) return `${name}=${classes?.at(-1)?.[0] ?? '?'}`;
  const { low, high } = histogram;
  return `${name}>${rounded((low + high) / 2, stepOver(high - low))}`;
}

export function partsOf(where: string): { name: string; sign: string; wanted: string } {
  const [, name = '', sign = '', wanted = ''] = /^([^=!<>]*)([=!<>]+)(.*)$/.exec(where) ?? [];
  return { name: name.trim(), sign, wanted: wanted.trim() };
}
