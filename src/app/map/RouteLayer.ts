/** A method's route on a canvas over the map, which also knows the leg under the pointer. */
import L from 'leaflet';
import { useEffect } from 'react';
import { useMap } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import { distance, nearestOnSegment, type Point } from '../../geometry/point';
import type { Method } from '../../planner/settings';
import { useDocument } from '../state/document';
import { usePlanning } from '../state/planning';
import { setView, useView } from '../state/view';
import { METHOD_LOOK } from '../words';
import { toLatLng } from './geo';
import { layerOf, paint } from './paint';

const HIT_PX = 4;

export function RouteLayer({ method }: { method: Method }) {
  const map = useMap();
  const route = usePlanning((state) => state.routes[method]);
  const widthM = useDocument((state) => state.settings.widthM);
  const linked = useDocument((state) => state.settings.method === method);

  useEffect(() => {
    if (!route) return;
    const canvas = L.DomUtil.create('canvas', 'route', map.getPane('shadowPane'));
    let lines: Point[][] = [];
    let frame = 0;
    const draw = (): void => {
      const { hidden, hoveredLeg, pickedLeg } = useView.getState();
      const [size, corner] = [map.getSize(), map.getPixelBounds().min!];
      const toScreen = (position: LonLat): Point => map.project(toLatLng(position)).subtract(corner);
      L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
      Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
      canvas.style.width = `${size.x}px`;
      const pen = canvas.getContext('2d')!;
      pen.scale(devicePixelRatio, devicePixelRatio);
      lines = route.legs.map((leg) => leg.points.map(toScreen));
      const swathPx =
        (100 * widthM) /
        map.distance(map.containerPointToLatLng([0, 0]), map.containerPointToLatLng([100, 0]));
      paint(pen, {
        route,
        lines,
        toScreen,
        size,
        swathPx,
        hidden,
        colour: METHOD_LOOK[method].colour,
        marked: linked ? [hoveredLeg, pickedLeg] : [],
      });
    };
    const redraw = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(draw);
    };
    const mousemove = ({ containerPoint: at }: L.LeafletMouseEvent): void => {
      const { hidden, tool, drawer, hoveredLeg } = useView.getState();
      let found: number | undefined;
      let leastPx = HIT_PX;
      // Legs take the pointer only while their table is open; otherwise the shapes under them do.
      for (const [i, line] of linked && !tool && drawer === 'legs' ? lines.entries() : []) {
        if (hidden.includes(layerOf(route.legs[i]))) continue;
        for (let j = 1; j < line.length; j++) {
          const gapPx = distance(at, nearestOnSegment(at, line[j - 1], line[j]));
          if (gapPx < leastPx) [found, leastPx] = [i, gapPx];
        }
      }
      if (found !== hoveredLeg) setView({ hoveredLeg: found });
    };
    const events = {
      move: redraw,
      resize: redraw,
      mousemove,
      click: () => setView(({ hoveredLeg }) => ({ pickedLeg: hoveredLeg })),
    };
    map.on(events);
    const unsubscribe = useView.subscribe(redraw);
    draw();
    return () => {
      unsubscribe();
      map.off(events);
      cancelAnimationFrame(frame);
      canvas.remove();
    };
  }, [map, route, method, widthM, linked]);
  return null;
}
