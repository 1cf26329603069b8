/** Where a GeoTIFF lies, from its tags alone, so that it serves a file that is read window by window too. */
import type { GeoTIFFImage } from 'geotiff';
import { decoded } from '../text';
import { TAG, tiffOf } from '../tiff';
import { isCertainCode } from './crs-light';
import { call, handOver, infoOf, loadGdal, openDataset, orOffline } from './gdal';
import { NotAMap, numberOf, type Beside, type XY } from './layer';

export type Keys = Partial<Record<string, number | string>>;
const USER_DEFINED = 32767;
const METRE = 9001;
const DEGREE = 9102;
const GREY = 1;

/** x = a + b column + c row, y = d + e column + f row, from the tags or a world file. */
async function affineOf(image: GeoTIFFImage, keys: Keys, beside: Beside): Promise<number[] | undefined> {
  const m = await image.fileDirectory.loadValue('ModelTransformation');
  const tie = await image.fileDirectory.loadValue('ModelTiepoint');
  const scale = await image.fileDirectory.loadValue('ModelPixelScale');
  const fromCentres = ([a, b, c, d, e, f]: number[]): number[] => [
    a - (b + c) / 2,
    b,
    c,
    d - (e + f) / 2,
    e,
    f,
  ];
  // GDAL takes every such file as north up, whatever the sign of its scale.
  const down = scale ? Math.abs(scale[1]) : NaN;
  const tagged = m
    ? [m[3], m[0], m[1], m[7], m[4], m[5]]
    : tie && scale && [tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * down, 0, -down];
  if (tagged) return keys.GTRasterTypeGeoKey === 2 ? fromCentres(tagged) : tagged;
  const world = beside('.tfw') ?? beside('.tifw') ?? beside('.tiffw') ?? beside('.wld');
  const w = world && decoded(world).trim().split(/\s+/).map(numberOf);
  return w && fromCentres([w[4], w[0], w[2], w[5], w[1], w[3]]);
}

const isCode = (code: unknown): code is number =>
  typeof code === 'number' && code > 0 && code !== USER_DEFINED;

function codeIn(keys: Keys): string | undefined {
  const code = keys.GTModelTypeGeoKey === 2 ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey;
  return isCode(code) ? `EPSG:${code}` : undefined;
}

/** Whether the keys say nothing that could alter what their code means. */
const sayOnlyCode = (keys: Keys): boolean =>
  (keys.ProjLinearUnitsGeoKey ?? METRE) === METRE &&
  (keys.GeogAngularUnitsGeoKey ?? DEGREE) === DEGREE &&
  (keys.VerticalCSTypeGeoKey === undefined || keys.VerticalUnitsGeoKey !== undefined) &&
  !Object.keys(keys).some((key) => /^Proj(?!ectedCSType|LinearUnits)|TOWGS84/.test(key));

/** What the keys seem to say, for when GDAL cannot be fetched. */
function likelyCrs(keys: Keys): string | undefined {
  if (codeIn(keys)) return codeIn(keys);
  // Spelt out in parts: projections 160nn and 161nn are UTM zones, and a datum's code is 2000 above its system's.
  const { ProjectionGeoKey: projection, GeogGeodeticDatumGeoKey: datum, GeographicTypeGeoKey: system } = keys;
  const base = isCode(system) ? system : isCode(datum) ? datum - 2000 : undefined;
  const isUtm = isCode(projection) && projection > 16000 && projection <= 16160;
  if (base && isUtm && (keys.ProjLinearUnitsGeoKey ?? METRE) === METRE)
    return `UTM ${projection % 100}${projection > 16100 ? 'S' : 'N'} on EPSG:${base}`;
  return Object.values(keys)
    .map((value) => /ESRI PE String = (.*\])/s.exec(String(value))?.[1])
    .find(Boolean);
}

/** A TIFF of one pixel with the same keys: all that GDAL needs to tell the system. */
async function keysAlone({ fileDirectory }: GeoTIFFImage): Promise<Uint8Array> {
  const text = (await fileDirectory.loadValue('GeoAsciiParams')) ?? '';
  const doubles = ((await fileDirectory.loadValue('GeoDoubleParams')) ?? []) as ArrayLike<number>;
  const directory = (await fileDirectory.loadValue('GeoKeyDirectory')) as ArrayLike<number>;
  const tags = {
    [TAG.width]: Uint16Array.of(1),
    [TAG.height]: Uint16Array.of(1),
    [TAG.bitsPerSample]: Uint16Array.of(8),
    [TAG.photometric]: Uint16Array.of(GREY),
    [TAG.geoKeys]: Uint16Array.from(directory),
    // A tag may not be empty.
    [TAG.geoDoubles]: Float64Array.from([...Array.from(doubles), 0]),
    [TAG.geoText]: `${String(text)} `,
  };
  return tiffOf(tags, [Uint8Array.of(0)]);
}

async function crsByGdal(image: GeoTIFFImage, name: string): Promise<string | undefined> {
  const gdal = await loadGdal(name);
  const path = handOver(gdal, [{ name: '.tif', bytes: await keysAlone(image) }]);
  const dataset = openDataset(gdal, path, ['GTiff']);
  const { coordinateSystem } = infoOf<{ coordinateSystem?: { wkt: string } }>(gdal, 'GDALInfo', dataset);
  call(gdal, 'GDALClose', dataset);
  return placeable(coordinateSystem?.wkt);
}

/** GDAL makes a local system of keys that say too little. That is as good as none. */
export const placeable = (wkt?: string): string | undefined =>
  wkt && /(PROJ|GEOG)CRS/.test(wkt) ? wkt : undefined;

async function crsOf(image: GeoTIFFImage, keys: Keys, name: string): Promise<string | undefined> {
  const code = codeIn(keys);
  if (code && isCertainCode(code) && sayOnlyCode(keys)) return code;
  if (!Object.keys(keys).some((key) => /^(Proj|Geog|PCS|GTCitation)/.test(key))) return undefined;
  return orOffline(
    () => crsByGdal(image, name),
    () => likelyCrs(keys),
  );
}

export function placeBy(affine: number[] | undefined, name: string): (column: number, row: number) => XY {
  if (!affine?.every(Number.isFinite))
    throw new NotAMap(
      `${name} has no georeference: export it as a GeoTIFF, or add its world file (.tfw, .pgw or .jgw).`,
    );
  const [a, b, c, d, e, f] = affine;
  return (column, row) => [a + b * column + c * row, d + e * column + f * row];
}

/** `place` goes from a pixel's corner to the file's coordinates, and `crs` is for `transformFrom`. */
export async function georeferenceOf(image: GeoTIFFImage, name: string, beside: Beside = () => undefined) {
  const keys = (image.getGeoKeys() ?? {}) as Keys;
  const place = placeBy(await affineOf(image, keys, beside), name);
  const prj = beside('.prj');
  return { place, crs: (await crsOf(image, keys, name)) ?? (prj && decoded(prj)) };
}
