/** A shapefile of polygons in WGS 84. */
import { sum } from '../../../geometry/math';
import type { LonLat } from '../../../geometry/plane';
import { boxOfPairs } from '../../../geometry/polygon';
import { textFile, type NamedBytes } from '../../text';

const PRJ =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
const POLYGON = 5;
const HEADER_BYTES = 100;
const RECORD_HEADER_BYTES = 8;
const DBF_LINE_BYTES = 32;
const NUMBER_WIDTH = 10;
const SPACE = 0x20;
const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export interface ShapeRecord {
  /** Closed, with shells clockwise. */
  rings: LonLat[][];
  /** The same names in every record. */
  attributes: Record<string, string | number>;
}

function dbf(records: ShapeRecord[]): Uint8Array {
  const columns = Object.entries(records[0].attributes).map(([name, first]) => {
    const cells = records.map(({ attributes: { [name]: value } }) =>
      utf8(typeof value === 'string' ? value : value.toFixed(2).padStart(NUMBER_WIDTH)),
    );
    const width = cells.reduce((most, cell) => Math.max(most, cell.length), 1);
    return { name, cells, width, isText: typeof first === 'string' };
  });
  const headerBytes = DBF_LINE_BYTES * (columns.length + 1) + 1;
  const recordBytes = 1 + sum(columns, ({ width }) => width);
  const bytes = new Uint8Array(headerBytes + records.length * recordBytes + 1).fill(SPACE, headerBytes);
  const view = new DataView(bytes.buffer);
  bytes.set([3, 126, 1, 1]);
  view.setUint32(4, records.length, true);
  view.setUint16(8, headerBytes, true);
  view.setUint16(10, recordBytes, true);
  bytes[headerBytes - 1] = 0x0d;
  bytes[bytes.length - 1] = 0x1a;
  let cellAt = headerBytes + 1;
  columns.forEach(({ name, cells, width, isText }, i) => {
    bytes.set(utf8(name.padEnd(11, '\0') + (isText ? 'C' : 'N')), DBF_LINE_BYTES * (i + 1));
    bytes.set([width, isText ? 0 : 2], DBF_LINE_BYTES * (i + 1) + 16);
    cells.forEach((cell, row) => bytes.set(cell, cellAt + row * recordBytes));
    cellAt += width;
  });
  return bytes;
}

function putBox(view: DataView, at: number, points: LonLat[]): void {
  const { minX, minY, maxX, maxY } = boxOfPairs(points);
  [minX, minY, maxX, maxY].forEach((value, i) => view.setFloat64(at + 8 * i, value, true));
}

/** Lengths and offsets are big-endian, and count pairs of bytes. */
function fileOf(bodyBytes: number, points: LonLat[]): DataView {
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + bodyBytes));
  view.setInt32(0, 9994);
  view.setInt32(24, view.byteLength / 2);
  view.setInt32(28, 1000, true);
  view.setInt32(32, POLYGON, true);
  putBox(view, 36, points);
  return view;
}

const contentBytes = ({ rings }: ShapeRecord): number => 44 + sum(rings, (ring) => 4 + 16 * ring.length);

function putPolygon(view: DataView, start: number, { rings }: ShapeRecord): void {
  const points = rings.flat();
  view.setInt32(start, POLYGON, true);
  putBox(view, start + 4, points);
  view.setInt32(start + 36, rings.length, true);
  view.setInt32(start + 40, points.length, true);
  let first = 0;
  rings.forEach((ring, i) => {
    view.setInt32(start + 44 + 4 * i, first, true);
    first += ring.length;
  });
  points.flat().forEach((value, i) => view.setFloat64(start + 44 + 4 * rings.length + 8 * i, value, true));
}

export function shapefile(stem: string, records: ShapeRecord[]): NamedBytes[] {
  const points = records.flatMap(({ rings }) => rings.flat());
  const shp = fileOf(RECORD_HEADER_BYTES * records.length + sum(records, contentBytes), points);
  const shx = fileOf(RECORD_HEADER_BYTES * records.length, points);
  let at = HEADER_BYTES;
  records.forEach((record, i) => {
    const indexAt = HEADER_BYTES + RECORD_HEADER_BYTES * i;
    shx.setInt32(indexAt, at / 2);
    shx.setInt32(indexAt + 4, contentBytes(record) / 2);
    shp.setInt32(at, i + 1);
    shp.setInt32(at + 4, contentBytes(record) / 2);
    putPolygon(shp, at + RECORD_HEADER_BYTES, record);
    at += RECORD_HEADER_BYTES + contentBytes(record);
  });
  return [
    { name: `${stem}.shp`, bytes: new Uint8Array(shp.buffer) },
    { name: `${stem}.shx`, bytes: new Uint8Array(shx.buffer) },
    { name: `${stem}.dbf`, bytes: dbf(records) },
    textFile(`${stem}.prj`, PRJ),
    textFile(`${stem}.cpg`, 'UTF-8'),
  ];
}
