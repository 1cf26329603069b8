import type { LonLat } from '../../geometry/plane';
import { boxOfPairs } from '../../geometry/polygon';
import type { Layer } from './layer';
import { placed, type Placing } from './place';
import { eachRow } from './raster';

const MOST_PIXELS_ACROSS = 2560;

/** A photo, thinned, with the affine map that turns it north up between two corners. */
export async function backdropOf(layer: Layer, placing: Placing) {
  const raster = layer.raster!;
  const { toDegrees } = await placed(layer, placing);
  const stride = Math.ceil(Math.max(raster.width, raster.height) / MOST_PIXELS_ACROSS);
  const width = Math.ceil(raster.width / stride);
  const height = Math.ceil(raster.height / stride);
  const rgba = new Uint8ClampedArray(4 * width * height);
  await eachRow(raster, { source: 'colour' }, (colours, row) => {
    for (let column = 0; row % stride === 0 && column < width; column++) {
      const colour = colours[column * stride];
      // Black is the collar of a file that has no mask.
      if (colour > 0)
        rgba.set(
          [colour >> 16, (colour >> 8) & 255, colour & 255, 255],
          4 * ((row / stride) * width + column),
        );
    }
  });
  const ends = [
    [0, 0],
    [width, 0],
    [0, height],
    [width, height],
  ].map(([column, row]) => toDegrees(raster.place(column * stride, row * stride)));
  const { minX, minY, maxX, maxY } = boxOfPairs(ends);
  const [origin, right, down] = ends.map(([lon, lat]) => [
    (width * (lon - minX)) / (maxX - minX),
    (height * (maxY - lat)) / (maxY - minY),
  ]);
  const matrix = [
    (right[0] - origin[0]) / width,
    (right[1] - origin[1]) / width,
    (down[0] - origin[0]) / height,
    (down[1] - origin[1]) / height,
    ...origin,
  ];
  return {
    rgba,
    width,
    height,
    matrix,
    corners: [
      [minX, minY],
      [maxX, maxY],
    ] as LonLat[],
  };
}
