import { fromArrayBuffer } from 'geotiff';
import { InputError } from '../../model/errors';
import { FILE_LIMITS } from '../limits';
import { georeferenceOf } from './geokeys';
import { type Raster, type Reader } from './layer';

const WINDOW_PIXELS = 4e6;

export const read: Reader = async ({ name, bytes }, beside) => {
  const whole = bytes.byteOffset === 0 && bytes.length === bytes.buffer.byteLength;
  const image = await (
    await fromArrayBuffer((whole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer)
  ).getImage();
  const width = image.getWidth();
  const height = image.getHeight();
  if (width * height > FILE_LIMITS.pixels)
    throw new InputError(
      `${name} has over ${FILE_LIMITS.pixels / 1e6} megapixels: crop it to the field, or export it more coarsely.`,
    );
  const blocks = async (kind: 'Offsets' | 'ByteCounts') =>
    Array.from(
      (await image.fileDirectory.loadValue(
        `${image.isTiled ? 'Tile' : 'Strip'}${kind}`,
      )) as ArrayLike<number>,
      Number,
    );
  const sizes = await blocks('ByteCounts');
  if ((await blocks('Offsets')).some((start, i) => start + sizes[i] > bytes.length))
    throw new InputError(`${name} is cut off: copy it again.`);
  const { place, crs } = await georeferenceOf(image, name, beside);
  const isPhoto = image.getSamplesPerPixel() >= 3 && image.getBitsPerSample() === 8;
  const stated = image.getGDALNoData();
  const raster: Raster = {
    width,
    height,
    isPhoto,
    noData:
      stated !== null && image.getSampleFormat() === 3 && image.getBitsPerSample() === 32
        ? Math.fround(stated)
        : stated,
    place,
    windowRows: image.getTileHeight() * Math.ceil(WINDOW_PIXELS / width / image.getTileHeight()),
    rows(first, end) {
      const options = { window: [0, first, width, end], interleave: true } as const;
      const window = [...options.window];
      const isColour = isPhoto && Number(image.fileDirectory.getValue('PhotometricInterpretation')) > 1;
      return isColour
        ? image.readRGB({ ...options, window })
        : image.readRasters({ ...options, window, samples: isPhoto ? [0, 1, 2] : [0] });
    },
  };
  const notes =
    !isPhoto && image.getSamplesPerPixel() > 1
      ? [`${name} has ${image.getSamplesPerPixel()} bands; the first was read.`]
      : [];
  return [{ name, crs, features: [], raster, notes }];
};
