/** What the pointer finds on the map: a leg under it, or a shape to select. */
import type L from 'leaflet';
import { useMapEvents } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import type { Method } from '../../model/settings';
import { layerOf } from '../../picture/looks';
import { legNear } from '../../picture/packed-route';
import type { ShapeRef } from '../state/document';
import { usePlanning } from '../state/planning';
import { setView, useView } from '../state/view';
import { selectZone, zoneAt } from '../zones/zones';
import { shapeAt } from './geo';

const HOVER_PX = 4;
const CLICK_PX = 10;

function toggle(shape: ShapeRef): void {
  const { selected } = useView.getState();
  const others = selected.filter(({ role, index }) => role !== shape.role || index !== shape.index);
  setView({ selected: others.length < selected.length ? others : [...selected, shape] });
}

export function Pointing({ method }: { method: Method }) {
  const positionOf = ({ latlng }: L.LeafletMouseEvent): LonLat => [latlng.wrap().lng, latlng.lat];
  function legUnder(event: L.LeafletMouseEvent, withinPx: number): number | undefined {
    const { hidden, tool, sortie, step } = useView.getState();
    const isAboutShapes = tool ?? (step === 'field' || step === 'weeds');
    const legs = !isAboutShapes ? usePlanning.getState().routes[method]?.legs : undefined;
    const withinDeg = (withinPx * 360) / (256 * 2 ** map.getZoom());
    return (
      legs &&
      legNear(
        legs,
        positionOf(event),
        withinDeg,
        (leg) => !hidden.includes(layerOf(leg)) && leg.sortie === (sortie ?? leg.sortie),
      )
    );
  }
  function hover(hoveredLeg?: number): void {
    if (hoveredLeg !== useView.getState().hoveredLeg) setView({ hoveredLeg });
  }
  const map = useMapEvents({
    mousemove: (event) => hover(event.originalEvent.buttons ? undefined : legUnder(event, HOVER_PX)),
    mouseout: () => hover(),
    click(event) {
      const { tool, drawer, hidden, step } = useView.getState();
      if (tool) return;
      const shape = shapeAt(positionOf(event), hidden);
      const withinM = map.distance(
        event.latlng,
        map.containerPointToLatLng(event.containerPoint.add([CLICK_PX, 0])),
      );
      const zone =
        step === 'field' && !hidden.includes('noSpray') ? zoneAt(positionOf(event), withinM) : undefined;
      if (zone !== undefined && shape?.role !== 'obstacle') return selectZone(zone);
      const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
      if (shape && (shiftKey || ctrlKey || metaKey)) return toggle(shape);
      // Patches are full of legs: a click there means the patch, unless the table of legs is open.
      const pickedLeg =
        drawer === 'legs' || !shape || shape.role === 'field' ? legUnder(event, CLICK_PX) : undefined;
      setView({
        pickedLeg,
        zone: undefined,
        selected:
          pickedLeg === undefined && shape && (shape.role !== 'field' || step === 'field') ? [shape] : [],
      });
    },
  });
  return null;
}
