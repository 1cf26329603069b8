import 'leaflet/dist/leaflet.css';
// Geoman extends the global that Leaflet sets, so it must come second.
import 'leaflet';

import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';

import { ArrowDown, Navigation2 } from 'lucide-react';
import { useMemo } from 'react';
import { MapContainer, ScaleControl } from 'react-leaflet';
import { METHODS, type Method } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import { useDocument } from '../state/document';
import { usePlanning } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { showRoutes, useShownMethods, useView } from '../state/view';
import { metres, quantity } from '../words';
import { BaseMap, MAP_OPTIONS } from './BaseMap';
import { Camera } from './Camera';
import { Drawing } from './Drawing';
import { Corners, EntranceMarker } from './Handles';
import './map.css';
import { Pointing } from './Pointing';
import { FlightScene, JobScene } from './Scenes';

/** `side` says which of the compared pair this is, where two are compared. */
function Title({ method, side }: { method: Method; side?: number }) {
  const lengthM = usePlanning((state) => state.routes[method]?.summary.lengthM);
  const pair = useView((state) => state.pair);
  if (side === undefined && lengthM === undefined) return null;
  return (
    <p className="map-title" style={{ background: METHOD_LOOK[method].colour }}>
      {side === undefined ? (
        METHOD_LOOK[method].name
      ) : (
        <select
          aria-label={`Method ${side + 1}`}
          value={method}
          onChange={({ target }) => showRoutes({ pair: pair.with(side, target.value as Method) })}
        >
          {METHODS.map((option) => (
            <option key={option} value={option}>
              {METHOD_LOOK[option].name}
            </option>
          ))}
        </select>
      )}{' '}
      {lengthM !== undefined && metres(lengthM)}
    </p>
  );
}

/** Shows the methods on view, or just the one on its `side`. */
export function FieldMap({ side }: { side?: number }) {
  const shown = useShownMethods();
  const methods = useMemo(() => (side === undefined ? shown : shown.slice(side, side + 1)), [shown, side]);
  const isMetric = usePreferences((state) => state.units === 'metric');
  const backdrop = useView((state) => state.backdrop);
  const wind = useDocument((state) => state.settings.wind);
  const isPlaying = useView((state) => state.drawer === 'playback');
  return (
    <section
      className="map"
      aria-label={`${methods.map((method) => METHOD_LOOK[method].name).join(' and ')} map`}
    >
      <MapContainer center={[52.13, 11.52]} zoom={17} {...MAP_OPTIONS}>
        <BaseMap backdrop={backdrop} />
        <ScaleControl key={String(isMetric)} imperial={!isMetric} metric={isMetric} />
        <Camera />
        <JobScene methods={methods} isLinked={side !== 0} />
        {isPlaying && <FlightScene methods={methods} />}
        <Pointing method={side === 0 ? undefined : methods.at(-1)} />
        <Corners />
        <EntranceMarker />
        <Drawing />
      </MapContainer>
      <div className="map-titles">
        {methods.map((method, i) => (
          <Title key={i} method={method} side={shown.length > 1 ? (side ?? i) : undefined} />
        ))}
      </div>
      <div className="compass">
        <span role="img" aria-label="North is up">
          <Navigation2 size={16} />N
        </span>
        {wind && (
          <span>
            <ArrowDown size={16} style={{ rotate: `${wind.fromDeg}deg` }} />
            Wind {quantity(wind.speedMps, 'm/s', 1)}
          </span>
        )}
      </div>
    </section>
  );
}
