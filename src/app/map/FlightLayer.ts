/** Playback on the map: the drone, and the swath that it has painted so far. */
import { useEffect } from 'react';
import { useMap } from 'react-leaflet';
import { lerp, type Point } from '../../geometry/point';
import type { Method } from '../../planner/settings';
import { timetable, useClock } from '../state/clock';
import { useDocument } from '../state/document';
import { usePlanning } from '../state/planning';
import { METHOD_LOOK } from '../words';
import { canvasLayer, onWorld } from './canvas-layer';
import { stroke } from './paint';

export function FlightLayer({ method }: { method: Method }) {
  const map = useMap();
  const route = usePlanning((state) => state.routes[method]);
  const { speedMps, widthM } = useDocument((state) => state.settings);
  useEffect(() => {
    if (!route) return;
    const stops = timetable(route.legs, speedMps).map((stop) => ({ ...stop, world: onWorld(stop.at) }));
    const { colour } = METHOD_LOOK[method];
    const layer = canvasLayer(map, (pen, { place, pixelsPerM }) => {
      const { timeS } = useClock.getState();
      const runs: Point[][] = [];
      let here = place(stops[0].world);
      for (let i = 1; i < stops.length && stops[i - 1].timeS < timeS; i++) {
        const [from, to] = [stops[i - 1], stops[i]];
        if (to.spray && (!from.spray || runs.length === 0)) runs.push([here]);
        here = place(lerp(from.world, to.world, Math.min(1, (timeS - from.timeS) / (to.timeS - from.timeS))));
        if (to.spray) runs[runs.length - 1].push(here);
      }
      stroke(pen, runs, `${colour}90`, widthM * pixelsPerM);
      pen.beginPath();
      pen.arc(here.x, here.y, 8, 0, 2 * Math.PI);
      Object.assign(pen, { fillStyle: colour, strokeStyle: '#fff', lineWidth: 3 });
      pen.fill();
      pen.stroke();
    });
    const unsubscribe = useClock.subscribe(layer.redraw);
    return () => {
      unsubscribe();
      layer.remove();
    };
  }, [map, route, method, speedMps, widthM]);
  return null;
}
