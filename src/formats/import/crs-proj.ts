/** Any coordinate system, by PROJ, with the accuracy that the EPSG register gives its datum shift. */
import type { GdalModule } from 'gdal3.js/build/package/gdal3WebAssembly.js';
import { sum } from '../../geometry/math';
import { wrapDegrees, type LonLat } from '../../geometry/plane';
import { InputError } from '../../model/errors';
import { call, handOver, infoOf, loadGdal, logOf, openDataset } from './gdal';
import { WGS84, type Shift, type Transform, type XY } from './layer';

/** Easting or longitude first, as files are, whatever the register says. */
const TRADITIONAL_ORDER = 0;
const LONGEST_WKT = 20_000;

function systemOf(gdal: GdalModule, text: string): number | undefined {
  // Any other text could be taken for the name of a file.
  if (!/^(EPSG|ESRI|IGNF):[\w+]+$|^\w+\s*\[/i.test(text) || text.length > LONGEST_WKT) return undefined;
  const system = call(gdal, 'OSRNewSpatialReference', 0);
  if (call(gdal, 'OSRSetFromUserInput', system, text) !== 0) return undefined;
  call(gdal, 'OSRSetAxisMappingStrategy', system, TRADITIONAL_ORDER);
  return system;
}

function wktOf(gdal: GdalModule, system: number): string {
  const slot = gdal._malloc(4);
  call(gdal, 'OSRExportToWkt', system, slot);
  const wkt = gdal.UTF8ToString(gdal.HEAPU32[slot / 4]);
  for (const pointer of [gdal.HEAPU32[slot / 4], slot]) gdal._free(pointer);
  return wkt;
}

/** A .prj as GDAL reads it beside a shapefile: in any of ESRI's dialects, and matched with the register. */
function prjAsWkt(gdal: GdalModule, prj: string): string | undefined {
  const header = new DataView(new ArrayBuffer(100));
  header.setInt32(0, 9994);
  header.setInt32(24, 50);
  header.setInt32(28, 1000, true);
  header.setInt32(32, 1, true);
  const path = handOver(gdal, [
    { name: '.shp', bytes: new Uint8Array(header.buffer) },
    { name: '.shx', bytes: new Uint8Array(header.buffer) },
    { name: '.prj', bytes: new TextEncoder().encode(prj) },
  ]);
  const dataset = openDataset(gdal, path, ['ESRI Shapefile']);
  type Info = { layers: { geometryFields: { coordinateSystem?: { wkt: string } }[] }[] };
  const { layers } = infoOf<Info>(gdal, 'GDALVectorInfo', dataset);
  call(gdal, 'GDALClose', dataset);
  return layers[0].geometryFields[0].coordinateSystem?.wkt;
}

interface Rated {
  accuracy: number | null;
  south: number;
  north: number;
  west: number;
  east: number;
}

const registers = new WeakMap<GdalModule, number>();

function fromRegister<Row>(gdal: GdalModule, query: string): Row[] {
  if (!registers.has(gdal)) registers.set(gdal, openDataset(gdal, '/usr/share/proj/proj.db', ['SQLite']));
  type Info = { layers: { features: { properties: Row }[] }[] };
  const { layers } = infoOf<Info>(gdal, 'GDALVectorInfo', registers.get(gdal)!, ['-features', '-sql', query]);
  return layers[0].features.map(({ properties }) => properties);
}

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;
/** The register's figure for a shift that it cannot rate. */
const UNRATED_M = 999;
const isRated = (accuracy: number | null): accuracy is number => accuracy !== null && accuracy < UNRATED_M;

/** PROJ names an operation by its steps, such as "Inverse of RD New + Amersfoort to WGS 84 (4)". */
function shiftNamed(gdal: GdalModule, operation: string): Shift {
  if (/ballpark/i.test(operation)) return 'none';
  const steps = operation.split(' + ').map((step) => quoted(step.replace(/^Inverse of /, '')));
  const accuracies = fromRegister<Pick<Rated, 'accuracy'>>(
    gdal,
    `SELECT max(accuracy) * 1.0 AS accuracy FROM coordinate_operation_view WHERE name IN (${steps.join()}) GROUP BY name`,
  ).map(({ accuracy }) => accuracy);
  return accuracies.length > 0 && accuracies.every(isRated) ? sum(accuracies, (metres) => metres) : 'unrated';
}

/** With only one way to shift, PROJ names none; it is then the one that the register has for the datum. */
function onlyShift(gdal: GdalModule, wkt: string, [lon, lat]: LonLat): Shift {
  const datum = /\b(?:DATUM|ENSEMBLE)\["([^"]*?)(?: ensemble)?"/.exec(wkt)?.[1] ?? '';
  if (wkt.startsWith('BOUNDCRS') && /"[XYZ]-axis translation",-?[0.]*[1-9]/.test(wkt)) return 'unrated';
  if (datum === 'World Geodetic System 1984') return 0;
  const here = fromRegister<Rated>(
    gdal,
    `SELECT o.accuracy, south_lat AS south, north_lat AS north, west_lon AS west, east_lon AS east
     FROM geodetic_datum d
     JOIN geodetic_crs c ON (c.datum_auth_name, c.datum_code) = (d.auth_name, d.code)
     JOIN helmert_transformation_table o ON (o.source_crs_auth_name, o.source_crs_code) = (c.auth_name, c.code)
     JOIN usage u ON (u.object_table_name, u.object_auth_name, u.object_code) = ('helmert_transformation', o.auth_name, o.code)
     JOIN extent e ON (e.auth_name, e.code) = (u.extent_auth_name, u.extent_code)
     WHERE d.name IN (${quoted(datum)}, ${quoted(`${datum} ensemble`)}) AND o.target_crs_code = 4326 AND NOT o.deprecated`,
  )
    .filter(({ south, north }) => lat >= south && lat <= north)
    .filter(({ west, east }) => (west <= east ? lon >= west && lon <= east : lon >= west || lon <= east))
    .map(({ accuracy }) => accuracy);
  if (here.length === 0) return 'none';
  // PROJ prefers a shift that is rated.
  return here.some(isRated) ? Math.max(...here.filter(isRated)) : 'unrated';
}

