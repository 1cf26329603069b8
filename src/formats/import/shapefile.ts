/** Shapefiles, by their index: an editor leaves stale records in the .shp, and marks deleted ones in the .dbf. */
import { indexBoxes } from '../../geometry/box-index';
import { minBy } from '../../geometry/math';
import { boxOf, polygonContains, signedArea } from '../../geometry/polygon';
import { InputError } from '../../model/errors';
import { checkCount, checkVertexBytes } from '../limits';
import { decoded, guessedText, type NamedBytes } from '../text';
import { readDbf } from './dbf';
import { emptyFeature, type Feature, type Properties, type Reader, type XY } from './layer';

const HEADER_BYTES = 100;
const MAGIC = 9994;
/** Types with a height or a measure are 10 or 20 more, and start alike. */
const TYPE = { none: 0, point: 1, line: 3, polygon: 5, points: 8 };
const MULTIPATCH = 31;

const viewOf = ({ bytes }: NamedBytes): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Shells run clockwise and holes the other way, but a hole that lies in no shell is a shell wound wrongly. */
function polygonsOf(rings: XY[][]): XY[][][] {
  if (rings.length < 2) return [rings];
  const [x0, y0] = rings[0][0];
  const parts = rings.map((ring) => {
    const points = ring.map(([x, y]) => ({ x: x - x0, y: y - y0 }));
    return { points, area: signedArea(points), polygon: [ring] };
  });
  const index = indexBoxes(parts.map(({ points }) => boxOf(points)));
  type Part = (typeof parts)[number];
  const shells = new Set<Part>();
  for (const part of parts.toSorted((a, b) => Math.abs(b.area) - Math.abs(a.area))) {
    // A hole may touch its shell, so several of its corners vote.
    const corners = [0, 1 / 3, 2 / 3].map(
      (share) => part.points[Math.floor(share * (part.points.length - 1))],
    );
    const around = index
      .search(boxOf(part.points))
      .map((i) => parts[i])
      .filter((other) => shells.has(other) && other.area * part.area < 0)
      .filter((other) => corners.filter((corner) => polygonContains([other.points], corner)).length >= 2);
    if (around.length > 0) minBy(around, ({ area }) => Math.abs(area)).polygon.push(part.polygon[0]);
    else shells.add(part);
  }
  return parts.filter((part) => shells.has(part)).map(({ polygon }) => polygon);
}

function featureAt(shp: DataView, at: number, properties?: Properties): Feature {
  const feature = emptyFeature(properties);
  const size = 2 * shp.getInt32(at + 4);
  if (size === 0) return feature;
  const record = new DataView(shp.buffer, shp.byteOffset + at + 8, Math.min(size, shp.byteLength - at - 8));
  const whole = (offset: number): number => record.getInt32(offset, true);
  const point = (offset: number): XY => [
    record.getFloat64(offset, true),
    record.getFloat64(offset + 8, true),
  ];
  function many<Item>(count: number, item: (i: number) => Item): Item[] {
    if (count < 0 || count > size) throw new Error('a record is longer than it says');
    return Array.from({ length: count }, (_, i) => item(i));
  }
  const type = whole(0) % 10;
  if (type === TYPE.none) return feature;
  if (type === TYPE.point) return { ...feature, points: [point(4)] };
  if (type === TYPE.points) return { ...feature, points: many(whole(36), (i) => point(40 + 16 * i)) };
  if (type !== TYPE.line && type !== TYPE.polygon) throw new Error('a record is of an unknown type');
  const starts = many(whole(36), (i) => whole(44 + 4 * i));
  const points = many(whole(40), (i) => point(44 + 4 * starts.length + 16 * i));
  if (starts.some((start, i) => start < (starts[i - 1] ?? 0)))
    throw new Error("a record's parts are out of order");
  const parts = starts
    .map((start, i) => points.slice(start, starts[i + 1]))
    .filter((part) => part.length > 0);
  return type === TYPE.line ? { ...feature, lines: parts } : { ...feature, polygons: polygonsOf(parts) };
}

function recordsOf(shp: DataView, name: string, shx?: NamedBytes): number[] {
  const offsets: number[] = [];
  const add = (offset: number): void => checkCount(name, offsets.push(offset), 'features');
  if (shx) {
    const index = viewOf(shx);
    if (index.byteLength < HEADER_BYTES || 2 * index.getInt32(24) > index.byteLength)
      throw new InputError(`${shx.name} is cut off: copy it again.`);
    for (let at = HEADER_BYTES; at + 8 <= 2 * index.getInt32(24); at += 8) add(2 * index.getInt32(at));
    if (new Set(offsets.filter(Boolean)).size < offsets.filter(Boolean).length)
      throw new Error('its .shx names a record twice');
  } else {
    const end = 2 * shp.getInt32(24);
    for (let at = HEADER_BYTES; at + 8 <= end; at += 8 + 2 * shp.getUint32(at + 4)) add(at);
  }
  return offsets;
}

export const read: Reader = async (file, beside) => {
  const { name } = file;
  const shp = viewOf(file);
  if (shp.byteLength < HEADER_BYTES || shp.getInt32(0) !== MAGIC)
    throw new InputError(`${name} is not a shapefile: export it again.`);
  if (2 * shp.getInt32(24) > shp.byteLength) throw new InputError(`${name} is cut off: copy it again.`);
  checkVertexBytes(name, shp.byteLength);
  if (shp.getInt32(32, true) === MULTIPATCH) return (await import('./gdal-vector')).read(file, beside);
  const [dbf, shx, prj, cpg] = ['.dbf', '.shx', '.prj', '.cpg'].map(beside);
  const table = dbf && readDbf(dbf, cpg);
  const records = recordsOf(shp, name, shx);
  if (table && !shx && table.rows.length !== records.length)
    throw new InputError(
      `${name} has ${records.length} shapes and ${table.rows.length} rows, as after an edit: add its .shx.`,
    );
  const features = records.flatMap((at, i) => {
    if (table && i < table.rows.length && !table.rows[i]) return [];
    return at === 0 ? emptyFeature() : featureAt(shp, at, table?.rows[i]);
  });
  const doubt = table?.isTextGuessed ? guessedText(dbf!.name) : undefined;
  const deleted = records.length - features.length;
  const notes = [
    ...(doubt?.notes ?? []),
    ...(table
      ? []
      : [`${name} came without its .dbf, so it has no attributes, and any rates in it are lost.`]),
    ...(table && table.rows.length < records.length
      ? [`${name} has more shapes than its .dbf has rows.`]
      : []),
    ...(deleted > 0 ? [`${deleted} records of ${name} are marked as deleted, and were left out.`] : []),
  ];
  return [{ name, crs: prj && (decoded(prj).trim() || undefined), features, ...doubt, notes }];
};
