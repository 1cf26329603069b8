import { useEffect, useRef } from 'react';
import type { LonLat } from '../../geometry/plane';
import { frameAround } from '../../picture/pen';
import { useGround } from '../map/ground';
import { askPainter } from '../state/painter';
import { nextTask } from '../state/workers';
import { sceneOfSide, type Comparison } from './use-comparison';

const SIZE_PX = { x: 84, y: 68 };
const PIXEL_RATIO = 2;

/** Copying a large job to the painter takes a while, so thumbnails go one at a time. */
let queue: Promise<unknown> = Promise.resolve();

interface Props {
  comparison: Comparison;
  side: number;
  corners: LonLat[];
}

export function Thumbnail({ comparison, side, corners }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { shapes } = useGround();
  useEffect(() => {
    let isWanted = true;
    const scene = {
      ground: { shapes, hidden: ['names' as const, 'field' as const], overImagery: false },
      comparisons: [sceneOfSide(comparison, side)],
    };
    const frame = frameAround(corners, SIZE_PX, 4, PIXEL_RATIO);
    queue = queue.then(nextTask).then(async () => {
      const picture = isWanted && (await askPainter((api) => api.paint(scene, frame)));
      if (picture && isWanted) canvas.current?.getContext('bitmaprenderer')!.transferFromImageBitmap(picture);
    });
    return () => void (isWanted = false);
  }, [shapes, comparison, side, corners]);
  return <canvas ref={canvas} width={SIZE_PX.x * PIXEL_RATIO} height={SIZE_PX.y * PIXEL_RATIO} />;
}
