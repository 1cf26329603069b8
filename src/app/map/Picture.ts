/** A scene on the map. The painter draws it; until the next picture arrives, the last one pans and zooms with the map. */
import L from 'leaflet';
import { useEffect, useRef } from 'react';
import { useMap } from 'react-leaflet';
import type { Frame } from '../../picture/pen';
import type { Scene } from '../../picture/scene';
import { askPainter } from '../state/painter';
import { nextTask } from '../state/workers';

/** Painted beyond each edge, so that a short drag shows no blank. */
const BORDER_PX = 120;

function pictureOn(map: L.Map) {
  const canvas = document.createElement('canvas');
  // This overlay places any element, and not only an SVG.
  const overlay = L.svgOverlay(canvas as unknown as SVGElement, map.getBounds(), {
    className: 'picture',
  }).addTo(map);
  let scene: Scene = {};
  let isBusy = false;
  let isStale = false;
  let isGone = false;

  async function repaint(): Promise<void> {
    isStale = true;
    if (isBusy) return;
    for (isBusy = true; isStale && !isGone;) {
      await nextTask();
      if (isGone) break;
      isStale = false;
      const size = map.getSize().add([2 * BORDER_PX, 2 * BORDER_PX]);
      const at = (share: number) =>
        map.containerPointToLatLng(size.multiplyBy(share).subtract([BORDER_PX, BORDER_PX]));
      const bounds = L.latLngBounds(at(0), at(1));
      const { lng, lat } = at(0.5);
      const frame: Frame = {
        centre: [lng, lat],
        zoom: map.getZoom(),
        size,
        pixelRatio: Math.min(2, devicePixelRatio),
      };
      const picture = await askPainter((api) => api.paint(scene, frame));
      if (!picture || isGone) break;
      Object.assign(canvas, { width: picture.width, height: picture.height });
      canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(picture);
      overlay.setBounds(bounds);
    }
    isBusy = false;
  }
  const events = { moveend: () => void repaint(), resize: () => void repaint() };
  map.on(events);
  return {
    show(next: Scene): void {
      scene = next;
      void repaint();
    },
    remove(): void {
      isGone = true;
      map.off(events);
      overlay.remove();
    },
  };
}

export function Picture({ scene }: { scene: Scene }) {
  const map = useMap();
  const picture = useRef<ReturnType<typeof pictureOn>>(null);
  useEffect(() => {
    const made = (picture.current = pictureOn(map));
    return () => made.remove();
  }, [map]);
  useEffect(() => picture.current?.show(scene), [scene]);
  return null;
}
