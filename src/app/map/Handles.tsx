/** What can be dragged: the selected shape's corners, and the entrance. */
import L from 'leaflet';
import { useEffect } from 'react';
import { CircleMarker, Marker, useMap } from 'react-leaflet';
import { ROLES } from '../../model/job';
import { lineAt } from '../../picture/lines';
import { editJob, replaceShape, useDocument } from '../state/document';
import { useShownRoute } from '../state/planning';
import { useView } from '../state/view';
import { boundsOf, polygonsOf, toLatLng } from './geo';

// Markers answer only to a pointer, so they stay out of the tab order; their positions can be typed instead.
L.Marker.mergeOptions({ keyboard: false });

const ENTRANCE = L.divIcon({ className: 'entrance', html: 'H', iconSize: [26, 26] });
/** A shape with more corners shows handles only near the pointer. */
const MOST_HANDLES = 150;
const SELECTED = { color: '#d4147a', weight: 2.5, fill: false };

export function Corners() {
  const map = useMap();
  const selected = useView((state) => state.selected);
  const corner = useView((state) => state.corner);
  const shape = useDocument(({ job }) => selected && job[ROLES[selected.role]].at(selected.index));
  useEffect(() => {
    if (!selected || !shape) return;
    const layer = L.polygon(
      shape.polygons.map((rings) => rings.map((ring) => ring.map(toLatLng))),
      SELECTED,
    ).addTo(map);
    layer.pm.enable({
      limitMarkersToCount: shape.polygons.flat(2).length > MOST_HANDLES ? 50 : -1,
      snappable: false,
      removeLayerBelowMinVertexCount: false,
    });
    layer.on('pm:edit', () =>
      replaceShape(selected, { ...shape, polygons: polygonsOf(layer.toGeoJSON(9).geometry) }),
    );
    return () => void layer.remove();
  }, [map, selected, shape]);
  return (
    corner && (
      <CircleMarker center={toLatLng(corner)} radius={12} pathOptions={SELECTED} interactive={false} />
    )
  );
}

export function EntranceMarker() {
  const legs = useShownRoute()?.legs;
  const place = useDocument((state) => state.job.entrance) ?? (legs && lineAt(legs, 0).at(0));
  // The map shows the side of longitude 180 on which the field begins.
  const anchor = useDocument(({ job }) => job.fields.at(0)?.polygons[0][0][0]);
  const dragend = (event: L.LeafletEvent): void => {
    const { lng, lat } = (event.target as L.Marker).getLatLng().wrap();
    editJob({ entrance: [lng, lat] });
  };
  return (
    place && (
      <Marker
        position={boundsOf([anchor ?? place, place])[1]}
        icon={ENTRANCE}
        draggable
        title="Entrance: drag to move"
        eventHandlers={{ dragend }}
      />
    )
  );
}
