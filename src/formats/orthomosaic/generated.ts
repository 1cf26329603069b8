/** A generated picture as a GeoTIFF. */
import { painted, plantsOf, type Recipe } from '../../samples/orthomosaic';
import { codeTags, placeTags, TAG, tiffOf, type Tags } from '../tiff';

export const TILE = 256;
const RGB = 2;
/** Beside the generated jobs, in UTM zone 32. */
export const GENERATED_AT = { code: 32632, westM: 672_450, northM: 5_778_550 };

export function generatedTags(width: number, height: number, pixelM: number): Tags {
  const { code, westM, northM } = GENERATED_AT;
  return {
    [TAG.width]: Uint32Array.of(width),
    [TAG.height]: Uint32Array.of(height),
    [TAG.bitsPerSample]: Uint16Array.of(8, 8, 8),
    [TAG.photometric]: Uint16Array.of(RGB),
    [TAG.samplesPerPixel]: Uint16Array.of(3),
    [TAG.tileWidth]: Uint16Array.of(TILE),
    [TAG.tileHeight]: Uint16Array.of(TILE),
    ...placeTags((column, row) => [westM + column * pixelM, northM - row * pixelM]),
    ...codeTags(code, false),
  };
}

const sizeOf = ({ widthM, heightM, pixelM }: Recipe) => ({
  width: Math.round(widthM / pixelM),
  height: Math.round(heightM / pixelM),
});

/** Line by line, not packed. */
export function generatedTiles(recipe: Recipe): Uint8Array[] {
  const { width, height } = sizeOf(recipe);
  const plants = plantsOf(recipe);
  const tiles: Uint8Array[] = [];
  for (let top = 0; top < height; top += TILE)
    for (let left = 0; left < width; left += TILE)
      tiles.push(new Uint8Array(painted(recipe, plants, { left, top, width: TILE, height: TILE }).buffer));
  return tiles;
}

export function generatedTiff(recipe: Recipe): Uint8Array<ArrayBuffer> {
  const { width, height } = sizeOf(recipe);
  return tiffOf(generatedTags(width, height, recipe.pixelM), generatedTiles(recipe));
}
