/** Finding a field, and typing the entrance. */
import { LocateFixed, Search } from 'lucide-react';
import { useState, type FormEvent } from 'react';
import type { LonLat } from '../../geometry/plane';
import { editJob } from '../state/document';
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

function positionIn(text: string): LonLat | undefined {
  const parts = text.match(/-?\d+(?:[.,]\d+)?/g) ?? [];
  const [lat, lon] = parts.map((part) => Number(part.replace(',', '.')));
  return !/[^\d\s.,;°-]/.test(text) && parts.length === 2 && Math.abs(lat) < 85 && Math.abs(lon) <= 180
    ? [lon, lat]
    : undefined;
}

function typed(event: FormEvent<HTMLFormElement>): string {
  event.preventDefault();
  return event.currentTarget.querySelector('input')!.value.trim();
}

const show = (position: LonLat): void => setView({ focus: [position], notice: undefined });
const say = (notice: string): void => setView({ notice });

export function FindPlace() {
  const [places, setPlaces] = useState<Place[]>([]);
  function find(words: string): void {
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
      <form className="row" onSubmit={(event) => find(typed(event))}>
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

export function Entrance() {
  const [bad, setBad] = useState(false);
  function set(text: string): void {
    const entrance = positionIn(text);
    setBad(!entrance);
    if (entrance) editJob({ entrance });
  }
  return (
    <>
      <form className="row" onSubmit={(event) => set(typed(event))}>
        <input
          aria-label="Entrance latitude and longitude"
          placeholder="Entrance: lat, lon"
          aria-invalid={bad}
        />
        <button>Set</button>
      </form>
      {bad && <small role="alert">Type two numbers in degrees, such as 52.13, 11.52.</small>}
    </>
  );
}
