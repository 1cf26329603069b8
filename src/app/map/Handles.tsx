/** What can be dragged: the selected shape's corners, and the entrance. */
import L from 'leaflet';
import { useEffect, useMemo } from 'react';
import { CircleMarker, Marker, useMap } from 'react-leaflet';
import { ROLES } from '../../model/job';
import { lineAt, packLines } from '../../picture/lines';
import { INK } from '../../picture/looks';
import { editJob, replaceShape, useDocument, type ShapeRef } from '../state/document';
import { latestPlan, usePlanning } from '../state/planning';
import { useShownMethods, useView } from '../state/view';
import { boundsOf, polygonsOf, toLatLng } from './geo';
import { Picture } from './Picture';
import { OUTLINE } from './styles';

// Markers answer only to a pointer, so they stay out of the tab order; their positions can be typed instead.
L.Marker.mergeOptions({ keyboard: false });

const ENTRANCE = L.divIcon({ className: 'entrance', html: 'H', iconSize: [24, 24] });
/** A shape with more corners shows handles only near the pointer. */
const MOST_HANDLES = 150;

function Corners({ selected }: { selected: ShapeRef }) {
  const map = useMap();
  const corner = useView((state) => state.corner);
  const shape = useDocument(({ job }) => job[ROLES[selected.role]].at(selected.index));
  useEffect(() => {
    if (!shape) return;
    const layer = L.polygon(
      shape.polygons.map((rings) => rings.map((ring) => ring.map(toLatLng))),
      OUTLINE,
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
    corner && <CircleMarker center={toLatLng(corner)} radius={12} pathOptions={OUTLINE} interactive={false} />
  );
}

/** One shape gets handles; several are painted, since there may be thousands. */
export function Selection() {
  const selected = useView((state) => state.selected);
  const job = useDocument((state) => state.job);
  const scene = useMemo(() => {
    const rings = selected.flatMap(({ role, index }) => job[ROLES[role]].at(index)?.polygons.flat() ?? []);
    return { marks: [{ lines: packLines(rings), stroke: INK, widthPx: 2, isClosed: true }] };
  }, [selected, job]);
  return selected.length === 1 ? (
    <Corners selected={selected[0]} />
  ) : (
    selected.length > 1 && <Picture scene={scene} />
  );
}

export function EntranceMarker() {
  const [method] = useShownMethods();
  const legs = usePlanning((state) => (state.routes[method] ?? latestPlan(state, method))?.legs);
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
        title="Take-off point: drag to move"
        eventHandlers={{ dragend }}
      />
    )
  );
}
