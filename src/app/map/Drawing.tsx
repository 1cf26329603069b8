/** Turns clicks and drags into a sketch for the tool in hand, and shows it. */
import L from 'leaflet';
import { useEffect } from 'react';
import { CircleMarker, Polygon, Polyline, useMap } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import { clearSketch, cornersOf, isArea, isDragged, isTraced, useSketch, type Form } from '../state/sketch';
import { useView } from '../state/view';
import { toLatLng } from './geo';
import { CASING, HANDLE, OUTLINE } from './styles';
import { finishSketch } from './tools';

/** A click this near a corner is on it, and a shorter drag is a click. */
const NEAR_PX = 9;
/** How far a freehand line may be straightened. */
const SMOOTHING_PX = 1;

const positionOf = ({ lng, lat }: L.LatLng): LonLat => [lng, lat];
const pointsNow = (): LonLat[] => useSketch.getState().points;
const add = (point: LonLat): void => useSketch.setState({ points: [...pointsNow(), point] });
const pixelOf = (map: L.Map, position: LonLat): L.Point => map.project(toLatLng(position));
const areNear = (map: L.Map, a: LonLat, b: LonLat): boolean =>
  pixelOf(map, a).distanceTo(pixelOf(map, b)) < NEAR_PX;

/** Corner by corner, while a drag still pans the map. Returns what stops it. */
function listenToClicks(map: L.Map, form: Form): () => void {
  function click({ latlng, originalEvent }: L.LeafletMouseEvent): void {
    const at = positionOf(latlng);
    const points = pointsNow();
    // The second half of a double click that has just finished a shape.
    if (points.length === 0 && originalEvent.detail > 1) return;
    const ends = isArea(form) ? [...points.slice(0, 1), ...points.slice(-1)] : points.slice(-1);
    const isOnEnd = ends.some((end) => areNear(map, end, at));
    if (!isOnEnd) add(at);
    if (isOnEnd || form === 'point') finishSketch();
  }
  const events = {
    click,
    mousemove: ({ latlng }: L.LeafletMouseEvent) => useSketch.setState({ pointer: positionOf(latlng) }),
    mouseout: () => useSketch.setState({ pointer: undefined }),
  };
  map.on(events);
  return () => map.off(events);
}

/** Dragged out; a rectangle or circle may also be given by two clicks. Returns what stops it. */
function listenToDrags(map: L.Map, form: Form): () => void {
  const listening = new AbortController();
  const container = map.getContainer();
  const at = (event: PointerEvent): LonLat => positionOf(map.mouseEventToLatLng(event));
  function down(event: PointerEvent): void {
    // A second finger zooms.
    if (!event.isPrimary) return clearSketch();
    if (event.button !== 0 || (event.target as Element).closest('.leaflet-control')) return;
    container.setPointerCapture(event.pointerId);
    if (pointsNow().length === 0) useSketch.setState({ points: [at(event)], pointer: undefined });
  }
  function move(event: PointerEvent): void {
    if (pointsNow().length === 0) return;
    if (isTraced(form)) add(at(event));
    else useSketch.setState({ pointer: at(event) });
  }
  function up(event: PointerEvent): void {
    const points = pointsNow();
    if (points.length === 0) return;
    if (isTraced(form)) {
      const pixels = L.LineUtil.simplify(
        points.map((point) => pixelOf(map, point)),
        SMOOTHING_PX,
      );
      useSketch.setState({ points: pixels.map((pixel) => positionOf(map.unproject(pixel))) });
    } else if (areNear(map, points[0], at(event))) return;
    else add(at(event));
    finishSketch();
    clearSketch();
  }
  container.addEventListener('pointerdown', down, listening);
  container.addEventListener('pointermove', move, listening);
  container.addEventListener('pointerup', up, listening);
  container.addEventListener('pointercancel', clearSketch, listening);
  map.dragging.disable();
  return () => {
    listening.abort();
    map.dragging.enable();
  };
}

function Sketch({ form }: { form: Form }) {
  const { points, pointer } = useSketch();
  if (points.length === 0) return null;
  const positions = cornersOf(form, pointer ? [...points, pointer] : points).map(toLatLng);
  const Outline = isArea(form) ? Polygon : Polyline;
  return (
    <>
      <Outline positions={positions} pathOptions={{ ...CASING, fill: isArea(form) }} interactive={false} />
      <Outline positions={positions} pathOptions={OUTLINE} interactive={false} />
      {!isTraced(form) &&
        points.map((point, i) => (
          <CircleMarker
            key={i}
            center={toLatLng(point)}
            radius={i === 0 ? 6 : 4}
            pathOptions={HANDLE}
            interactive={false}
          />
        ))}
    </>
  );
}

export function Drawing() {
  const map = useMap();
  const tool = useView((state) => state.tool);
  useEffect(() => {
    if (!tool) return;
    const stop = (isDragged(tool.form) ? listenToDrags : listenToClicks)(map, tool.form);
    map.doubleClickZoom.disable();
    return () => {
      stop();
      clearSketch();
      map.doubleClickZoom.enable();
    };
  }, [map, tool]);
  return tool && <Sketch form={tool.form} />;
}
