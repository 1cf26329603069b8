import { ImageOverlay, TileLayer } from 'react-leaflet';
import { create } from 'zustand';
import { escaped } from '../../formats/text';
import { isTileUrl, usePreferences } from '../state/preferences';
import type { Backdrop } from '../state/view';
import { toLatLng } from './geo';

const TILES = {
  streets: {
    url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    maxNativeZoom: 19,
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  },
  satellite: {
    url: 'https://server.arcgisonline.com/ArcGIS/rest/services/World_Imagery/MapServer/tile/{z}/{y}/{x}',
    maxNativeZoom: 18,
    attribution: 'Imagery © Esri and its suppliers',
  },
};

export const MAP_OPTIONS = { maxZoom: 23, zoomSnap: 0.1, zoomAnimation: false };

const ownTiles = (url: string) => ({
  url,
  maxNativeZoom: 19,
  attribution: `Tiles from ${escaped(url.split('/')[2])}`,
});

/** Tiles fail in silence, and a blank map must not be taken for the ground. */
export const useTiles = create<{ state: 'waiting' | 'shown' | 'failed' }>(() => ({ state: 'waiting' }));

const TILE_EVENTS = {
  remove: () => useTiles.setState({ state: 'waiting' }),
  tileload: () => useTiles.setState({ state: 'shown' }),
  tileerror: () => useTiles.getState().state === 'waiting' && useTiles.setState({ state: 'failed' }),
};

export function BaseMap({ backdrop }: { backdrop?: Backdrop }) {
  const { baseMap, tileUrl } = usePreferences();
  const tiles =
    baseMap === 'own' ? isTileUrl(tileUrl) && ownTiles(tileUrl) : baseMap !== 'none' && TILES[baseMap];
  return (
    <>
      {tiles && (
        <TileLayer key={tiles.url} {...tiles} maxZoom={MAP_OPTIONS.maxZoom} eventHandlers={TILE_EVENTS} />
      )}
      {backdrop && (
        <ImageOverlay
          key={backdrop.url}
          url={backdrop.url}
          bounds={backdrop.corners.map(toLatLng)}
          alt="Backdrop"
          pane="tilePane"
          zIndex={2}
        />
      )}
    </>
  );
}
