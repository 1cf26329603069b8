/** Coordinates as people type them. */
import { numberOf } from './layer';

export interface Angle {
  degrees: number;
  /** Where a hemisphere's letter tells. */
  axis?: 'lon' | 'lat';
}

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const PARTS = new RegExp(
  String.raw`^(${NUMBER})\s*(?:(?:[°º˚d:\s]|deg)\s*(?:(${NUMBER})\s*(?:(?:['′’´m:\s]|min)\s*(?:(${NUMBER})\s*(?:["″”s]|['′’´]{2}|sec)?)?)?)?)?$`,
);

/** Degrees and minutes run together, as a receiver gives them: 5207.819 is 52° 7.819'. */
const NMEA = /^(\d{2,3})(\d\d\.\d+)$/;

/** A plain number, or degrees, minutes and seconds, with a sign or a letter. NaN for anything else. */
export function angleOf(cell: string): Angle {
  const plain = numberOf(cell);
  if (!Number.isNaN(plain)) return { degrees: plain };
  // In "52d7m49s" the last letter means seconds.
  const letters = /\dm\s*[\d.,]+s$/.test(cell) ? 'NSEWnew' : 'NSEWnsew';
  const [, before, sign, body, after] =
    new RegExp(`^([${letters}])?\\s*([-−+])?\\s*(.*?)\\s*([${letters}])?$`).exec(cell.trim()) ?? [];
  const [, ...parts] = PARTS.exec(before || after ? body.replace(NMEA, '$1 $2') : body) ?? [];
  const [degrees, minutes, seconds] = [0, 1, 2].map((i) => (i > 0 && !parts[i] ? 0 : numberOf(parts[i])));
  const letter = (before ?? after)?.toUpperCase();
  const isMinus = sign === '-' || sign === '−';
  const isSound =
    !(before && after) &&
    !(isMinus && /[NE]/.test(letter ?? '')) &&
    minutes < 60 &&
    seconds <= 60 &&
    (!parts[1] || Number.isInteger(degrees));
  const size = isSound ? degrees + minutes / 60 + seconds / 3600 : NaN;
  return {
    degrees: isMinus || letter === 'S' || letter === 'W' ? -size : size,
    ...(letter && { axis: /[NS]/.test(letter) ? 'lat' : 'lon' }),
  };
}

/** Splits one cell such as "52.13, 11.52" or "52°7'49"N 11°31'13"E" in two. */
export function halvesOf(cell: string): string[] {
  const text = cell.replace(/^[([]|[)\]]$/g, '').trim();
  const separators = [/\s*[;/]\s*/, /,\s+/, /,/, /(?<=.[NSEW])\s+/, /\s+(?=[NSEW])/, /\s+/];
  return (
    separators.map((separator) => text.split(separator)).find((parts) => parts.length === 2) ?? [text, '']
  );
}
