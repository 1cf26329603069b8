/** Finding a field by name, by coordinates or by the device's location. */
import { LocateFixed, Search } from 'lucide-react';
import { useState, type FormEvent } from 'react';
import type { LonLat } from '../../geometry/plane';
import { positionIn } from '../map/geo';
import { setView } from '../state/view';

interface Place {
  display_name: string;
  lat: string;
  lon: string;
}

const answers = new Map<string, Place[]>();
let nextSearchMs = 0;

/** Nominatim asks for searches on submit only, one a second at most, and none repeated. */
async function search(words: string): Promise<Place[]> {
  if (!answers.has(words)) {
    const waitMs = Math.max(0, nextSearchMs - Date.now());
    nextSearchMs = Date.now() + waitMs + 1000;
    await new Promise((resume) => setTimeout(resume, waitMs));
    const response = await fetch(
      `https://nominatim.openstreetmap.org/search?format=jsonv2&limit=5&q=${encodeURIComponent(words)}`,
    );
    answers.set(words, ((await response.json()) as Place[]).slice(0, 5));
  }
  return answers.get(words)!;
}

const show = (position: LonLat): void => setView({ focus: [position], notice: undefined });
const say = (notice: string): void => setView({ notice });

export function FindPlace() {
  const [places, setPlaces] = useState<Place[]>([]);
  function find(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const words = event.currentTarget.querySelector('input')!.value.trim();
    const position = positionIn(words);
    if (position) return show(position);
    if (!words) return;
    search(words).then(
      (found) =>
        found.length > 0
          ? setPlaces(found)
          : say('No such place was found: try a nearby town, or type a latitude and longitude.'),
      () => say('Place search cannot be reached: type a latitude and longitude instead.'),
    );
  }
  const locate = (): void =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => show([coords.longitude, coords.latitude]),
      () => say('This device did not give its location: allow it, or search instead.'),
    );
  return (
    <>
      <form className="row" onSubmit={find}>
        <input aria-label="Place, or latitude and longitude" placeholder="Place, or lat, lon" />
        <button aria-label="Search" title="Search">
          <Search size={16} />
        </button>
        <button type="button" aria-label="My location" title="My location" onClick={locate}>
          <LocateFixed size={16} />
        </button>
      </form>
      {places.map(({ display_name, lat, lon }, i) => (
        <div className="row" key={i}>
          <button onClick={() => show([Number(lon), Number(lat)])}>Go</button>
          <small>{display_name}</small>
        </div>
      ))}
      {places.length > 0 && <small>Search by Nominatim, © OpenStreetMap contributors</small>}
    </>
  );
}
