/** Writes TIFF files: classic, little-endian, with one image in tiles or strips that are already packed. */

export type Tags = Record<number, string | Uint16Array | Uint32Array | Float64Array>;

export const TAG = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  stripOffsets: 273,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  sampleFormat: 339,
  pixelScale: 33550,
  tiePoint: 33922,
  transformation: 34264,
  geoKeys: 34735,
  geoDoubles: 34736,
  geoText: 34737,
  noData: 42113,
} as const;
export const DEFLATE = 8;

/** The TIFF type for each size of value: text, short, long and double. */
const TYPES: Record<number, number> = { 1: 2, 2: 3, 4: 4, 8: 12 };

/** Everything that goes before the blocks, which have these sizes and follow it in order. */
export function tiffHead(tags: Tags, blockSizes: number[]): Uint8Array<ArrayBuffer> {
  const offsets = new Uint32Array(blockSizes.length);
  const isTiled = TAG.tileWidth in tags;
  // Whole-number keys come out in rising order, as TIFF wants them.
  const entries = Object.entries({
    ...tags,
    [isTiled ? TAG.tileOffsets : TAG.stripOffsets]: offsets,
    [isTiled ? TAG.tileByteCounts : TAG.stripByteCounts]: Uint32Array.from(blockSizes),
  }).map(([id, values]) => ({
    id: Number(id),
    values:
      typeof values === 'string' ? new TextEncoder().encode(`${values.replace(/[^ -~]/g, ' ')}\0`) : values,
  }));
  const room = ({ byteLength }: ArrayBufferView): number =>
    byteLength <= 4 ? 0 : byteLength + (byteLength % 2);
  let next = 14 + 12 * entries.length;
  const head = new Uint8Array(entries.reduce((size, { values }) => size + room(values), next));
  blockSizes.reduce((offset, size, i) => (offsets[i] = offset) + size, head.length);

  const view = new DataView(head.buffer);
  head.set([0x49, 0x49, 42, 0, 8, 0, 0, 0, entries.length, 0]);
  entries.forEach(({ id, values }, i) => {
    const at = 10 + 12 * i;
    view.setUint16(at, id, true);
    view.setUint16(at + 2, TYPES[values.BYTES_PER_ELEMENT], true);
    view.setUint32(at + 4, values.length, true);
    if (room(values)) view.setUint32(at + 8, next, true);
    head.set(new Uint8Array(values.buffer), room(values) ? next : at + 8);
    next += room(values);
  });
  return head;
}

export function tiffOf(tags: Tags, blocks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const sizes = blocks.map(({ length }) => length);
  const parts = [tiffHead(tags, sizes), ...blocks];
  const file = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  parts.reduce((offset, part) => (file.set(part, offset), offset + part.length), 0);
  return file;
}

/** The tags that put pixel corners at `place`. Few programs read a matrix, so only a turned picture gets one. */
export function placeTags(place: (column: number, row: number) => number[]): Tags {
  // Over many pixels, since the difference across one loses digits.
  const FAR = 1024;
  const [x, y] = place(0, 0);
  const [a, d] = place(FAR, 0).map((value, i) => (value - [x, y][i]) / FAR);
  const [b, e] = place(0, FAR).map((value, i) => (value - [x, y][i]) / FAR);
  return b === 0 && d === 0 && e < 0
    ? { [TAG.pixelScale]: Float64Array.of(a, -e, 0), [TAG.tiePoint]: Float64Array.of(0, 0, 0, x, y, 0) }
    : { [TAG.transformation]: Float64Array.of(a, b, 0, x, d, e, 0, y, 0, 0, 0, 0, 0, 0, 0, 1) };
}

/** The keys for a system's EPSG code. */
export function codeTags(code: number, isInDegrees: boolean): Tags {
  const system = isInDegrees ? [1024, 0, 1, 2, 2048, 0, 1, code] : [1024, 0, 1, 1, 3072, 0, 1, code];
  return { [TAG.geoKeys]: Uint16Array.of(1, 1, 0, 2, ...system) };
}
