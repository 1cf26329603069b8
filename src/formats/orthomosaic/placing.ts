/** Where an orthomosaic's pixels lie on the ground. */
import type { GeoTIFFImage } from 'geotiff';
import { planeAt, type LonLat } from '../../geometry/plane';
import type { Point } from '../../geometry/point';
import { refusal } from '../../model/errors';
import type { Words } from '../../model/message';
import { georeferenceOf } from '../import/geokeys';
import { emptyFeature, type Beside, type XY } from '../import/layer';
import { placed } from '../import/place';
import { codeTags, TAG, type Tags } from '../tiff';

export interface Placed {
  pixelM: Point;
  /** Pixels count from the top left corner of the first. */
  toDegrees: (pixel: Point) => LonLat;
  toPixel: (position: LonLat) => Point;
  /** For a GeoTIFF of the same ground: a pixel corner's coordinates, and the tags that name their system. */
  file: { place: (column: number, row: number) => XY; crsTags: Tags };
  doubt?: Words;
}

/** Outside this, a picture's coordinate system is not the one that it was made in. */
const PIXEL_M = { least: 1e-4, most: 50 };
const RASTER_TYPE_KEY = 1025;
const PIXEL_IS_AREA = 1;

async function ownCrsTags({ fileDirectory }: GeoTIFFImage): Promise<Tags> {
  const keys = Uint16Array.from((await fileDirectory.loadValue('GeoKeyDirectory')) as ArrayLike<number>);
  // Our coordinates are of corners, whatever the picture's were.
  for (let at = 4; at < keys.length; at += 4) if (keys[at] === RASTER_TYPE_KEY) keys[at + 3] = PIXEL_IS_AREA;
  const doubles = (await fileDirectory.loadValue('GeoDoubleParams')) as ArrayLike<number> | undefined;
  const text = await fileDirectory.loadValue('GeoAsciiParams');
  const tags: Tags = { [TAG.geoKeys]: keys };
  if (doubles) tags[TAG.geoDoubles] = Float64Array.from(doubles);
  if (text) tags[TAG.geoText] = String(text).replace(/\0$/, '');
  return tags;
}

export async function placingOf(
  image: GeoTIFFImage,
  name: string,
  beside: Beside,
  crs?: string,
): Promise<Placed> {
  const width = image.getWidth();
  const height = image.getHeight();
  const stated = await georeferenceOf(image, name, beside);
  const corners = [0, width].flatMap((column) => [0, height].map((row) => stated.place(column, row)));
  const features = corners.map((corner) => ({ ...emptyFeature(), points: [corner] }));
  const layer = { name, crs: stated.crs, features };
  const transform = await placed(layer, { crs });
  const toDegrees = ({ x, y }: Point): LonLat => transform.toDegrees(stated.place(x, y));

  const middle = { x: width / 2, y: height / 2 };
  const plane = planeAt(toDegrees(middle));
  const metresAt = (pixel: Point): Point => plane.toMetres(toDegrees(pixel));
  const perPixel = (end: Point, pixels: number): Point => ({
    x: metresAt(end).x / pixels,
    y: metresAt(end).y / pixels,
  });
  const across = perPixel({ x: width, y: middle.y }, middle.x);
  const down = perPixel({ x: middle.x, y: height }, middle.y);
  const pixelM = { x: Math.hypot(across.x, across.y), y: Math.hypot(down.x, down.y) };
  if (![pixelM.x, pixelM.y].every((sizeM) => sizeM >= PIXEL_M.least && sizeM <= PIXEL_M.most))
    throw refusal(
      'pixel-size',
      `${name} has pixels of ${Number(pixelM.x.toPrecision(2))} m, which is no drone's picture: check its coordinate system.`,
    );

  const determinant = across.x * down.y - across.y * down.x;
  function toPixel(position: LonLat): Point {
    const target = plane.toMetres(position);
    const nearer = (pixel: Point, reached: Point): Point => ({
      x: pixel.x + ((target.x - reached.x) * down.y - (target.y - reached.y) * down.x) / determinant,
      y: pixel.y + ((target.y - reached.y) * across.x - (target.x - reached.x) * across.y) / determinant,
    });
    // The picture's system bends a little against the plane. Far from the picture that does not matter.
    const guess = nearer(middle, { x: 0, y: 0 });
    const isNear = Math.abs(guess.x - middle.x) < 2 * width && Math.abs(guess.y - middle.y) < 2 * height;
    return isNear ? nearer(guess, metresAt(guess)) : guess;
  }

  // Only a system in the picture's own keys can be copied. Any other is written as degrees.
  const isOwn = !crs && !beside('.prj') && stated.crs !== undefined;
  const inDegrees = (column: number, row: number): XY => {
    const [centre, right, bottom] = [middle, { ...middle, x: width }, { ...middle, y: height }].map(
      toDegrees,
    );
    return centre.map(
      (value, i) =>
        value + (column / middle.x - 1) * (right[i] - value) + (row / middle.y - 1) * (bottom[i] - value),
    ) as XY;
  };
  const file = isOwn
    ? { place: stated.place, crsTags: await ownCrsTags(image) }
    : { place: inDegrees, crsTags: codeTags(4326, true) };
  return { pixelM, toDegrees, toPixel, file, doubt: transform.doubt };
}
