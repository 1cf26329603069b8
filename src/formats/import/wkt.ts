import { checkCount, countOf } from '../limits';
import { decoded } from '../text';
import { withGeometry } from './geometry';
import { emptyFeature, type Feature, type Properties, type Reader } from './layer';

const TYPES = ['Point', 'LineString', 'Polygon', 'MultiPoint', 'MultiLineString', 'MultiPolygon'];
const GEOMETRY = /((?:MULTI)?(?:POINT|LINESTRING|POLYGON))\s*(?:ZM|Z|M)?\s*(EMPTY|\([-+\d\s.,()eE]*\))/gi;
export const LOOKS_LIKE_WKT =
  /^\s*(SRID=\d+;)?\s*(MULTI|POINT|LINESTRING|POLYGON|GEOMETRYCOLL)\w*\s*(ZM|Z|M)?\s*\(/i;

/** Every geometry in the text, as one feature. */
export function wktFeature(text: string, properties: Properties = {}): Feature {
  const feature = emptyFeature(properties);
  const rest = text.replace(GEOMETRY, (_, word: string, body: string) => {
    if (/EMPTY/i.test(body)) return '';
    // The last member of a collection brings the collection's closing brackets with it.
    const own = body.replace(
      new RegExp(`(\\s*\\)){${Math.max(0, body.split(')').length - body.split('(').length)}}$`),
      '',
    );
    const json = own
      .replace(/[^(),\s][^(),]*/g, (tuple) => JSON.stringify(tuple.trim().split(/\s+/).map(Number)))
      .replaceAll('(', '[')
      .replaceAll(')', ']');
    const type = TYPES.find((name) => name.toUpperCase() === word.toUpperCase())!;
    const nested = JSON.parse(json) as unknown[][];
    withGeometry(feature, {
      type,
      coordinates:
        type === 'Point' ? nested[0] : type === 'MultiPoint' ? nested.map((point) => point.flat()) : nested,
    });
    return '';
  });
  if (/[^\s(),;]/.test(rest.replace(/SRID=\d+|GEOMETRYCOLLECTION\s*(ZM|Z|M)?/gi, '')))
    throw new Error('its WKT is cut off or of an unknown type');
  return feature;
}

export const sridIn = (text: string): string | undefined =>
  /SRID=\d+/i.exec(text)?.[0].replace(/SRID=/i, 'EPSG:');

export const read: Reader = (file) => {
  const text = decoded(file);
  checkCount(file.name, countOf(',', text), 'vertices');
  checkCount(file.name, countOf('(', text), 'features');
  return [
    {
      name: file.name,
      crs: sridIn(text),
      features: text.split(/\n(?=\s*(?:SRID|MULTI|POINT|LINE|POLY|GEOM))/i).map((part) => wktFeature(part)),
    },
  ];
};
