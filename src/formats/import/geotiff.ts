import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff';
import { InputError } from '../../model/errors';
import { FILE_LIMITS } from '../limits';
import { decoded, type NamedBytes } from '../text';
import { numberOf, type Raster, type Reader } from './layer';

const WINDOW_PIXELS = 4e6;
const USER_DEFINED = 32767;
type Keys = Partial<Record<string, number | string>>;

/** x = a + b column + c row, y = d + e column + f row, from the tags or a world file. */
function affineOf(image: GeoTIFFImage, keys: Keys, world?: NamedBytes): number[] | undefined {
  const tag = (name: 'ModelTransformation' | 'ModelTiepoint' | 'ModelPixelScale') =>
    image.fileDirectory.getValue(name);
  const m = tag('ModelTransformation');
  const tie = tag('ModelTiepoint');
  const scale = tag('ModelPixelScale');
  const fromCentres = ([a, b, c, d, e, f]: number[]): number[] => [
    a - (b + c) / 2,
    b,
    c,
    d - (e + f) / 2,
    e,
    f,
  ];
  const tagged = m
    ? [m[3], m[0], m[1], m[7], m[4], m[5]]
    : tie && scale && [tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * scale[1], 0, -scale[1]];
  if (tagged) return keys.GTRasterTypeGeoKey === 2 ? fromCentres(tagged) : tagged;
  const w = world && decoded(world).trim().split(/\s+/).map(numberOf);
  return w && fromCentres([w[4], w[0], w[2], w[5], w[1], w[3]]);
}

function crsOf(keys: Keys): string | undefined {
  const known = (code: unknown): code is number =>
    typeof code === 'number' && code > 0 && code !== USER_DEFINED;
  const {
    ProjectedCSTypeGeoKey: projected,
    GeographicTypeGeoKey: geographic,
    GTModelTypeGeoKey: model,
  } = keys;
  if (known(projected)) return `EPSG:${projected}`;
  if (model === 2 && known(geographic)) return `EPSG:${geographic}`;
  // Spelt out in parts: projections 160nn and 161nn are UTM zones, and a datum's code is 2000 above its system's.
  const {
    ProjectionGeoKey: projection,
    GeogGeodeticDatumGeoKey: datum,
    ProjLinearUnitsGeoKey: unit = 9001,
  } = keys;
  const base = known(geographic) ? geographic : known(datum) ? datum - 2000 : undefined;
  if (base && known(projection) && projection > 16000 && projection <= 16160 && unit === 9001)
    return `UTM ${projection % 100}${projection > 16100 ? 'S' : 'N'} on EPSG:${base}`;
  return Object.values(keys)
    .map((value) => /ESRI PE String = (.*\])/s.exec(String(value))?.[1])
    .find(Boolean);
}

export const read: Reader = async ({ name, bytes }, beside) => {
  const whole = bytes.byteOffset === 0 && bytes.length === bytes.buffer.byteLength;
  const image = await (
    await fromArrayBuffer((whole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer)
  ).getImage();
  const width = image.getWidth();
  const height = image.getHeight();
  const keys = (image.getGeoKeys() ?? {}) as Keys;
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
  const affine = affineOf(image, keys, beside('.tfw') ?? beside('.tifw') ?? beside('.wld'));
  if (!affine?.every(Number.isFinite))
    throw new InputError(
      `${name} has no georeference: export it as a GeoTIFF, or add its world file (.tfw).`,
    );
  const [a, b, c, d, e, f] = affine;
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
    place: (column, row) => [a + b * column + c * row, d + e * column + f * row],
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
  const prj = beside('.prj');
  const notes =
    !isPhoto && image.getSamplesPerPixel() > 1
      ? [`${name} has ${image.getSamplesPerPixel()} bands; the first was read.`]
      : [];
  return [{ name, crs: crsOf(keys) ?? (prj && decoded(prj)), features: [], raster, notes }];
};
