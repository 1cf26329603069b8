import Papa from 'papaparse';
import { InputError } from '../../model/errors';
import { checkCount, countOf } from '../limits';
import { codePageNotes, decoded } from '../text';
import { emptyFeature, numberOf, type Feature, type Reader } from './layer';
import { LOOKS_LIKE_WKT, read as readWkt, sridIn, wktFeature } from './wkt';

/** Degrees first: a table may have both. */
const AXES = [
  [
    /^(gps)?(lon|long|lng|longitude|longitud)(deg|degrees|dd|wgs84)?$/,
    /^(gps)?(lat|latitude|latitud)(deg|degrees|dd|wgs84)?$/,
  ],
  [
    /^(point|utm)?(x|e|east|easting|rechtswert)(coord|coordinate|m)?$/,
    /^(point|utm)?(y|n|north|northing|hochwert)(coord|coordinate|m)?$/,
  ],
];
const WKT_COLUMN = /^(wkt|wktgeom|geom|geometry|thegeom|shape)$/;
const TITLE_ROWS = 30;
const TITLE_CHARACTERS = 100_000;

function columnsOf(header: string[]): number[] | undefined {
  const names = header.map((name) => name.toLowerCase().replace(/[^a-z\d]/g, ''));
  return [[WKT_COLUMN], ...AXES]
    .map((patterns) => patterns.map((pattern) => names.findIndex((name) => pattern.test(name))))
    .find((found) => !found.includes(-1));
}

export const read: Reader = (file, beside) => {
  const text = decoded(file).replace(/\r\n?/g, '\n');
  if (LOOKS_LIKE_WKT.test(text)) return readWkt(file, beside);
  checkCount(file.name, countOf('\n', text), 'features', 'rows');
  for (const delimiter of ['\t', ';', ',', '|', ' ']) {
    const source = delimiter === ' ' ? text.replace(/ +/g, ' ').replace(/^ | $/gm, '') : text;
    const top = Papa.parse<string[]>(source.slice(0, TITLE_CHARACTERS), {
      delimiter,
      preview: TITLE_ROWS,
    }).data.findIndex(columnsOf);
    if (top < 0) continue;
    checkCount(file.name, countOf(delimiter, source), 'cells');
    const rows = Papa.parse<string[]>(source, { delimiter }).data;
    const header = rows[top].map((name) => name.trim());
    const columns = columnsOf(header)!;
    if (columns.length === 1) checkCount(file.name, countOf(',', text), 'vertices');
    const notes = codePageNotes(file);
    const features = rows.flatMap((row, i): Feature[] => {
      if (i <= top || row.every((cell) => !cell.trim()) || row[0].startsWith('#') || columnsOf(row))
        return [];
      if (row.slice(header.length).some((cell) => cell.trim()))
        throw new InputError(
          `Row ${i + 1} of ${file.name} has more cells than the header: put quotes round values that hold the separator.`,
        );
      const properties = Object.fromEntries(
        header.flatMap((name, column) => (columns.includes(column) ? [] : [[name, row[column]?.trim()]])),
      );
      const cells = columns.map((column) => row[column]?.trim() ?? '');
      if (cells.every((cell) => !cell)) {
        notes.push(`Row ${i + 1} of ${file.name} has no position, and was left out.`);
        return [];
      }
      if (cells.length === 1) return [wktFeature(cells[0], properties)];
      const [x, y] = cells.map(numberOf);
      if (!Number.isFinite(x + y))
        throw new InputError(
          `Row ${i + 1} of ${file.name} has "${cells.join('", "').slice(0, 60)}" for its position: give two decimal numbers, or remove the row.`,
        );
      return [{ ...emptyFeature(properties), points: [[x, y]] }];
    });
    const prj = beside('.prj');
    return [{ name: file.name, crs: prj ? decoded(prj) : sridIn(text), features, notes }];
  }
  throw new InputError(
    `${file.name} has no columns for a position: name them longitude and latitude, x and y, or wkt.`,
  );
};
