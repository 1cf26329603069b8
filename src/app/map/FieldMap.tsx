import 'leaflet/dist/leaflet.css';
// Geoman extends the global that Leaflet sets, so it must come second.
import 'leaflet';

import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';

import type { Map } from 'leaflet';
import { ArrowDown, Maximize, Minus, Navigation2, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { AttributionControl, MapContainer, ScaleControl } from 'react-leaflet';
import { IconButton } from '../controls/Button';
import { useDocument } from '../state/document';
import { fitField } from '../state/files';
import { usePreferences } from '../state/preferences';
import { useView } from '../state/view';
import { quantity } from '../words';
import { BaseMap, MAP_OPTIONS } from './BaseMap';
import { Camera, keepView } from './Camera';
import { EntranceMarker } from './Handles';
import './map.css';

function Compass() {
  const wind = useDocument((state) => state.settings.wind);
  return (
    <div className="compass">
      {wind && (
        <span>
          <ArrowDown size={14} style={{ rotate: `${wind.fromDeg}deg` }} />
          Wind {quantity(wind.speedMps, 'm/s', 1)}
        </span>
      )}
      <span role="img" aria-label="North is up">
        <Navigation2 size={14} />N
      </span>
    </div>
  );
}

function ZoomButtons({ map }: { map: Map }) {
  function zoom(levels: number): void {
    keepView();
    map.setZoom(map.getZoom() + levels);
  }
  return (
    <div className="card zoom">
      <IconButton label="Zoom in" icon={Plus} onPress={() => zoom(1)} />
      <IconButton label="Zoom out" icon={Minus} onPress={() => zoom(-1)} />
      <IconButton label="Fit the field" icon={Maximize} onPress={fitField} />
    </div>
  );
}

interface Props {
  name: string;
  /** Of two linked maps, one needs no buttons. */
  isFollower?: boolean;
  /** What floats over it. */
  overlay?: ReactNode;
  /** Its pictures and layers. */
  children: ReactNode;
}

export function FieldMap({ name, isFollower, overlay, children }: Props) {
  const [map, setMap] = useState<Map | null>(null);
  const isMetric = usePreferences((state) => state.units === 'metric');
  const backdrop = useView((state) => state.backdrop);
  const isDrawing = useView((state) => !!state.tool);
  return (
    <section className={isDrawing ? 'map drawing' : 'map'} aria-label={`${name} map`}>
      <MapContainer
        ref={setMap}
        center={[20, 0]}
        zoom={2}
        zoomControl={false}
        attributionControl={false}
        boxZoom={false}
        {...MAP_OPTIONS}
      >
        <AttributionControl prefix={false} />
        <BaseMap backdrop={backdrop} />
        <ScaleControl
          key={String(isMetric)}
          position="bottomright"
          maxWidth={72}
          imperial={!isMetric}
          metric={isMetric}
        />
        <Camera />
        {children}
        <EntranceMarker />
      </MapContainer>
      {overlay}
      {!isFollower && (
        <div className="map-corner">
          <Compass />
          {map && <ZoomButtons map={map} />}
        </div>
      )}
    </section>
  );
}
