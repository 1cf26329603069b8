/** One image of a TIFF, as tiles or strips that are decoded on demand and kept for a while. */
import { getDecoder, type BaseDecoder, type GeoTIFFImage, type TypedArray } from 'geotiff';
import { recentValues } from '../../model/recent';
import { LzwDecoder } from './lzw';

const LZW = 5;
/** Holds the tiles under a line of windows across a wide picture, so that few are decoded twice. */
const KEPT_BYTES = 192e6;

export interface Blocks {
  width: number;
  height: number;
  blockWidth: number;
  blockHeight: number;
  /** From one pixel of a band to the next, in a block's values. */
  stride: number;
  /** The block that holds a band, and where in it the band's first value is. */
  at(column: number, row: number, band: number): Promise<{ values: TypedArray; first: number }>;
}

const strideOf = (image: GeoTIFFImage): number =>
  image.planarConfiguration === 1 ? image.getSamplesPerPixel() : 1;

export const blockBytesOf = (image: GeoTIFFImage): number =>
  image.getTileHeight() * Math.ceil((image.getTileWidth() * strideOf(image) * image.getBitsPerSample()) / 8);

async function decoderOf(image: GeoTIFFImage): Promise<BaseDecoder> {
  const tags = image.fileDirectory;
  const compression = tags.getValue('Compression') ?? 1;
  const parameters = {
    tileWidth: image.getTileWidth(),
    tileHeight: image.getTileHeight(),
    planarConfiguration: image.planarConfiguration,
    bitsPerSample: Array.from({ length: image.getSamplesPerPixel() }, (_, band) =>
      image.getBitsPerSample(band),
    ),
    predictor: Number((await tags.loadValue('Predictor')) ?? 1),
    JPEGTables: await tags.loadValue('JPEGTables'),
    LercParameters: (await tags.loadValue('LercParameters')) as unknown,
  };
  if (compression !== LZW) return getDecoder(compression, parameters);
  const decoder = new LzwDecoder(parameters);
  decoder.blockBytes = blockBytesOf(image);
  return decoder;
}

/** The package undoes a predictor in this machine's byte order, so big-endian values are turned first. */
function turningBytes(decoder: BaseDecoder, size: number): void {
  const decodeBlock = decoder.decodeBlock.bind(decoder);
  decoder.decodeBlock = async (buffer) => {
    const bytes = new Uint8Array(await decodeBlock(buffer));
    for (let i = 0; i < bytes.length; i += size) bytes.subarray(i, i + size).reverse();
    return bytes.buffer;
  };
}

/** `leastKeptRows` are kept whatever they take, since every window of a line needs all of its strips. */
export async function blocksOf(image: GeoTIFFImage, leastKeptRows = 1200): Promise<Blocks> {
  const decoder = await decoderOf(image);
  const FLOAT_PREDICTOR = 3;
  if (!image.littleEndian && image.getBitsPerSample() > 8 && decoder.parameters.predictor !== FLOAT_PREDICTOR)
    turningBytes(decoder, image.getSampleByteSize(0));
  const stride = strideOf(image);
  const planes = image.getSamplesPerPixel() / stride;
  const mostKept = Math.max(
    KEPT_BYTES / blockBytesOf(image),
    planes * (image.isTiled ? 4 : 1 + leastKeptRows / image.getTileHeight()),
  );
  const kept = recentValues<Promise<TypedArray>>(mostKept);
  const decode = async (column: number, row: number, plane: number): Promise<TypedArray> =>
    image.getArrayForSample(plane, (await image.getTileOrStrip(column, row, plane, decoder)).data);
  return {
    width: image.getWidth(),
    height: image.getHeight(),
    blockWidth: image.getTileWidth(),
    blockHeight: image.getTileHeight(),
    stride,
    async at(column, row, band) {
      const plane = planes > 1 ? band : 0;
      const values = kept(`${column} ${row} ${plane}`, () => decode(column, row, plane));
      return { values: await values, first: band - plane };
    },
  };
}
