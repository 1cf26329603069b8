/** Map tiles of an orthomosaic: from a small copy when seen from afar, and from the file itself when close. */
import type { Frame, Picture } from '../detect/model';
import { clamp } from '../geometry/math';
import { distance, type Point } from '../geometry/point';
import { boxOf } from '../geometry/polygon';

export const TILE_PX = 256;
const COPY_PIXELS = 12e6;
/** Ordinary ground is shown this bright, where a picture's values are not bytes. */
const USUAL_LEVEL = 120;

/** A tile's top left, top right and bottom left corners, in the picture's pixels or in cells. */
export type Corners = [Point, Point, Point];

/** From the corners' units to those of a tile that is `sizePx` wide. */
export function ontoTile([origin, right, down]: Corners, sizePx: number): DOMMatrix {
  const steps = [right.x - origin.x, right.y - origin.y, down.x - origin.x, down.y - origin.y];
  return new DOMMatrix([...steps.map((step) => step / sizePx), origin.x, origin.y]).inverse();
}

export const boxAround = ([origin, right, down]: Corners, padding: number) =>
  boxOf([origin, right, down, { x: right.x + down.x - origin.x, y: right.y + down.y - origin.y }], padding);

/** How the three planes that the finder reads are shown. */
export interface Colouring {
  /** The planes for red, green and blue. */
  order: number[];
  /** Of a picture that is not in bytes: the three planes' sum on ordinary ground. */
  usualSum?: number;
}

/** Every `stride`th pixel each way, from `skip` on. Black is left clear. */
function imageOf(
  planes: Float32Array[],
  size: Frame,
  colouring: Colouring,
  stride = 1,
  skip = { x: 0, y: 0 },
) {
  const { order, usualSum } = colouring;
  const [reds, greens, blues] = order.map((plane) => planes[plane]);
  const gain = usualSum ? (3 * USUAL_LEVEL) / usualSum : 1;
  const across = Math.max(1, Math.ceil((size.width - skip.x) / stride));
  const image = new ImageData(across, Math.max(1, Math.ceil((size.height - skip.y) / stride)));
  const { data } = image;
  for (let y = skip.y, to = 0; y < size.height; y += stride) {
    for (let from = y * size.width + skip.x; from < (y + 1) * size.width; from += stride, to += 4) {
      data[to] = gain * reds[from];
      data[to + 1] = gain * greens[from];
      data[to + 2] = gain * blues[from];
      data[to + 3] = data[to] + data[to + 1] + data[to + 2] > 12 ? 255 : 0;
    }
  }
  return image;
}

export function photoOf(picture: Picture, bands: number[], colouring: Colouring, readStep: number) {
  const stride = Math.ceil(Math.sqrt((picture.width * picture.height) / COPY_PIXELS) / readStep);
  const copyStep = stride * readStep;
  const copy = new OffscreenCanvas(Math.ceil(picture.width / copyStep), Math.ceil(picture.height / copyStep));
  const copyPen = copy.getContext('2d', { willReadFrequently: true })!;

  /** The part of the picture under a tile, with how many of the picture's pixels each of its own stands for. */
  async function partUnder(corners: Corners, pixelsPerPx: number) {
    const isFar = pixelsPerPx > 0.6 * copyStep && copyStep > 1;
    const step = isFar ? copyStep : Math.max(1, Math.floor(pixelsPerPx));
    const box = boxAround(corners, 2 * step);
    const [left, right] = [box.minX, box.maxX].map((x) => Math.ceil(clamp(x, 0, picture.width) / step));
    const [top, bottom] = [box.minY, box.maxY].map((y) => Math.ceil(clamp(y, 0, picture.height) / step));
    const window = { left, top, width: right - left, height: bottom - top };
    if (window.width === 0 || window.height === 0) return undefined;
    const image =
      step === copyStep && (isFar || pixelsPerPx > 1)
        ? await createImageBitmap(copy, left, top, window.width, window.height)
        : await createImageBitmap(imageOf(await picture.read(window, bands, step), window, colouring));
    return { image, step, left, top };
  }

  return {
    /** Adds a window that has been read at `readStep` to the copy. */
    add: (planes: Float32Array[], window: Frame): void => {
      const left = Math.ceil(window.left / stride);
      const top = Math.ceil(window.top / stride);
      const skip = { x: left * stride - window.left, y: top * stride - window.top };
      if (skip.x < window.width && skip.y < window.height)
        copyPen.putImageData(imageOf(planes, window, colouring, stride, skip), left, top);
    },
    async tile(corners: Corners, sizePx: number): Promise<ImageBitmap | undefined> {
      const part = await partUnder(corners, distance(corners[0], corners[1]) / sizePx);
      if (!part) return undefined;
      const canvas = new OffscreenCanvas(sizePx, sizePx);
      const pen = canvas.getContext('2d')!;
      pen.imageSmoothingQuality = 'high';
      pen.setTransform(ontoTile(corners, sizePx).scale(part.step));
      pen.drawImage(part.image, part.left, part.top);
      part.image.close();
      return canvas.transferToImageBitmap();
    },
  };
}

export type Photo = ReturnType<typeof photoOf>;
