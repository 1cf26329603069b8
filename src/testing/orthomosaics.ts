/** Generated orthomosaics, and how a weed map fares against what was planted in them. */
import { GENERATED_AT, generatedTags } from '../formats/orthomosaic/generated';
import { TAG, tiffOf } from '../formats/tiff';
import { painted, plantsOf } from '../samples/orthomosaic';

export const fileOf = (bytes, name = 'field.tif') => Object.assign(new Blob([bytes]), { name });

export const recipeOf = (changes = {}) => ({
  widthM: 16,
  heightM: 12,
  pixelM: 0.0125,
  seed: 3,
  drills: [{ fromXM: 0, bearingDeg: 30, spacingM: 0.5 }],
  weedPatches: [
    { x: 4, y: 4, radiusM: 1.5 },
    { x: 12, y: 8, radiusM: 1.2 },
  ],
  loneWeeds: 0,
  ...changes,
});

/** The recipe's picture in strips, with each pixel turned into any bands. */
export function tiffWith(recipe, bandsOf = (rgb) => rgb, { Values = Uint8Array, tags = {} } = {}) {
  const width = Math.round(recipe.widthM / recipe.pixelM);
  const height = Math.round(recipe.heightM / recipe.pixelM);
  const rgb = painted(recipe, plantsOf(recipe), { left: 0, top: 0, width, height });
  const count = bandsOf([0, 0, 0], 0, 0).length;
  const values = new Values(width * height * count);
  for (let i = 0; i < width * height; i++) {
    const pixel = [rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2]];
    values.set(bandsOf(pixel, (i % width) * recipe.pixelM, Math.floor(i / width) * recipe.pixelM), i * count);
  }
  const all = {
    ...generatedTags(width, height, recipe.pixelM),
    [TAG.tileWidth]: undefined,
    [TAG.tileHeight]: undefined,
    [TAG.rowsPerStrip]: Uint16Array.of(50),
    [TAG.samplesPerPixel]: Uint16Array.of(count),
    [TAG.bitsPerSample]: new Uint16Array(count).fill(8 * Values.BYTES_PER_ELEMENT),
    [TAG.sampleFormat]: new Uint16Array(count).fill(Values === Float32Array ? 3 : 1),
    ...tags,
  };
  const strips = Array.from(
    { length: Math.ceil(height / 50) },
    (_, i) => new Uint8Array(values.slice(i * 50 * width * count, (i + 1) * 50 * width * count).buffer),
  );
  return tiffOf(Object.fromEntries(Object.entries(all).filter(([, value]) => value)), strips);
}

export const eastingNorthing = ({ x, y }) => [GENERATED_AT.westM + x, GENERATED_AT.northM - y];

/** The share of the weeds that lie in taken cells, and the share of the cells far from any weed that are taken. */
export function faring({ scores, columns }, recipe) {
  const weeds = plantsOf(recipe).filter(({ isWeed }) => isWeed);
  const cellM = recipe.widthM / columns;
  const caught = weeds.filter(
    ({ x, y }) => scores[Math.floor(y / cellM) * columns + Math.floor(x / cellM)] >= 0.5,
  );
  const clean = [...scores].filter((_, cell) => {
    const x = ((cell % columns) + 0.5) * cellM;
    const y = (Math.floor(cell / columns) + 0.5) * cellM;
    return weeds.every((weed) => Math.hypot(weed.x - x, weed.y - y) > cellM);
  });
  return {
    caught: caught.length / weeds.length,
    wasted: clean.filter((score) => score >= 0.5).length / clean.length,
  };
}
