/** The painter's Comlink API. A large job takes too long to draw on the page's own thread. */
import { expose, transfer } from 'comlink';
import { penOn, type Frame } from '../picture/pen';
import { paintScene, type Scene } from '../picture/scene';

const api = {
  paint(scene: Scene, frame: Frame): ImageBitmap {
    const { size, pixelRatio } = frame;
    const canvas = new OffscreenCanvas(Math.round(size.x * pixelRatio), Math.round(size.y * pixelRatio));
    paintScene(penOn(canvas.getContext('2d')!, frame), scene);
    const picture = canvas.transferToImageBitmap();
    return transfer(picture, [picture]);
  },
};

export type PainterApi = typeof api;
expose(api);
