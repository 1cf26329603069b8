/** One window of the picture, as greenness, tint and brightness. */
import type { Index } from './bands';
import type { Frame } from './model';

export interface View extends Frame {
  /** NaN where there is no ground. */
  greenness: Float32Array;
  /** The third band against the first: it tells one kind of leaf from another. */
  tint: Float32Array;
  /** As a share of the picture's usual brightness. */
  brightness: Float32Array;
}

/** Anything darker is a black collar, or the noise that compression leaves in one. */
const BLACK = 0.06;
/** Added to each pixel's brightness before dividing by it, so that the noise in shadows does not look green. */
const HAZE = 0.1;
/** Compression smears a collar's edge over this many pixels. */
const FRINGE_PIXELS = 3;
/** A collar is wider than this; a speck of deep shadow or glare has no fringe. */
const LEAST_COLLAR_PIXELS = 8;

function clearFringe(greenness: Float32Array, width: number, height: number): void {
  const before = greenness.slice();
  const clearAlong = (first: number, count: number, stride: number): void => {
    let run = 0;
    for (let i = 0; i <= count; i++) {
      if (i < count && Number.isNaN(before[first + i * stride])) run++;
      else if (run > 0) {
        if (run >= LEAST_COLLAR_PIXELS) {
          const end = Math.min(count, i + FRINGE_PIXELS);
          for (let k = Math.max(0, i - run - FRINGE_PIXELS); k < end; k++)
            greenness[first + k * stride] = NaN;
        }
        run = 0;
      }
    }
  };
  for (let y = 0; y < height; y++) clearAlong(y * width, width, 1);
  for (let x = 0; x < width; x++) clearAlong(x, height, width);
}

/** Uses up the planes. `usualSum` is the three bands' sum on ordinary ground. */
export function viewOf(frame: Frame, planes: Float32Array[], index: Index, usualSum: number): View {
  const [greenness, tint, brightness] = planes;
  const haze = HAZE * usualSum;
  const pairHaze = (2 / 3) * haze;
  const black = BLACK * usualSum;
  const { isExcessGreen } = index;
  let blanks = 0;
  for (let i = 0; i < greenness.length; i++) {
    const reflected = greenness[i];
    const absorbed = tint[i];
    const third = brightness[i];
    const sum = reflected + absorbed + third;
    if (sum > black) {
      greenness[i] = isExcessGreen
        ? ((1 + HAZE) * (2 * reflected - absorbed - third)) / (sum + haze)
        : ((1 + HAZE) * (reflected - absorbed)) / (reflected + absorbed + pairHaze);
      tint[i] = (third - reflected) / (third + reflected + pairHaze);
      brightness[i] = sum / usualSum;
    } else {
      greenness[i] = NaN;
      blanks++;
    }
  }
  if (blanks > 0 && blanks < greenness.length) clearFringe(greenness, frame.width, frame.height);
  return { ...frame, greenness, tint, brightness };
}
