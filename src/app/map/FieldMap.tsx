import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';
import L from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { ArrowDown, Navigation2 } from 'lucide-react';
import { useEffect } from 'react';
import { ImageOverlay, MapContainer, ScaleControl, TileLayer, useMap } from 'react-leaflet';
import { METHODS, type Method } from '../../planner/settings';
import { useDocument } from '../state/document';
import { usePlanning } from '../state/planning';
import { isTileUrl, usePreferences } from '../state/preferences';
import { setView, useView } from '../state/view';
import { METHOD_LOOK, metres, quantity, shownUnit } from '../words';
import { Drawing } from './Drawing';
import { FlightLayer } from './FlightLayer';
import { toLatLng } from './geo';
import { JobLayers } from './JobLayers';
import { RouteLayer } from './RouteLayer';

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

const openMaps = new Set<L.Map>();
let following = false;

/** Fits the map to the focus and to its box, and keeps maps that stand side by side on the same view. */
function Camera() {
  const map = useMap();
  const focus = useView((state) => state.focus);
  useEffect(() => {
    let untouched = true;
    const fit = (): void => {
      map.invalidateSize();
      if (untouched && focus.length > 0)
        map.fitBounds(L.latLngBounds(focus.map(toLatLng)), {
          padding: [36, 36],
          maxZoom: focus.length > 1 ? 21 : 18,
          animate: false,
        });
    };
    const touch = (): boolean => (untouched = false);
    const lead = (): void => {
      if (following) return;
      following = true;
      for (const other of openMaps)
        if (other !== map) other.setView(map.getCenter(), map.getZoom(), { animate: false });
      following = false;
    };
    const [observer, listening] = [new ResizeObserver(fit), new AbortController()];
    observer.observe(map.getContainer());
    for (const type of ['wheel', 'pointerdown'])
      map.getContainer().addEventListener(type, touch, { signal: listening.signal, passive: true });
    openMaps.add(map.on('move', lead));
    return () => {
      observer.disconnect();
      listening.abort();
      openMaps.delete(map.off('move', lead));
    };
  }, [map, focus]);
  return null;
}

/** `sides` says which of the compared pair each method is, where two are compared. */
export function FieldMap({ methods, sides }: { methods: Method[]; sides?: number[] }) {
  const { baseMap, tileUrl } = usePreferences();
  const backdrop = useView((state) => state.backdrop);
  const wind = useDocument((state) => state.settings.wind);
  const playing = useView((state) => state.drawer === 'playback');
  const routes = usePlanning((state) => state.routes);
  const tiles =
    baseMap === 'own'
      ? isTileUrl(tileUrl) && { url: tileUrl, maxNativeZoom: 19 }
      : baseMap !== 'none' && TILES[baseMap];
  return (
    <section
      className="map"
      aria-label={`${methods.map((method) => METHOD_LOOK[method].name).join(' and ')} map`}
    >
      <MapContainer
        center={[52.13, 11.52]}
        zoom={17}
        maxZoom={23}
        zoomSnap={0.1}
        zoomAnimation={false}
        preferCanvas
      >
        {tiles && <TileLayer key={tiles.url} {...tiles} maxZoom={23} />}
        <ScaleControl
          key={shownUnit('m')[0]}
          imperial={shownUnit('m')[0] !== 'm'}
          metric={shownUnit('m')[0] === 'm'}
        />
        {backdrop && (
          <ImageOverlay
            url={backdrop.url}
            bounds={backdrop.corners.map(toLatLng)}
            pane="tilePane"
            zIndex={2}
          />
        )}
        <Camera />
        <JobLayers />
        <Drawing />
        {methods.map((method, i) => (
          <RouteLayer key={i} method={method} bare={playing || i < methods.length - 1} />
        ))}
        {playing && methods.map((method, i) => <FlightLayer key={i} method={method} />)}
      </MapContainer>
      <div className="map-titles">
        {methods.map((method, i) => (
          <p key={i} className="map-title" style={{ background: METHOD_LOOK[method].colour }}>
            {sides ? (
              <select
                aria-label={`Method ${sides[i] + 1}`}
                value={method}
                onChange={({ target }) =>
                  setView(({ pair }) => ({ pair: pair.with(sides[i], target.value as Method) }))
                }
              >
                {METHODS.map((option) => (
                  <option key={option} value={option}>
                    {METHOD_LOOK[option].name}
                  </option>
                ))}
              </select>
            ) : (
              METHOD_LOOK[method].name
            )}{' '}
            {routes[method] && metres(routes[method].summary.lengthM)}
          </p>
        ))}
      </div>
      {wind && (
        <span className="wind">
          <ArrowDown size={20} style={{ rotate: `${wind.fromDeg}deg` }} /> Wind{' '}
          {quantity(wind.speedMps, 'm/s', 1)}
        </span>
      )}
      <span className="north" role="img" aria-label="North is up">
        <Navigation2 size={16} />N
      </span>
    </section>
  );
}
