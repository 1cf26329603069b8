export const IMPORT_LIMITS = {
  fileBytes: 500e6,
  /** JSON, XML and CSV take many times their size to parse. */
  textBytes: 100e6,
  unzippedBytes: 500e6,
  pixels: 2e9,
  /** Separate runs of weed along the rows of a raster. */
  weedRuns: 300_000,
  vertices: 5e6,
  nesting: 64,
} as const;
