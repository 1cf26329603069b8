/** Opens a GeoTIFF orthomosaic of any size. Only its tags are read here; pixels are read when they are asked for. */
import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { BAND_NAMES, type Band, type Picture } from '../../detect/model';
import { InputError, refusal } from '../../model/errors';
import { FILE_LIMITS } from '../limits';
import type { ByteSource, NamedBytes } from '../text';
import { checkWhole } from '../tiff-blocks';
import { blockBytesOf, blocksOf } from './blocks';
import { planesOf, type Storage } from './pixels';
import { placingOf, type Placed } from './placing';

export interface Orthomosaic extends Picture, Placed {
  /** As the file names them, or else red, green and blue. */
  bands: Band[];
  /** Whether the file has more bands than those three, and does not say what they are. */
  areBandsGuessed: boolean;
  isInBytes: boolean;
}

export interface Opening {
  /** Its world file and .prj, if it needs them. */
  sides?: NamedBytes[];
  /** For a picture that states no coordinate system, or a wrong one. */
  crs?: string;
}

const YCBCR = 6;
const JPEG = 7;
const FULL_SIZE_MASK = 4;
/** The kinds of extra sample that are transparency. */
const ALPHAS = [1, 2];

/** Whatever goes wrong inside the TIFF reader is the file's fault. */
async function orDamaged<Result>(name: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal(
      'unreadable-picture',
      `${name} cannot be read as a GeoTIFF: copy it again, or export it as one with LZW, Deflate or JPEG compression.`,
    );
  }
}

function tiffIn(source: ByteSource): Promise<GeoTIFF> {
  const fetchSlice = async ({ offset, length }: { offset: number; length: number }) => ({
    offset,
    length,
    data: await source.slice(offset, Math.min(source.size, offset + length)).arrayBuffer(),
  });
  return GeoTIFF.fromSource({
    fileSize: source.size,
    fetchSlice,
    fetch: (slices) => Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data)),
    close: () => Promise.resolve(),
  });
}

async function checkSize(image: GeoTIFFImage, { name, size }: ByteSource): Promise<void> {
  if (image.getWidth() * image.getHeight() > FILE_LIMITS.orthomosaicPixels)
    throw refusal(
      'too-large',
      `${name} has over ${FILE_LIMITS.orthomosaicPixels / 1e9} gigapixels: crop it to the field.`,
    );
  if (blockBytesOf(image) > FILE_LIMITS.blockBytes)
    throw refusal(
      'too-large',
      `${name} is stored in pieces too large to read: export it as a tiled GeoTIFF.`,
    );
  await checkWhole(image, name, size);
}

/** GDAL keeps the transparency of a JPEG picture in an image of its own. */
async function maskIn(tiff: GeoTIFF): Promise<Storage['opacity']> {
  for (let i = 1; i < (await tiff.getImageCount()); i++) {
    const image = await tiff.getImage(i);
    if (image.fileDirectory.getValue('NewSubfileType') === FULL_SIZE_MASK)
      return { blocks: await blocksOf(image), band: 0 };
  }
  return undefined;
}

async function namedBands(image: GeoTIFFImage): Promise<Band[]> {
  const bands: Band[] = [];
  for (let band = 0; band < image.getSamplesPerPixel(); band++) {
    const said = String((await image.getGDALMetadata(band))?.DESCRIPTION);
    const word = said
      .toLowerCase()
      .replace(/[^a-z]/g, '')
      .replace(/^near(infrared|ir)$/, 'nir');
    bands.push(BAND_NAMES.find((name) => name === word && !bands.includes(name)) ?? '-');
  }
  return bands;
}

export function openOrthomosaic(source: ByteSource, { sides = [], crs }: Opening = {}): Promise<Orthomosaic> {
  const { name } = source;
  return orDamaged(name, async () => {
    const tiff = await tiffIn(source);
    // Tags that the package leaves for later are read as little-endian, whatever the file is.
    tiff.parser.eager = !tiff.littleEndian;
    const image = await tiff.getImage();
    await checkSize(image, source);
    const beside = (ending: string) => sides.find((side) => side.name.toLowerCase().endsWith(ending));
    const placing = await placingOf(image, name, beside, crs);

    const tags = image.fileDirectory;
    const bandCount = image.getSamplesPerPixel();
    const extras = Array.from(((await tags.loadValue('ExtraSamples')) ?? []) as ArrayLike<number>);
    const alphaAt = extras.findIndex((kind) => ALPHAS.includes(kind));
    const alpha = alphaAt < 0 ? undefined : bandCount - extras.length + alphaAt;
    const noData = image.getGDALNoData();
    const white = image.getSampleFormat() === 1 ? [2 ** image.getBitsPerSample() - 1] : [];
    const blocks = await blocksOf(image);
    const storage: Storage = {
      blocks,
      opacity: alpha === undefined ? await maskIn(tiff) : { blocks, band: alpha },
      isYCbCr: tags.getValue('PhotometricInterpretation') === YCBCR && tags.getValue('Compression') === JPEG,
      blanks: [...white, ...(noData ? [Math.fround(noData)] : [])],
    };
    const named = await namedBands(image);
    const areNamed = named.filter((band) => band !== '-').length >= 2;
    return {
      ...placing,
      name,
      width: image.getWidth(),
      height: image.getHeight(),
      bandCount,
      isColourSmeared: storage.isYCbCr,
      isInBytes: image.getBitsPerSample() === 8,
      bands: areNamed ? named : ['red', 'green', 'blue'],
      areBandsGuessed: !areNamed && bandCount - (alpha === undefined ? 0 : 1) > 3,
      read(window, bands, step) {
        // Near infrared in a fourth band is often marked as transparency.
        const isAlphaUsed = alpha !== undefined && bands.includes(alpha);
        return orDamaged(name, () =>
          planesOf(isAlphaUsed ? { ...storage, opacity: undefined } : storage, window, bands, step),
        );
      },
    };
  });
}

const PHOTOGRAPH = { coarsestM: 0.2, glancePixels: 64, leastColours: 100 };

/** Whether it is a drone's picture of the ground: fine, in three bands or more, and of many colours that are not grey. */
export async function isPhotograph(picture: Orthomosaic): Promise<boolean> {
  if (picture.bandCount < 3 || picture.pixelM.x > PHOTOGRAPH.coarsestM) return false;
  const size = { width: PHOTOGRAPH.glancePixels, height: PHOTOGRAPH.glancePixels };
  const colours = new Set<string>();
  for (const across of [0.5, 0.25, 0.75])
    for (const down of [0.5, 0.25, 0.75]) {
      const window = {
        left: Math.floor(across * picture.width),
        top: Math.floor(down * picture.height),
        ...size,
      };
      const [first, second, third] = await picture.read(window, [0, 1, 2], 1);
      first.forEach((value, i) => value !== third[i] && colours.add(`${value} ${second[i]} ${third[i]}`));
    }
  return colours.size >= PHOTOGRAPH.leastColours;
}
