/** The job as it would be, among the other fields of its register, any of which a click picks. */
import L from 'leaflet';
import { useEffect, useMemo, useRef } from 'react';
import { MapContainer, useMap } from 'react-leaflet';
import { escaped } from '../../formats/text';
import { COLOURS, INK } from '../../picture/looks';
import { packShapes } from '../../picture/shapes';
import { BaseMap, MAP_OPTIONS } from '../map/BaseMap';
import { boundsOf, toLatLng } from '../map/geo';
import { Picture } from '../map/Picture';
import { extentOf } from '../state/files';
import { usePreferences } from '../state/preferences';
import { fieldTitle } from './FieldChoice';
import type { Result } from './use-importer';

interface Props {
  result: Result;
  pick: (index: number) => void;
}

const PARCEL = { color: COLOURS.fieldEdge, weight: 1, fillColor: '#fff', fillOpacity: 0.35 };
const HOLDS_WEEDS = { ...PARCEL, fillColor: COLOURS.patch, fillOpacity: 0.5 };
const PICKED = { ...PARCEL, color: INK, weight: 2.5, fillOpacity: 0 };
/** How much round a field with weeds is shown, as a share of its size, so that its neighbours can be picked. */
const SURROUNDINGS = 0.6;

/** A field that is smaller than this on the map is shown as a dot, and is zoomed to when picked. */
const SPECK_PX = 10;

const isSpeck = (map: L.Map, bounds: L.LatLngBounds): boolean =>
  map.project(bounds.getNorthEast()).distanceTo(map.project(bounds.getSouthWest())) < SPECK_PX;

function Parcels({ result: { fields, pick: picked }, pick }: Props) {
  const map = useMap();
  useEffect(() => {
    const group = L.layerGroup().addTo(map);
    function draw(): void {
      group.clearLayers();
      for (const [i, field] of fields.entries()) {
        if (field.polygons.length === 0) continue;
        const style = i === picked ? PICKED : field.patches > 0 ? HOLDS_WEEDS : PARCEL;
        const outline = L.polygon(
          field.polygons.map((rings) => rings.map((ring) => ring.map(toLatLng))),
          style,
        );
        const bounds = outline.getBounds();
        const shown = isSpeck(map, bounds)
          ? L.circleMarker(bounds.getCenter(), { ...style, radius: SPECK_PX / 2, fillOpacity: 1 })
          : outline;
        shown
          .bindTooltip(() => escaped(fieldTitle(field, i)), { sticky: true })
          .on('click', () => pick(i))
          .addTo(group);
      }
    }
    draw();
    map.on('zoomend', draw);
    return () => {
      map.off('zoomend', draw);
      group.remove();
    };
  }, [map, fields, picked, pick]);
  return null;
}

const isRegisterShown = ({ fields, pick, better }: Result): boolean =>
  fields.length > 1 && (pick ?? better) !== undefined;

function useCamera(result: Result): void {
  const map = useMap();
  const hasFitted = useRef(false);
  useEffect(() => {
    const { job, backdrop, fields, better } = result;
    const offered = better === undefined ? [] : fields[better].polygons.flat(2);
    const own = backdrop?.corners ?? [...extentOf(job), ...offered];
    if (own.length === 0) return;
    let bounds = L.latLngBounds(boundsOf(own));
    if (isRegisterShown(result)) {
      // A click on the map must not move the map.
      if (hasFitted.current && map.getBounds().intersects(bounds) && !isSpeck(map, bounds)) return;
      const isOpenChoice = !hasFitted.current && fields.every(({ patches }) => patches === 0);
      bounds = isOpenChoice
        ? L.latLngBounds(boundsOf(fields.flatMap(({ polygons }) => polygons.flat(2))))
        : bounds.pad(better === undefined ? SURROUNDINGS : 0);
    }
    map.invalidateSize().fitBounds(bounds, { animate: false, padding: [16, 16] });
    hasFitted.current = isRegisterShown(result);
  }, [map, result]);
}

function Content({ result, pick }: Props) {
  const { job, backdrop } = result;
  const overImagery = usePreferences((state) => state.baseMap !== 'none') || !!backdrop;
  const scene = useMemo(
    () => ({ ground: { shapes: packShapes(job), hidden: [], overImagery } }),
    [job, overImagery],
  );
  useCamera(result);
  return (
    <>
      <BaseMap backdrop={backdrop} />
      <Picture scene={scene} />
      {isRegisterShown(result) && <Parcels result={result} pick={pick} />}
    </>
  );
}

export const Preview = ({ result, pick }: Partial<Props> & Pick<Props, 'pick'>) => (
  <MapContainer center={[0, 0]} zoom={2} preferCanvas {...MAP_OPTIONS}>
    {result && <Content result={result} pick={pick} />}
  </MapContainer>
);
