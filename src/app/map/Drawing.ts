/** Turns the chosen drawing tool's result into an edit. */
import { circle, difference, featureCollection } from '@turf/turf';
import L from 'leaflet';
import { useEffect } from 'react';
import { useMap } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import type { Shape } from '../../model/job';
import { areaM2Of } from '../../model/job';
import { addShape, replaceShape, shapesOf } from '../state/document';
import { setView, useView } from '../state/view';
import { featureOf, polygonsOf, shapeAt } from './geo';

function shapeOf(layer: L.Layer): Shape {
  if (!(layer instanceof L.Circle))
    return { polygons: polygonsOf((layer as L.Polygon).toGeoJSON(9).geometry) };
  const { lng, lat } = layer.getLatLng();
  return {
    polygons: polygonsOf(circle([lng, lat], layer.getRadius(), { units: 'meters', steps: 32 }).geometry),
  };
}

function cutHole(hole: Shape): void {
  const under = shapeAt(hole.polygons[0][0][0]);
  const shape = under && shapesOf(under.role)[under.index];
  const rest = shape && difference(featureCollection([featureOf(shape), featureOf(hole)]));
  if (rest) replaceShape(under, { ...shape, polygons: polygonsOf(rest.geometry) });
  else setView({ notice: 'Nothing was cut: start the hole inside a patch, an obstacle or the field.' });
}

/** The area of a shape in the making, once it has one. `pointer` is a polygon's next corner. */
function areaSoFar(layer: L.Layer, pointer: L.LatLng[]): number | undefined {
  if (layer instanceof L.Circle) return areaM2Of(shapeOf(layer));
  const corners = [
    ...(layer as L.Polyline).getLatLngs().flat(2),
    ...(layer instanceof L.Polygon ? [] : pointer),
  ];
  return corners.length < 3
    ? undefined
    : areaM2Of({ polygons: [[corners.map(({ lng, lat }): LonLat => [lng, lat])]] });
}

export function Drawing() {
  const map = useMap();
  const tool = useView((state) => state.tool);
  useEffect(() => {
    if (!tool) return;
    map.on('pm:create', ({ layer }) => {
      const shape = shapeOf(layer);
      layer.remove();
      if (tool.role === 'hole') cutHole(shape);
      else addShape(tool.role, shape);
      // After the click that finished the shape, which must not also select it.
      setTimeout(() => useView.getState().tool === tool && setView({ tool: undefined }));
    });
    let working: L.Layer;
    const measure = ({ type, latlng }: L.LeafletMouseEvent): void =>
      setView({ drawnM2: areaSoFar(working, type === 'click' ? [] : [latlng]) || undefined });
    map.once('pm:drawstart', ({ workingLayer }) => (working = workingLayer));
    map.pm.enableDraw(tool.shape, { snappable: false, tooltips: false });
    // Geoman's own listeners must move the shape first.
    const later = (event: L.LeafletMouseEvent): void => queueMicrotask(() => measure(event));
    const events = { mousemove: later, click: later };
    map.on(events);
    return () => {
      map.off('pm:create').off(events);
      setView({ drawnM2: undefined });
      map.pm.disableDraw();
    };
  }, [map, tool]);
  return null;
}
