/** Turns the chosen drawing tool's result into an edit. */
import { circle, difference, featureCollection } from '@turf/turf';
import L from 'leaflet';
import { useEffect } from 'react';
import { useMap } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import type { Shape } from '../../planner/job';
import { addShape, replaceShape, shapesOf } from '../state/document';
import { setView, useView } from '../state/view';
import { areaOf, featureOf, holds, polygonsOf } from './geo';

function shapeOf(layer: L.Layer): Shape {
  if (!(layer instanceof L.Circle))
    return { polygons: polygonsOf((layer as L.Polygon).toGeoJSON(9).geometry) };
  const { lng, lat } = layer.getLatLng();
  return {
    polygons: polygonsOf(circle([lng, lat], layer.getRadius(), { units: 'meters', steps: 32 }).geometry),
  };
}

function cutHole(hole: Shape): void {
  for (const role of ['obstacle', 'patch', 'field'] as const) {
    const index = shapesOf(role).findIndex((shape) => holds(shape, hole.polygons[0][0][0]));
    if (index < 0) continue;
    const shape = shapesOf(role)[index];
    const rest = difference(featureCollection([featureOf(shape), featureOf(hole)]));
    if (rest) return replaceShape({ role, index }, { ...shape, polygons: polygonsOf(rest.geometry) });
  }
  setView({ notice: 'Nothing was cut: start the hole inside a patch, an obstacle or the field.' });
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
    map.on('pm:drawstart', ({ workingLayer }) =>
      workingLayer.on('pm:change', () => {
        const drawn =
          workingLayer instanceof L.Circle
            ? shapeOf(workingLayer)
            : {
                polygons: [
                  [
                    (workingLayer as L.Polyline)
                      .getLatLngs()
                      .flat(2)
                      .map(({ lng, lat }): LonLat => [lng, lat]),
                  ],
                ],
              };
        setView({
          drawnM2:
            drawn.polygons[0][0].length > 3 || new Set(drawn.polygons[0][0].map(String)).size > 2
              ? areaOf(drawn)
              : undefined,
        });
      }),
    );
    map.pm.enableDraw(tool.shape, { snappable: false });
    return () => {
      map.off('pm:create').off('pm:drawstart');
      setView({ drawnM2: undefined });
      map.pm.disableDraw();
    };
  }, [map, tool]);
  return null;
}
