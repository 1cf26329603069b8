import initSqlJs from 'sql.js';
import { checkCount, checkVertexBytes, FILE_LIMITS } from '../limits';
import { emptyFeature, type Feature, type Properties, type Reader, type XY } from './layer';

let wasmUrl: string | undefined;
/** A browser must be told where SQLite's WebAssembly is; Node finds it. */
export const locateSqlite = (url: string): void => void (wasmUrl = url);

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Geometry that is not made of straight lines, which is left to GDAL. */
class Curved extends Error {}

const ENVELOPE_BYTES = [0, 32, 48, 48, 64];

/** A GeoPackage geometry: a header, then well-known binary. */
function featureOf(blob: Uint8Array, properties: Properties): Feature {
  const feature = emptyFeature(properties);
  if (blob[3] & 0x10) return feature;
  const view = new DataView(blob.buffer, blob.byteOffset, blob.length);
  let at = 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
  function geometry(depth: number): void {
    const little = view.getUint8(at++) === 1;
    const whole = (): number => view.getUint32((at += 4) - 4, little);
    const many = <Item>(item: () => Item): Item[] => {
      const items: Item[] = [];
      for (let left = whole(); left > 0; left--) items.push(item());
      return items;
    };
    const code = whole();
    const pointBytes = [16, 24, 24, 32][Math.floor(code / 1000)];
    const point = (): XY => [
      view.getFloat64((at += pointBytes) - pointBytes, little),
      view.getFloat64(at - pointBytes + 8, little),
    ];
    if (!pointBytes || code % 1000 > 7 || depth > FILE_LIMITS.nesting) throw new Curved();
    if (code % 1000 === 1) feature.points.push(point());
    else if (code % 1000 === 2) feature.lines.push(many(point));
    else if (code % 1000 === 3) feature.polygons.push(many(() => many(point)));
    else many(() => geometry(depth + 1));
  }
  geometry(0);
  return feature;
}

export const read: Reader = async (file, beside) => {
  const { Database } = await initSqlJs(wasmUrl ? { locateFile: () => wasmUrl! } : {});
  const database = new Database(file.bytes);
  try {
    const contents = database.exec('SELECT data_type FROM gpkg_contents').at(0)?.values.flat() ?? [];
    if (contents.length > 0 && !contents.includes('features'))
      return await (await import('./gdal-raster')).read(file, beside);
    const tables = database.exec(
      'SELECT table_name, column_name, organization, organization_coordsys_id, definition FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id)',
    );
    return (tables.at(0)?.values ?? []).map((row) => {
      const [table, column, authority, code, definition] = row.map(String);
      const [rowCount, bytes] = database.exec(
        `SELECT count(*), total(length(${quoted(column)})) FROM ${quoted(table)}`,
      )[0].values[0];
      checkCount(file.name, Number(rowCount), 'features');
      checkVertexBytes(file.name, Number(bytes));
      const { columns = [], values = [] } = database.exec(`SELECT * FROM ${quoted(table)}`).at(0) ?? {};
      const features = values.map((cells) => {
        const blob = cells[columns.findIndex((name) => name.toLowerCase() === column.toLowerCase())];
        const properties = Object.fromEntries(
          columns.flatMap((name, i) => (cells[i] instanceof Uint8Array ? [] : [[name, cells[i]]])),
        );
        return blob instanceof Uint8Array ? featureOf(blob, properties) : emptyFeature(properties);
      });
      const crs =
        Number(code) <= 0
          ? undefined
          : definition.includes('[')
            ? definition
            : `${authority.toUpperCase()}:${code}`;
      return { name: `${file.name} / ${table}`, crs, features };
    });
  } catch (error) {
    if (error instanceof Curved) return (await import('./gdal-vector')).read(file, beside);
    throw error;
  } finally {
    database.close();
  }
};
