/** Searching a Nominatim server, as its policy asks: on submit only, once a second at most, and nothing twice. */
import type { LonLat } from '../../geometry/plane';

export interface Place {
  name: string;
  at: LonLat;
}

const MOST_PLACES = 5;
const answers = new Map<string, Place[]>();
let nextSearchMs = 0;

/** The user's own address comes first, then the one that the page's host has set in index.html. */
export const searchUrlOr = (own: string): string =>
  own || document.querySelector<HTMLMetaElement>('meta[name=spotpath-search]')!.content;

export async function searchPlaces(address: string, words: string): Promise<Place[]> {
  const url = new URL(address, location.href);
  for (const [name, value] of Object.entries({ format: 'jsonv2', limit: MOST_PLACES, q: words }))
    url.searchParams.set(name, String(value));
  if (!answers.has(url.href)) {
    const waitMs = Math.max(0, nextSearchMs - Date.now());
    nextSearchMs = Date.now() + waitMs + 1000;
    await new Promise((resume) => setTimeout(resume, waitMs));
    const found = (await (await fetch(url)).json()) as { display_name: string; lat: string; lon: string }[];
    const places = found.map(({ display_name, lat, lon }): Place => ({
      name: String(display_name),
      at: [Number(lon), Number(lat)],
    }));
    answers.set(url.href, places.filter(({ at }) => at.every(Number.isFinite)).slice(0, MOST_PLACES));
  }
  return answers.get(url.href)!;
}
