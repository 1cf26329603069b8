/** For DJI Agras, which takes no route: the field's boundary and a raster of rates. */
import { writeArrayBuffer } from 'geotiff';
import { distance } from '../../geometry/point';
import { boxOfPairs, closed } from '../../geometry/polygon';
import { lanesOver } from '../../geometry/strips';
import { InputError } from '../../model/errors';
import { textFile } from '../text';
import { type Source, type Written } from './model';
import { shapefile } from './shapefile';

/** Four bytes each, under DJI's reported 10 MB. */
const MOST_PIXELS = 2.4e6;

export function agras({ site: { plane, contour, patches }, settings, job }: Source): Written {
  const rings = contour.flat().map((ring) => closed(ring).map(plane.toDegrees).reverse());
  const { minX, minY, maxX, maxY } = boxOfPairs(rings.flat());
  if (maxX - minX > 180)
    throw new InputError('An Agras raster cannot cross longitude 180: split the field there.');
  const corner = plane.toMetres([minX, maxY]);
  const widthM = distance(corner, plane.toMetres([maxX, maxY]));
  const heightM = distance(corner, plane.toMetres([minX, minY]));
  const pixelM = Math.max(1, Math.sqrt((widthM * heightM) / MOST_PIXELS));
  const width = Math.ceil(widthM / pixelM);
  const height = Math.ceil(heightM / pixelM);
  const lonStep = (maxX - minX) / width;
  const latStep = (maxY - minY) / height;

  // Any pixel that holds weed gets the rate: these are lanes one pixel wide.
  const weeds = patches
    .flatMap(({ polygon }) => polygon)
    .map((ring) =>
      ring
        .map(plane.toDegrees)
        .map(([lon, lat]) => ({ x: (lon - minX) / lonStep, y: (maxY - lat) / latStep })),
    );
  const rates = new Float32Array(width * height);
  for (const [from, to] of lanesOver(
    weeds,
    { way: { x: 1, y: 0 }, firstM: 0, count: height, widthM: 1 },
    0,
    0,
  )) {
    const start = Math.floor(from.y) * width;
    rates.fill(
      settings.rateLPerHa,
      start + Math.max(0, Math.floor(from.x)),
      start + Math.min(width, Math.ceil(to.x)),
    );
  }
  const tiff = writeArrayBuffer(rates, {
    width,
    height,
    ModelPixelScale: [lonStep, latStep, 0],
    ModelTiepoint: [0, 0, 0, minX, maxY, 0],
    GTModelTypeGeoKey: 2,
    GTRasterTypeGeoKey: 1,
    GeographicTypeGeoKey: 4326,
  });
  const boundary = shapefile(rings, {
    height: settings.altitudeM,
    line_space: settings.widthM,
    name: [...(job.name ?? 'field')].slice(0, 60).join(''),
  });
  return {
    files: [
      ...Object.entries(boundary).map(([ending, bytes]) => ({
        name: `DJI/Shapefile/field.${ending}`,
        bytes,
      })),
      { name: 'DJI/Rx/field.tif', bytes: new Uint8Array(tiff) },
      textFile(
        'DJI/Rx/field.tfw',
        `${[lonStep, 0, 0, -latStep, minX + lonStep / 2, maxY - latStep / 2].map((value) => value.toFixed(14)).join('\n')}\n`,
      ),
    ],
    notes: [
      'An Agras plans its own lines and does not get these obstacles: mark them on the controller.',
      'The Agras folder layout is unconfirmed on hardware. Import with source Other, unit ha and Max resampling.',
    ],
  };
}
