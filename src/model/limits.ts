/** Jobs past these are refused at once. */
export const LIMITS = {
  /** The field's extent, east-west or north-south. */
  fieldSpanM: 20_000,
  /** From the entrance to the airspace. */
  entranceHopM: 1_000,
  /** In the field, obstacles and patches together. */
  vertices: 2_000_000,
  /** In the field and obstacles, which every transit must find its way round. */
  boundaryVertices: 100_000,
  /** A no-spray zone's buffer, on any side. */
  bufferM: 5_000,
  patches: 50_000,
  /** Weed area divided by the swath: the least that a route must spray. */
  sprayM: 5_000_000,
  /** The same in swaths, for a real autopilot, whose flight is rehearsed. */
  rehearsedSwaths: 250_000,
  tankFills: 1_000,
} as const;

/** Of a prescription. */
export const CELL_SIZES_M = { least: 0.1, usual: 1, most: 50 } as const;
