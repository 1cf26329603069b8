import Papa from 'papaparse';
import { InputError } from '../../model/errors';
import { checkCount, countOf } from '../limits';
import { decoded, textDoubt } from '../text';
import { NotAMap, type Reader } from './layer';
import { headerOf, noPositions, tableLayers, TITLE_ROWS } from './table';
import { LOOKS_LIKE_WKT, read as readWkt } from './wkt';

const TITLE_CHARACTERS = 100_000;

/** A stray quote makes one cell of all up to the next quote, rows and all. */
function checkQuotes({ data, errors }: Papa.ParseResult<string[]>, delimiter: string, name: string): void {
  const header = headerOf(data);
  const faulty = new Set(errors.filter(({ type }) => type === 'Quotes').map(({ row }) => row));
  const isRow = (cells: string[]): boolean =>
    !!header && cells.length === data[header.top].length && !!header.featureIn(cells);
  const hidesRows = (cell: string, row: number, column: number): boolean =>
    cell.includes('\n') &&
    (faulty.has(row) ||
      (!header?.used.includes(column) &&
        cell
          .split('\n')
          .slice(1)
          .some((line) => isRow(line.split(delimiter)))));
  const row = data.findIndex((cells, i) => cells.some((cell, column) => hidesRows(cell, i, column)));
  if (row >= 0)
    throw new InputError(
      `Row ${row + 1} of ${name} opens a quote that it does not close: close it, or remove it.`,
    );
}

export const read: Reader = (file, beside) => {
  const [prj, codePage] = ['.prj', '.cpg'].map(beside).map((side) => side && decoded(side));
  const text = decoded(file, codePage).replace(/\r\n?/g, '\n');
  if (LOOKS_LIKE_WKT.test(text)) return readWkt(file, beside);
  checkCount(file.name, countOf('\n', text), 'features', 'rows');
  const start = text.slice(0, TITLE_CHARACTERS);
  const spaced = (source: string): string => source.replace(/ +/g, ' ').replace(/^ | $/gm, '');
  const parse = (source: string, delimiter: string, preview = 0) =>
    Papa.parse<string[]>(delimiter === ' ' ? spaced(source) : source, { delimiter, preview });
  const headers = ['\t', ';', ',', '|', ' '].flatMap((delimiter) => {
    const rows = parse(start, delimiter, 2 * TITLE_ROWS).data;
    const header = headerOf(rows);
    return header ? [{ delimiter, columns: rows[header.top].length }] : [];
  });
  // With the wrong separator, "lat,lon" is one column that holds both.
  const { delimiter } = headers.find(({ columns }) => columns > 1) ?? headers.at(0) ?? {};
  if (!delimiter) throw new NotAMap(noPositions(file.name));
  checkCount(file.name, countOf(delimiter, delimiter === ' ' ? spaced(text) : text), 'cells');
  if (/(POLYGON|LINESTRING|MULTIPOINT)\s*\w*\s*\(/i.test(start))
    checkCount(file.name, countOf(',', text), 'vertices');
  const table = parse(text, delimiter);
  checkQuotes(table, delimiter, file.name);
  const [first, ...rest] = tableLayers(table.data, file.name, prj) ?? [];
  if (!first) throw new NotAMap(noPositions(file.name));
  const doubt = textDoubt(file, codePage);
  return [{ ...first, notes: [...(doubt?.notes ?? []), ...(first.notes ?? [])] }, ...rest].map((layer) => ({
    ...layer,
    isTextInDoubt: !!doubt,
  }));
};