/** The function, and the name of the operation that it last used, where it has a choice. */
function converter(gdal: GdalModule, from: number, to: number) {
  const handle = call(gdal, 'OCTNewCoordinateTransformation', from, to);
  if (!handle) return undefined;
  const slot = gdal._malloc(16);
  let operation: string | undefined;
  function convert([x, y]: XY): XY {
    gdal.HEAPF64[slot / 8] = x;
    gdal.HEAPF64[slot / 8 + 1] = y;
    let isDone = false;
    for (const line of logOf(() => (isDone = gdal._OCTTransform(handle, 1, slot, slot + 8, 0) !== 0)))
      operation = /Using coordinate operation (.*)/.exec(line)?.[1] ?? operation;
    return isDone ? [gdal.HEAPF64[slot / 8], gdal.HEAPF64[slot / 8 + 1]] : [NaN, NaN];
  }
  return { convert, operation: () => operation };
}

/** The dialog asks again at every change, and PROJ takes a good part of a second to choose. */
const made = new Map<string, Transform>();
const MOST_KEPT = 50;

export async function projTransform(crs: string, name: string): Promise<Transform> {
  const gdal = await loadGdal(name);
  if (made.has(crs)) return made.get(crs)!;
  const isPrj = /^(PROJCS|GEOGCS|Projection\s)/i.test(crs) && !/AUTHORITY\[[^\]]*\]\s*\]$/.test(crs);
  // People say EPSG for ESRI's codes too.
  const system =
    systemOf(gdal, (isPrj && prjAsWkt(gdal, crs)) || crs) ??
    systemOf(gdal, crs.replace(/^EPSG(?=:\d{5,6}$)/, 'ESRI'));
  const wkt = system ? wktOf(gdal, system) : '';
  const degrees = systemOf(gdal, WGS84)!;
  const forward = system && /(PROJ|GEOG)CRS/.test(wkt) && converter(gdal, system, degrees);
  if (!forward)
    throw new InputError(
      `The coordinate system of ${name} (${crs.slice(0, 40)}) is ${system ? 'not one that can be placed on the Earth' : 'not known'}: export the file in WGS 84, or give another EPSG code.`,
    );
  let back: ReturnType<typeof converter>;
  const transform: Transform = {
    toDegrees(position) {
      const [lon, lat] = forward.convert(position);
      return [Math.abs(lon) <= 360 ? wrapDegrees(lon) : NaN, lat];
    },
    fromDegrees: (position) => (back ??= converter(gdal, degrees, system))?.convert(position) ?? [NaN, NaN],
    shiftAt(position) {
      const at = forward.convert(position);
      const operation = forward.operation();
      return operation ? shiftNamed(gdal, operation) : onlyShift(gdal, wkt, at);
    },
  };
  if (made.size >= MOST_KEPT) made.clear();
  made.set(crs, transform);
  return transform;
}
