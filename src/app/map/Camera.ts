import type L from 'leaflet';
import { useEffect } from 'react';
import { useMap } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import { useView } from '../state/view';
import { boundsOf } from './geo';

/** A lower map keeps narrower borders for what floats over it. */
const SMALL_MAP_PX = 420;

const openMaps = new Set<L.Map>();
/** Where a map that opens begins. */
let lastView: { centre: L.LatLng; zoom: number } | undefined;
let isFollowing = false;
/** The focus that the user has moved away from; a change of layout then keeps their view. */
let leftFocus: LonLat[] | undefined;

export const keepView = (): void => void (leftFocus = useView.getState().focus);

function follow(leader: L.Map, followers: Iterable<L.Map>): void {
  if (isFollowing) return;
  isFollowing = true;
  for (const map of followers)
    if (map !== leader) map.setView(leader.getCenter(), leader.getZoom(), { animate: false });
  isFollowing = false;
}

/** Fits the map to the focus and to its box, and keeps maps that stand side by side on the same view. */
export function Camera() {
  const map = useMap();
  const focus = useView((state) => state.focus);
  useEffect(() => {
    const fit = (): void => {
      map.invalidateSize();
      const isSmall = map.getSize().y < SMALL_MAP_PX;
      if (focus !== leftFocus && focus.length > 0)
        map.fitBounds(boundsOf(focus), {
          paddingTopLeft: isSmall ? [16, 52] : [28, 68],
          paddingBottomRight: isSmall ? [16, 36] : [44, 60],
          maxZoom: focus.length > 1 ? 21 : 18,
          animate: false,
        });
    };
    const observer = new ResizeObserver(fit);
    const listening = new AbortController();
    function lead(): void {
      lastView = { centre: map.getCenter(), zoom: map.getZoom() };
      follow(map, openMaps);
    }
    if (lastView) map.setView(lastView.centre, lastView.zoom, { animate: false });
    observer.observe(map.getContainer());
    const container = map.getContainer();
    const options = { signal: listening.signal, passive: true };
    for (const type of ['wheel', 'dblclick', 'keydown']) container.addEventListener(type, keepView, options);
    // A click that only selects leaves the map free to fit itself again.
    container.addEventListener('pointermove', ({ buttons }) => buttons && keepView(), options);
    container.addEventListener('pointerdown', () => useView.getState().tool && keepView(), options);
    openMaps.add(map.on('move', lead));
    return () => {
      observer.disconnect();
      listening.abort();
      openMaps.delete(map.off('move', lead));
    };
  }, [map, focus]);
  return null;
}
