/** Ordinary GeoTIFFs, with no download. Those that the light library reads wrongly, or not at all, go to GDAL. */
import { fromArrayBuffer, type GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { decoded } from '../text';
import { blockTable, checkWhole } from '../tiff-blocks';
import { georeferenceOf, type Keys } from './geokeys';
import { endingOf, type Band, type Beside, type Layer, type Raster, type Reader } from './layer';
import { checkPixels, rasterLayer, windowRowsOf } from './raster';

const COMPRESSION = { none: 1, lzw: 5, jpeg: 7, deflate: 8, packBits: 32773, zip: 32946, zstd: 50000 };
const LERC = 34887;
const WEBP = 50001;
const FLOAT = 3;
const MASK_FLAG = 4;
const PALETTE = 3;
const MOST_OVERVIEWS = 64;
const HEIGHT_UNITS: Record<string, string | undefined> = {
  9001: 'metre',
  9002: 'foot',
  9003: 'US survey foot',
};

type TagName = 'Compression' | 'Predictor' | 'PhotometricInterpretation' | 'NewSubfileType';
const numberTag = async (image: GeoTIFFImage, tag: TagName): Promise<number> =>
  Number((await image.fileDirectory.loadValue(tag)) ?? 0);

async function canDecode(image: GeoTIFFImage): Promise<boolean> {
  const compression = (await numberTag(image, 'Compression')) || COMPRESSION.none;
  const bits = image.getBitsPerSample();
  const isFloat = image.getSampleFormat() === FLOAT;
  const isPredicted = (await numberTag(image, 'Predictor')) > 1;
  const isSparse = (await blockTable(image, 'ByteCounts')).includes(0);
  return (
    (Object.values(COMPRESSION).includes(compression) ||
      compression === LERC ||
      (compression === WEBP && 'createImageBitmap' in globalThis)) &&
    image.getSampleFormat() <= FLOAT &&
    (bits <= 32 || (isFloat && !isPredicted)) &&
    (image.littleEndian || bits === 8 || !isPredicted) &&
    !(isSparse && (isFloat || !image.littleEndian))
  );
}

/** The internal mask, which comes among the overviews. */
async function maskOf(tiff: GeoTIFF, main: GeoTIFFImage): Promise<GeoTIFFImage | undefined> {
  for (let i = 1; i < MOST_OVERVIEWS; i++) {
    const image = await tiff.getImage(i).catch(() => undefined);
    if (!image) break;
    if ((await numberTag(image, 'NewSubfileType')) & MASK_FLAG && image.getWidth() === main.getWidth())
      return image;
  }
  return undefined;
}

async function bandOf(image: GeoTIFFImage, sample: number): Promise<Band> {
  const items = ((await image.getGDALMetadata(sample)) ?? {}) as Record<string, string | undefined>;
  const noData = await image.fileDirectory.loadValue('GDAL_NODATA');
  const { VerticalUnitsGeoKey: unit, VerticalCSTypeGeoKey: system } = (image.getGeoKeys() ?? {}) as Keys;
  return {
    name: items.DESCRIPTION,
    noData: noData ? parseFloat(noData) : undefined,
    scale: Number(items.SCALE ?? 1),
    offset: Number(items.OFFSET ?? 0),
    unit:
      items.UNITTYPE ??
      (unit ? (HEIGHT_UNITS[unit] ?? `EPSG:${unit}`) : system ? `EPSG:${system}` : undefined),
    isFloat32: image.getSampleFormat(sample) === FLOAT && image.getBitsPerSample(sample) === 32,
  };
}

async function lightLayer(
  image: GeoTIFFImage,
  mask: GeoTIFFImage | undefined,
  name: string,
  beside: Beside,
): Promise<Layer> {
  const width = image.getWidth();
  if ((await numberTag(image, 'Compression')) === LERC) await (await import('./lerc')).keepLercHoles();
  const { place, crs } = await georeferenceOf(image, name, beside);
  const samples = [...Array(image.getSamplesPerPixel()).keys()];
  const extras = [(await image.fileDirectory.loadValue('ExtraSamples')) ?? []].flatMap((kinds) =>
    typeof kinds === 'number' ? [kinds] : Array.from(kinds as ArrayLike<number>),
  );
  const alphas = samples.filter(
    (sample) => sample > 0 && extras[sample - samples.length + extras.length] > 0,
  );
  const data = samples.filter((sample) => !alphas.includes(sample));
  const needsConverting = (await numberTag(image, 'PhotometricInterpretation')) > PALETTE;
  const raster: Raster = {
    width,
    height: image.getHeight(),
    bands: await Promise.all(data.map((sample) => bandOf(image, sample))),
    place,
    windowRows: windowRowsOf(width, image.getTileHeight()),
    async rows(first, end, bands) {
      const window = [0, first, width, end];
      const masks = mask ? [(await mask.readRasters({ window, samples: [0] }))[0]] : [];
      if (needsConverting) {
        const colours = (await image.readRGB({ window, interleave: false })) as ArrayLike<number>[];
        return { planes: bands.map((band) => colours[band]), masks };
      }
      const planes = await image.readRasters({
        window,
        samples: [...bands.map((band) => data[band]), ...alphas],
      });
      return { planes: planes.slice(0, bands.length), masks: [...masks, ...planes.slice(bands.length)] };
    },
  };
  const isLossy = (await numberTag(image, 'Compression')) === COMPRESSION.jpeg;
  return rasterLayer({ name, crs, raster }, image.getBitsPerSample() === 8, isLossy);
}

export const read: Reader = async (file, beside) => {
  const { name, bytes } = file;
  const byGdal = async (): Promise<Layer[]> => (await import('./gdal-raster')).read(file, beside);
  // Some other picture, under this ending.
  if (bytes[0] !== bytes[1]) return byGdal();
  const whole = bytes.byteOffset === 0 && bytes.length === bytes.buffer.byteLength;
  const tiff = await fromArrayBuffer((whole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer);
  // Tags that the package leaves for later are read as little-endian, whatever the file is.
  tiff.parser.eager = !tiff.littleEndian;
  const image = await tiff.getImage();
  checkPixels(name, image.getWidth(), image.getHeight());
  await checkWhole(image, name, bytes.length);
  const mask = await maskOf(tiff, image);
  if (!(await canDecode(image)) || (mask && !(await canDecode(mask)))) return byGdal();
  const aux = beside(`${endingOf(name)}.aux.xml`);
  const amends = aux ? decoded(aux) : '';
  if (/<(SRS|GeoTransform)/.test(amends)) return byGdal();
  const layer = await lightLayer(image, mask, name, beside);
  // QGIS leaves a side file of statistics beside every file that it opens, and a backdrop does no harm without its mask.
  const isAmended =
    /<(NoData|Scale|Offset|UnitType|ColorInterp|Description)/.test(amends) || beside(`${endingOf(name)}.msk`);
  return isAmended && layer.raster!.look !== 'photo' ? byGdal() : [layer];
};
