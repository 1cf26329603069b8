/** Finding a field by name, by coordinates or by the device's location. */
import { LocateFixed, MapPin, Search } from 'lucide-react';
import { useState, type FormEvent } from 'react';
import type { LonLat } from '../../geometry/plane';
import { Button } from '../controls/Button';
import { Note } from '../controls/Note';
import { TextField } from '../controls/TextField';
import { positionIn } from '../map/geo';
import { usePreferences } from '../state/preferences';
import { setView } from '../state/view';
import { searchPlaces, searchUrlOr, type Place } from './place-search';

const takeSearchUrl = (searchUrl: string): string | void =>
  /^(https?:\/\/\S+)?$/.test(searchUrl)
    ? void usePreferences.setState({ searchUrl })
    : 'Give the web address of a Nominatim search, or nothing for the usual one.';

function SearchServer() {
  const searchUrl = usePreferences((state) => state.searchUrl);
  const [isChanging, setIsChanging] = useState(false);
  return (
    <>
      <small>
        Search by Nominatim, © OpenStreetMap contributors.{' '}
        <Button kind="link" aria-expanded={isChanging} onPress={() => setIsChanging(!isChanging)}>
          Change the server
        </Button>
      </small>
      {isChanging && (
        <TextField
          aria-label="Search address"
          placeholder={searchUrlOr('')}
          value={searchUrl}
          take={takeSearchUrl}
        />
      )}
    </>
  );
}

export function FindPlace({ onFound }: { onFound?: () => void }) {
  /** The places found, or why there are none. */
  const [outcome, setOutcome] = useState<Place[] | string>([]);
  function show(position: LonLat): void {
    setView({ focus: [position] });
    onFound?.();
  }
  function find(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const words = event.currentTarget.querySelector('input')!.value.trim();
    const position = positionIn(words);
    if (position) return show(position);
    if (!words) return;
    searchPlaces(searchUrlOr(usePreferences.getState().searchUrl), words).then(
      (found) =>
        setOutcome(
          found.length > 0
            ? found
            : 'No such place was found: try a nearby town, or type a latitude and longitude.',
        ),
      () => setOutcome('Place search cannot be reached: type a latitude and longitude instead.'),
    );
  }
  const locate = (): void =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => show([coords.longitude, coords.latitude]),
      () => setOutcome('This device did not give its location: allow it, or search instead.'),
    );
  return (
    <>
      <form className="row" onSubmit={find}>
        <input aria-label="Place, or latitude and longitude" placeholder="Village, or 52.13, 11.52" />
        <Button type="submit" kind={onFound ? 'primary' : 'plain'} icon={Search}>
          Search
        </Button>
      </form>
      {typeof outcome === 'string' ? (
        <Note tone="error">{outcome}</Note>
      ) : (
        outcome.length > 0 && (
          <ul className="places">
            {outcome.map(({ name, at }, i) => (
              <li key={i}>
                <Button kind="quiet" icon={MapPin} onPress={() => show(at)}>
                  {name}
                </Button>
              </li>
            ))}
          </ul>
        )
      )}
      <Button icon={LocateFixed} onPress={locate}>
        Use my location
      </Button>
      <SearchServer />
    </>
  );
}
