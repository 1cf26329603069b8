import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Method } from '../../model/settings';
import { durationS, trackInPatch, type Track } from '../../picture/track';
import { usePlanning } from '../state/planning';
import { useView } from '../state/view';

export interface Racer {
  method: Method;
  track: Track;
  endS: number;
}

/** What playback flies: the whole of each route, or its part in the patch that is being compared. `methods` must be memoised. */
export function useRacers(methods: Method[]): Racer[] {
  const tracks = usePlanning(useShallow(({ routes }) => methods.map((method) => routes[method]?.track)));
  const patch = useView((state) => state.tracedPatch);
  return useMemo(
    () =>
      methods.flatMap((method, i) => {
        const track = tracks[i] && patch ? trackInPatch(tracks[i], patch) : tracks[i];
        return track ? { method, track, endS: durationS(track) } : [];
      }),
    [methods, tracks, patch],
  );
}
