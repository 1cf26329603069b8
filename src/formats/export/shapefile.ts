/** A shapefile of one polygon record in WGS 84. */
import type { LonLat } from '../../geometry/plane';
import { boxOfPairs } from '../../geometry/polygon';

const PRJ =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
const POLYGON = 5;
const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

function dbf(attributes: Record<string, string | number>): Uint8Array {
  const columns = Object.entries(attributes).map(([name, value]) => ({
    name,
    isText: typeof value === 'string',
    cell: utf8(typeof value === 'string' ? value || ' ' : value.toFixed(2).padStart(10)),
  }));
  const record = [0x20, ...columns.flatMap(({ cell }) => [...cell])];
  const header = new Uint8Array(32 * (columns.length + 1));
  const view = new DataView(header.buffer);
  header.set([3, 126, 1, 1, 1]);
  view.setUint16(8, header.length + 1, true);
  view.setUint16(10, record.length, true);
  columns.forEach(({ name, isText, cell }, i) => {
    header.set(utf8(name.padEnd(11, '\0') + (isText ? 'C' : 'N')), 32 * (i + 1));
    header.set([cell.length, isText ? 0 : 2], 32 * (i + 1) + 16);
  });
  return Uint8Array.from([...header, 0x0d, ...record, 0x1a]);
}

/** Rings are closed, shells clockwise. Gives the files by their endings. */
export function shapefile(
  rings: LonLat[][],
  attributes: Record<string, string | number>,
): Record<string, Uint8Array> {
  const points = rings.flat();
  const { minX, minY, maxX, maxY } = boxOfPairs(points);
  const recordBytes = 44 + 4 * rings.length + 16 * points.length;
  const putDoubles = (view: DataView, at: number, values: number[]): void =>
    values.forEach((value, i) => view.setFloat64(at + 8 * i, value, true));
  const [shp, shx] = [108 + recordBytes, 108].map((bytes, isIndex) => {
    const view = new DataView(new ArrayBuffer(bytes));
    for (const [at, value] of [
      [0, 9994],
      [24, bytes / 2],
      [100, isIndex ? 50 : 1],
      [104, recordBytes / 2],
    ])
      view.setInt32(at, value);
    view.setInt32(28, 1000, true);
    view.setInt32(32, POLYGON, true);
    putDoubles(view, 36, [minX, minY, maxX, maxY]);
    return view;
  });
  shp.setInt32(108, POLYGON, true);
  putDoubles(shp, 112, [minX, minY, maxX, maxY]);
  [rings.length, points.length, ...rings.map((_, i) => rings.slice(0, i).flat().length)].forEach((value, i) =>
    shp.setInt32(144 + 4 * i, value, true),
  );
  putDoubles(shp, 152 + 4 * rings.length, points.flat());
  return {
    shp: new Uint8Array(shp.buffer),
    shx: new Uint8Array(shx.buffer),
    dbf: dbf(attributes),
    prj: utf8(PRJ),
    cpg: utf8('UTF-8'),
  };
}
