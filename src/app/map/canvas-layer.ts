/** A canvas over the map, repainted at most once a frame. */
import L from 'leaflet';
import type { LonLat } from '../../geometry/plane';
import type { Point } from '../../geometry/point';
import { toLatLng } from './geo';

/** Projected once, at zoom 0; `place` then only scales and shifts. */
export const onWorld = (position: LonLat): Point =>
  L.CRS.EPSG3857.latLngToPoint(L.latLng(toLatLng(position)), 0);

interface Frame {
  place: (world: Point) => Point;
  size: Point;
  pixelsPerM: number;
}

export function canvasLayer(map: L.Map, paint: (pen: CanvasRenderingContext2D, frame: Frame) => void) {
  const canvas = L.DomUtil.create('canvas', 'route', map.getPane('shadowPane'));
  let request = 0;
  function draw(): void {
    const [size, corner, scale] = [map.getSize(), map.getPixelBounds().min!, 2 ** map.getZoom()];
    L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
    Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
    canvas.style.width = `${size.x}px`;
    const pen = canvas.getContext('2d')!;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const pixelsPerM =
      100 / map.distance(map.containerPointToLatLng([0, 0]), map.containerPointToLatLng([100, 0]));
    paint(pen, {
      size,
      pixelsPerM,
      place: ({ x, y }) => ({ x: x * scale - corner.x, y: y * scale - corner.y }),
    });
  }
  function redraw(): void {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(draw);
  }
  // While the map is dragged, the canvas rides along with its pane.
  map.on('moveend resize', redraw);
  redraw();
  return {
    redraw,
    remove(): void {
      map.off('moveend resize', redraw);
      cancelAnimationFrame(request);
      canvas.remove();
    },
  };
}
