/** The painter's Comlink API. A large job takes too long to draw on the page's own thread. */
import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { expose, transfer } from 'comlink';
import { differences } from '../picture/difference';
import { penOn, type Frame } from '../picture/pen';
import { paintScene, type Scene } from '../picture/scene';

/** A worker has fonts of its own. Without this one, labels are still drawn. */
const lettering = new FontFace('Inter Variable', `url(${fontUrl})`, { weight: '100 900' }).load().then(
  (font) => (self as unknown as { fonts: Set<FontFace> }).fonts.add(font),
  () => undefined,
);

const api = {
  differences,
  async paint(scene: Scene, frame: Frame): Promise<ImageBitmap> {
    await lettering;
    const { size, pixelRatio } = frame;
    const canvas = new OffscreenCanvas(Math.round(size.x * pixelRatio), Math.round(size.y * pixelRatio));
    paintScene(penOn(canvas.getContext('2d')!, frame), scene);
    const picture = canvas.transferToImageBitmap();
    return transfer(picture, [picture]);
  },
};

export type PainterApi = typeof api;
expose(api);
