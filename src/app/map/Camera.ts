import type L from 'leaflet';
import { useEffect } from 'react';
import { useMap } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import { useView } from '../state/view';
import { boundsOf } from './geo';

const openMaps = new Set<L.Map>();
let isFollowing = false;
/** The focus that the user has moved away from; a change of layout then keeps their view. */
let leftFocus: LonLat[] | undefined;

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
      if (focus !== leftFocus && focus.length > 0)
        map.fitBounds(boundsOf(focus), {
          paddingTopLeft: [24, 56],
          paddingBottomRight: [24, 24],
          maxZoom: focus.length > 1 ? 21 : 18,
          animate: false,
        });
    };
    const observer = new ResizeObserver(fit);
    const listening = new AbortController();
    const lead = (): void => follow(map, openMaps);
    for (const other of openMaps) follow(other, [map]);
    observer.observe(map.getContainer());
    for (const type of ['wheel', 'pointerdown', 'keydown'])
      map
        .getContainer()
        .addEventListener(type, () => (leftFocus = focus), { signal: listening.signal, passive: true });
    openMaps.add(map.on('move', lead));
    return () => {
      observer.disconnect();
      listening.abort();
      openMaps.delete(map.off('move', lead));
    };
  }, [map, focus]);
  return null;
}
