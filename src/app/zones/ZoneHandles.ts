/** The selected zone's corners and points, to drag. */
import L from 'leaflet';
import { useEffect } from 'react';
import { useMap } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import type { Zone } from '../../model/job';
import { polygonsOf, toLatLng, wrapped } from '../map/geo';
import { OUTLINE } from '../map/styles';
import { useDocument } from '../state/document';
import { useView } from '../state/view';
import { changeZone } from './zones';

const POINT = L.divIcon({ className: 'zone-point', iconSize: [16, 16] });
/** Past this, corners get handles only near the pointer, and points none. */
const MOST_HANDLES = 150;

function addHandles(map: L.Map, zone: Zone, change: (part: Partial<Zone>) => void): L.Layer[] {
  const { polygons, lines, points } = zone;
  const area = L.polygon(
    polygons.map((rings) => rings.map((ring) => ring.map(toLatLng))),
    OUTLINE,
  );
  area.on('pm:edit', () => change({ polygons: polygonsOf(area.toGeoJSON(9).geometry) }));
  const line = L.polyline(
    lines.map((part) => part.map(toLatLng)),
    OUTLINE,
  );
  line.on('pm:edit', () => {
    const { type, coordinates } = line.toGeoJSON(9).geometry;
    change({ lines: (type === 'LineString' ? [coordinates] : coordinates) as LonLat[][] });
  });
  const paths = [...(polygons.length > 0 ? [area] : []), ...(lines.length > 0 ? [line] : [])];
  for (const path of paths)
    path.addTo(map).pm.enable({
      limitMarkersToCount: polygons.flat(2).length + lines.flat().length > MOST_HANDLES ? 50 : -1,
      snappable: false,
      removeLayerBelowMinVertexCount: false,
    });
  const markers = (points.length > MOST_HANDLES ? [] : points).map((at, i) => {
    const marker = L.marker(toLatLng(at), { icon: POINT, draggable: true, title: 'Drag to move' }).addTo(map);
    return marker.on('dragend', () => {
      const { lng, lat } = marker.getLatLng();
      change({ points: points.with(i, wrapped([lng, lat])) });
    });
  });
  return [...paths, ...markers];
}

export function ZoneHandles() {
  const map = useMap();
  // With a tool in hand, handles would take the clicks of the next drawing.
  const index = useView(({ zone, tool }) => (tool ? undefined : zone));
  const zone = useDocument(({ job }) => (index === undefined ? undefined : job.noSpray?.[index]));
  useEffect(() => {
    if (index === undefined || !zone) return;
    const layers = addHandles(map, zone, (part) => changeZone(index, part));
    return () => layers.forEach((layer) => layer.remove());
  }, [map, index, zone]);
  return null;
}
