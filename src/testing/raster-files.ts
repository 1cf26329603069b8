/** TIFFs and PNGs of our own making, with any tags. */
import { zlibSync } from 'fflate';
import { crc32 } from 'node:zlib';

const TYPES = { Uint8Array: 2, Uint16Array: 3, Uint32Array: 4, Float64Array: 12 };
const shorts = (...values) => Uint16Array.from(values);
const ascii = (text) => new TextEncoder().encode(`${text}\0`);

function keyTags(keys) {
  const doubles = [];
  const entries = Object.entries(keys).flatMap(([id, value]) =>
    Array.isArray(value) ? [+id, 34736, 1, doubles.push(value[0]) - 1] : [+id, 0, 1, value],
  );
  return {
    34735: shorts(1, 1, 0, entries.length / 4, ...entries),
    ...(doubles.length > 0 && { 34736: Float64Array.from(doubles) }),
  };
}

function imageTags(values, side, extra) {
  const bands = values.length / side ** 2;
  const each = (value) => shorts(...Array(bands).fill(value));
  const format = /Float/.test(values.constructor.name) ? 3 : /Uint/.test(values.constructor.name) ? 1 : 2;
  return {
    ...{ 256: shorts(side), 257: shorts(side), 258: each(8 * values.BYTES_PER_ELEMENT), 259: shorts(1) },
    ...{ 262: shorts(bands === 3 && values.BYTES_PER_ELEMENT === 1 ? 2 : 1), 277: shorts(bands) },
    ...{ 278: shorts(side), 279: Uint32Array.of(values.byteLength), 284: shorts(1), 339: each(format) },
    ...extra,
  };
}

/**
 * A square of pixels of one unit, interleaved. In `keys`, a number in a list is a double.
 * `mask` is a byte for each pixel, and `items` are GDAL's own for the first band.
 */
export function tiff(
  values,
  { side = 20, corner = [500_010, 5_538_650], keys = { 1024: 1, 3072: 32632 }, ...more } = {},
) {
  const { noData, items, mask, tags, pixel = 1 } = more;
  const metadata = Object.entries(items ?? {}).map(
    ([name, value]) => `<Item name="${name}" sample="0" role="${name.toLowerCase()}">${value}</Item>`,
  );
  const main = imageTags(values, side, {
    33550: Float64Array.of(pixel, pixel, 0),
    33922: Float64Array.of(0, 0, 0, ...corner, 0),
    ...keyTags(keys),
    ...(items && { 42112: ascii(`<GDALMetadata>${metadata.join('')}</GDALMetadata>`) }),
    ...(noData !== undefined && { 42113: ascii(noData) }),
    ...tags,
  });
  const images = [
    [values, main],
    ...(mask ? [[mask, imageTags(mask, side, { 254: Uint32Array.of(4), 262: shorts(4) })]] : []),
  ];
  const file = Buffer.alloc(4096 + 2 * values.byteLength + (mask?.length ?? 0));
  file.write('II*');
  let end = 8;
  let link = 4;
  const append = (list) => {
    file.set(new Uint8Array(list.buffer), end);
    return (end += list.byteLength) - list.byteLength;
  };
  for (const [pixels, own] of images) {
    const entries = Object.entries({ ...own, 273: Uint32Array.of(append(pixels)) });
    const start = end;
    file.writeUInt32LE(start, link);
    file.writeUInt16LE(entries.length, start);
    link = start + 2 + 12 * entries.length;
    end = link + 4;
    for (const [i, [id, list]] of entries.entries()) {
      const at = start + 2 + 12 * i;
      file.writeUInt16LE(+id, at);
      file.writeUInt16LE(TYPES[list.constructor.name], at + 2);
      file.writeUInt32LE(list.length, at + 4);
      if (list.byteLength <= 4) file.set(new Uint8Array(list.buffer), at + 8);
      else file.writeUInt32LE(append(list), at + 8);
    }
  }
  return new Uint8Array(file);
}

/** Shades of grey. */
export function png(values, side = 20) {
  const whole = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
  const chunk = (name, data) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([whole(data.length), body, whole(crc32(body))]);
  };
  const rows = Array.from({ length: side }, (_, row) => [
    0,
    ...values.subarray(row * side, (row + 1) * side),
  ]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([whole(side), whole(side), Buffer.from([8, 0, 0, 0, 0])])),
    chunk('IDAT', zlibSync(Uint8Array.from(rows.flat()))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** 20 pixels square: a weed of 4 by 5 in the corner, a collar on the right, and crop elsewhere. Each may be a list of bands. */
export const scene = (Kind, { weed, crop, collar = crop }) =>
  Kind.from(
    Array.from({ length: 400 }, (_, i) =>
      i % 20 < 4 && i < 100 ? weed : i % 20 >= 15 ? collar : crop,
    ).flat(),
  );
