/** A method's route on a canvas over the map, which also knows the leg under the pointer. */
import type L from 'leaflet';
import { useEffect } from 'react';
import { useMap } from 'react-leaflet';

import { distance, nearestOnSegment, type Point } from '../../geometry/point';
import type { Method } from '../../planner/settings';
import { useDocument } from '../state/document';
import { usePlanning } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { setView, useView } from '../state/view';
import { METHOD_LOOK } from '../words';
import { canvasLayer, onWorld } from './canvas-layer';
import { layerOf, paint } from './paint';

const HIT_PX = 4;

export function RouteLayer({ method, bare }: { method: Method; bare: boolean }) {
  const map = useMap();
  const route = usePlanning((state) => state.routes[method]);
  const widthM = useDocument((state) => state.settings.widthM);
  const { units } = usePreferences();
  const linked = useDocument((state) => state.settings.method === method);

  useEffect(() => {
    if (!route) return;
    let lines: Point[][] = [];
    const flat = route.legs.map((leg) => leg.points.map(onWorld));
    const layer = canvasLayer(map, (pen, { place, size, pixelsPerM }) => {
      const { hidden, hoveredLeg, pickedLeg, tracedPatch, drawer, sortie } = useView.getState();
      lines = flat.map((line) => line.map(place));
      paint(pen, {
        route,
        lines,
        size,
        tracedPatch,
        toScreen: (position) => place(onWorld(position)),
        bySortie: drawer === 'sorties',
        sortie: drawer === 'sorties' ? sortie : undefined,
        swathPx: widthM * pixelsPerM,
        hidden: bare ? [...hidden, 'swath', 'patch', 'lengths'] : hidden,
        colour: METHOD_LOOK[method].colour,
        marked: linked ? [hoveredLeg, pickedLeg] : [],
      });
    });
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
      mousemove,
      click: () => setView(({ hoveredLeg }) => ({ pickedLeg: hoveredLeg })),
    };
    map.on(events);
    const unsubscribe = useView.subscribe(layer.redraw);
    return () => {
      unsubscribe();
      map.off(events);
      layer.remove();
    };
  }, [map, route, method, widthM, linked, bare, units]);
  return null;
}
