/** The patch counts of the paper's three experiments. */
export const SAMPLE_PATCHES = [15, 19, 197];
