/** The user's shapes, editable when selected, and the entrance. */
import L from 'leaflet';
import { useEffect } from 'react';
import { Marker, useMap, useMapEvent } from 'react-leaflet';
import type { Role } from '../../planner/job';
import { editJob, replaceShape, useDocument } from '../state/document';
import { useShownRoute } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { setView, useView } from '../state/view';
import { polygonsOf, toLatLng } from './geo';

export const STYLES: Record<Role, L.PathOptions> = {
  field: { color: '#55603f', weight: 2, fillColor: '#fffdf2', fillOpacity: 0.9 },
  patch: { color: '#3f8a2c', weight: 1, fillColor: '#9ed27a', fillOpacity: 0.7 },
  obstacle: { color: '#343b42', weight: 1.5, fillColor: '#79838d', fillOpacity: 0.85 },
};
const ENTRANCE = L.divIcon({ className: 'entrance', html: 'H', iconSize: [26, 26] });

export function JobLayers() {
  const map = useMap();
  const job = useDocument((state) => state.job);
  const { fields, obstacles, patches } = job;
  const hidden = useView((state) => state.hidden);
  const selected = useView((state) => state.selected);
  const overTiles = [
    usePreferences((state) => state.baseMap !== 'none'),
    useView((state) => !!state.backdrop),
  ].includes(true);
  const entrance = useShownRoute()?.legs[0]?.points[0];
  useMapEvent('click', () => setView({ selected: undefined }));

  useEffect(() => {
    const group = L.layerGroup().addTo(map);
    for (const role of (Object.keys(STYLES) as Role[]).filter((name) => !hidden.includes(name))) {
      ({ field: fields, obstacle: obstacles, patch: patches })[role].forEach((shape, index) => {
        const chosen = selected?.role === role && selected.index === index;
        const style = {
          ...STYLES[role],
          ...(role === 'field' && overTiles && { fillOpacity: 0.1 }),
          ...(shape.excluded && { dashArray: '3 3', fillOpacity: 0.1 }),
          ...(chosen && { weight: 3 }),
          snapIgnore: true,
        };
        const layer = L.polygon(
          shape.polygons.map((rings) => rings.map((ring) => ring.map(toLatLng))),
          style,
        ).addTo(group);
        layer.on('click', (event) => {
          const { tool, hoveredLeg } = useView.getState();
          if (tool || (hoveredLeg !== undefined && role !== 'obstacle')) return;
          L.DomEvent.stopPropagation(event);
          setView({ selected: { role, index } });
        });
        if (!chosen) return;
        layer.pm.enable({ limitMarkersToCount: 50, snappable: false, removeLayerBelowMinVertexCount: false });
        layer.on('pm:edit', () =>
          replaceShape({ role, index }, { ...shape, polygons: polygonsOf(layer.toGeoJSON(9).geometry) }),
        );
      });
    }
    return () => void group.remove();
  }, [map, fields, obstacles, patches, hidden, selected, overTiles]);

  const place = job.entrance ?? entrance;
  const dragend = (event: L.LeafletEvent): void => {
    const { lng, lat } = (event.target as L.Marker).getLatLng();
    editJob({ entrance: [lng, lat] });
  };
  return (
    place && (
      <Marker
        position={toLatLng(place)}
        icon={ENTRANCE}
        draggable
        title="Entrance: drag to move"
        eventHandlers={{ dragend }}
      />
    )
  );
}
