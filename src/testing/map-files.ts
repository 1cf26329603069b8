/** Small map files of our own making. */
import { strToU8, zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';

export const square = (x, y, sideM) => [
  [x, y],
  [x, y + sideM],
  [x + sideM, y + sideM],
  [x + sideM, y],
  [x, y],
];

const UTM_32_PRJ =
  'PROJCS["WGS_1984_UTM_Zone_32N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';

export function zippedShapefile(ring, prj = UTM_32_PRJ) {
  const view = new DataView(new ArrayBuffer(156 + 16 * ring.length));
  [
    [0, 9994],
    [24, view.byteLength / 2],
    [100, 1],
    [104, (view.byteLength - 108) / 2],
  ].forEach(([at, value]) => view.setInt32(at, value));
  [
    [28, 1000],
    [32, 5],
    [108, 5],
    [144, 1],
    [148, ring.length],
  ].forEach(([at, value]) => view.setInt32(at, value, true));
  ring.flat().forEach((value, i) => view.setFloat64(156 + 8 * i, value, true));
  return zipSync({
    'deep/Plot.SHP': new Uint8Array(view.buffer),
    ...(prj && { 'deep/plot.prj': strToU8(prj) }),
    '__MACOSX/deep/._Plot.SHP': strToU8('litter'),
  });
}

/** 200 by 200 pixels of 10 cm, in UTM zone 32. */
function geoTiff(values, westM, northM) {
  const tags = {
    width: 200,
    height: 200,
    ModelPixelScale: [0.1, 0.1, 0],
    ModelTiepoint: [0, 0, 0, westM, northM, 0],
    GTModelTypeGeoKey: 1,
    ProjectedCSTypeGeoKey: 32632,
  };
  return new Uint8Array(writeArrayBuffer(values, tags));
}

/** Crop is 1, and weed is 2 in a block of 6 m and in one lone pixel. */
export const classMap = (westM, northM) =>
  geoTiff(
    new Uint8Array(200 * 200).map((_, i) => ((i % 200 < 60 && i < 200 * 60) || i === 30_150 ? 2 : 1)),
    westM,
    northM,
  );

export const photo = (westM, northM) =>
  geoTiff(
    new Uint8Array(3 * 200 * 200).map((_, i) => [90, 140, 60][i % 3]),
    westM,
    northM,
  );
