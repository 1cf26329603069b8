/** For DJI Agras, which takes no route: the field's boundary and a raster of rates. */
import { writeArrayBuffer } from 'geotiff';
import { closed } from '../../../geometry/polygon';
import { textFile } from '../../text';
import { type Source, type Written } from '../model';
import { AGRAS_NOTES, agrasCells } from './agras-figures';
import { WET } from './cells';
import { shapefile } from './shapefile';

export function agras(source: Source): Written {
  const { site, settings, job } = source;
  const { west, south, lonStep, latStep, columns, rows, kinds, notes } = agrasCells(source);
  const north = south + rows * latStep;
  // A picture's rows run from the north.
  const rates = new Float32Array(kinds.length).map((_, i) => {
    const row = rows - 1 - Math.floor(i / columns);
    return kinds[row * columns + (i % columns)] === WET ? settings.rateLPerHa : 0;
  });
  const tiff = writeArrayBuffer(rates, {
    width: columns,
    height: rows,
    ModelPixelScale: [lonStep, latStep, 0],
    ModelTiepoint: [0, 0, 0, west, north, 0],
    GTModelTypeGeoKey: 2,
    GTRasterTypeGeoKey: 1,
    GeographicTypeGeoKey: 4326,
  });
  const boundary = {
    rings: site.contour.flat().map((ring) => closed(ring).map(site.plane.toDegrees).reverse()),
    attributes: {
      height: settings.altitudeM,
      line_space: settings.widthM,
      name: [...(job.name ?? 'field')].slice(0, 60).join(''),
    },
  };
  const world = [lonStep, 0, 0, -latStep, west + lonStep / 2, north - latStep / 2];
  return {
    files: [
      ...shapefile('DJI/Shapefile/field', [boundary]),
      { name: 'DJI/Rx/field.tif', bytes: new Uint8Array(tiff) },
      textFile('DJI/Rx/field.tfw', `${world.map((value) => value.toFixed(14)).join('\n')}\n`),
    ],
    notes: [...AGRAS_NOTES, ...notes],
  };
}
