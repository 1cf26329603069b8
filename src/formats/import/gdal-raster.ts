/** Rasters that only GDAL reads for certain: rare codings, side files, and pictures with a world file. */
import { decoded } from '../text';
import { handOver, infoOf, loadGdal, openDataset, translated, withSideFiles } from './gdal';
import { placeable, placeBy } from './geokeys';
import { endingOf, NotAMap, type Band, type Raster, type Reader } from './layer';
import { checkPixels, rasterLayer, windowRowsOf } from './raster';

const DRIVERS = ['GTiff', 'PNG', 'JPEG', 'GPKG', 'AAIGrid', 'HFA'];

interface BandInfo {
  band: number;
  block: [number, number];
  type: string;
  colorInterpretation: string;
  description?: string;
  noDataValue?: number | string;
  scale?: number;
  offset?: number;
  unit?: string;
  mask?: { flags: string[] };
}

interface Info {
  driverShortName: string;
  size: [number, number];
  geoTransform?: number[];
  coordinateSystem?: { wkt: string };
  metadata?: { IMAGE_STRUCTURE?: { COMPRESSION?: string } };
  bands: BandInfo[];
}

const bandOf = ({ description, noDataValue, scale, offset, unit, type }: BandInfo): Band => ({
  name: description,
  noData: noDataValue === undefined ? undefined : Number(noDataValue),
  scale,
  offset,
  unit,
  isFloat32: type === 'Float32',
});

/** For .png: .png.aux.xml, .png.msk, and the world files .pgw, .pngw and .wld. */
const sideEndings = (own: string): string[] => [
  `${own}.aux.xml`,
  `${own}.msk`,
  `.${own[1]}${own.at(-1)}w`,
  `${own}w`,
  '.wld',
  '.prj',
];

export const read: Reader = async (file, beside) => {
  const { name } = file;
  const files = withSideFiles(file, beside, sideEndings(endingOf(name)));
  if (/\.(png|jpe?g)$/i.test(name) && files.every((one) => !/w$|\.wld$|\.xml$/.test(one.name)))
    throw new NotAMap(
      `${name} is a picture with no place: add its world file (.pgw or .jgw), or export a GeoTIFF.`,
    );
  const gdal = await loadGdal(name);
  const dataset = openDataset(gdal, handOver(gdal, files), DRIVERS);
  const info = infoOf<Info>(gdal, 'GDALInfo', dataset, ['-noct', '-norat']);
  const [width, height] = info.size;
  checkPixels(name, width, height, info.bands[0].block[0] * info.bands[0].block[1] * info.bands.length);
  const isAlpha = (band: BandInfo): boolean => band.colorInterpretation === 'Alpha' && band.band > 1;
  const data = info.bands.filter((band) => !isAlpha(band));
  const flags = data[0].mask?.flags ?? [];
  const masks = [
    ...info.bands.filter(isAlpha).map(({ band }) => String(band)),
    ...(flags.includes('PER_DATASET') && !flags.includes('ALPHA') ? ['mask'] : []),
  ];
  const isBytes = info.bands.every(({ type }) => type === 'Byte');
  const raster: Raster = {
    width,
    height,
    bands: data.map(bandOf),
    place: placeBy(info.geoTransform, name),
    windowRows: windowRowsOf(width, Math.min(data[0].block[1], 512)),
    rows(first, end, bands) {
      const wanted = [...bands.map((band) => String(data[band].band)), ...masks];
      const { buffer } = translated(gdal, 'GDALTranslate', dataset, [
        ...['-of', 'ENVI', '-co', 'INTERLEAVE=BSQ', '-ot', isBytes ? 'Byte' : 'Float64'],
        ...['-srcwin', 0, first, width, end - first].map(String),
        ...wanted.flatMap((band) => ['-b', band]),
      ]);
      const values = isBytes ? new Uint8Array(buffer) : new Float64Array(buffer);
      const size = width * (end - first);
      const planes = wanted.map((_, i) => values.subarray(i * size, (i + 1) * size));
      return Promise.resolve({ planes: planes.slice(0, bands.length), masks: planes.slice(bands.length) });
    },
  };
  const prj = beside('.prj');
  const crs = placeable(info.coordinateSystem?.wkt) ?? (prj && decoded(prj));
  const isLossy = /JPEG/.test(info.driverShortName + info.metadata?.IMAGE_STRUCTURE?.COMPRESSION);
  return [await rasterLayer({ name, crs, raster }, isBytes, isLossy)];
};
