import Papa from 'papaparse';
import { checkCount, countOf } from '../limits';
import { decoded, textDoubt } from '../text';
import { NotAMap, type Reader } from './layer';
import { headerOf, noPositions, tableLayers, TITLE_ROWS } from './table';
import { LOOKS_LIKE_WKT, read as readWkt } from './wkt';

const TITLE_CHARACTERS = 100_000;

export const read: Reader = (file, beside) => {
  const [prj, codePage] = ['.prj', '.cpg'].map(beside).map((side) => side && decoded(side));
  const text = decoded(file, codePage).replace(/\r\n?/g, '\n');
  if (LOOKS_LIKE_WKT.test(text)) return readWkt(file, beside);
  checkCount(file.name, countOf('\n', text), 'features', 'rows');
  const start = text.slice(0, TITLE_CHARACTERS);
  const spaced = (source: string): string => source.replace(/ +/g, ' ').replace(/^ | $/gm, '');
  const rowsOf = (source: string, delimiter: string, preview = 0): string[][] =>
    Papa.parse<string[]>(delimiter === ' ' ? spaced(source) : source, { delimiter, preview }).data;
  const headers = ['\t', ';', ',', '|', ' '].flatMap((delimiter) => {
    const rows = rowsOf(start, delimiter, 2 * TITLE_ROWS);
    const header = headerOf(rows);
    return header ? [{ delimiter, columns: rows[header.top].length }] : [];
  });
  // With the wrong separator, "lat,lon" is one column that holds both.
  const { delimiter } = headers.find(({ columns }) => columns > 1) ?? headers.at(0) ?? {};
  if (!delimiter) throw new NotAMap(noPositions(file.name));
  checkCount(file.name, countOf(delimiter, delimiter === ' ' ? spaced(text) : text), 'cells');
  if (/(POLYGON|LINESTRING|MULTIPOINT)\s*\w*\s*\(/i.test(start))
    checkCount(file.name, countOf(',', text), 'vertices');
  const [first, ...rest] = tableLayers(rowsOf(text, delimiter), file.name, prj) ?? [];
  if (!first) throw new NotAMap(noPositions(file.name));
  const doubt = textDoubt(file, codePage);
  return [{ ...first, notes: [...(doubt?.notes ?? []), ...(first.notes ?? [])] }, ...rest].map((layer) => ({
    ...layer,
    isTextInDoubt: !!doubt,
  }));
};
