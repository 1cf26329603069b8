/** Checked reading of the coordinates in Spotpath's own files. */
import type { LonLat } from '../geometry/plane';
import { InputError } from '../model/errors';
import type { GeoPolygon } from '../model/job';

export interface CoordinateReader {
  /** The fault follows the file's name in the sentence. */
  refuse: (fault: string) => never;
  list: (value: unknown) => unknown[];
  position: (value: unknown) => LonLat;
  line: (value: unknown) => LonLat[];
  polygon: (value: unknown) => GeoPolygon;
}

export function coordinateReader(fileName: string): CoordinateReader {
  const refuse = (fault: string): never => {
    throw new InputError(`${fileName} ${fault}.`);
  };
  const list = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : refuse('has broken features or coordinates: export it again as GeoJSON');
  const position = (value: unknown): LonLat => {
    const [lon, lat] = list(value);
    if (typeof lon === 'number' && typeof lat === 'number' && Math.abs(lon) <= 360 && Math.abs(lat) < 90)
      return [lon, lat];
    return refuse('has coordinates that are not longitude and latitude: export it in WGS 84 (EPSG:4326)');
  };
  const line = (value: unknown): LonLat[] =>
    list(value).length >= 2
      ? list(value).map(position)
      : refuse('has a line of fewer than two points: mend or remove it');
  const polygon = (value: unknown): GeoPolygon =>
    list(value).map((ring) =>
      list(ring).length >= 3
        ? list(ring).map(position)
        : refuse('has an outline of fewer than three points: mend or remove it'),
    );
  return { refuse, list, position, line, polygon };
}
