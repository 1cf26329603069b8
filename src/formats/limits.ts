import { InputError } from '../planner/errors';

/** Files past these are refused at once. */
export const FILE_LIMITS = {
  fileBytes: 500e6,
  /** JSON, XML and CSV take many times their size to parse. */
  textBytes: 100e6,
  unzippedBytes: 500e6,
  pixels: 2e9,
  /** Separate runs of weed along the rows of a raster. */
  weedRuns: 300_000,
  vertices: 3e6,
  nesting: 64,
} as const;

export const tooManyVertices = (name: string): InputError =>
  new InputError(
    `${name} has over ${FILE_LIMITS.vertices / 1e6} million vertices: export one field's features only.`,
  );
