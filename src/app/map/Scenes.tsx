/** What the job, the plans and the view put on a map. */
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Method } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import type { Scene } from '../../picture/scene';
import { useRacers } from '../route/racers';
import { useDocument } from '../state/document';
import { useIsFinding } from '../state/finder';
import { finished, latestPlan, usePlanning } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { useShowsRoute } from '../state/target';
import { useClock, useView } from '../state/view';
import { useZoneMarks } from '../zones/marks';
import { useGround } from './ground';
import { Picture } from './Picture';
import { useRehearsedLayers } from './rehearsed';

export function JobScene({ method }: { method: Method }) {
  const ground = useGround();
  const marks = useZoneMarks();
  const widthM = useDocument((state) => state.settings.widthM);
  const isFinding = useIsFinding();
  const showsRoute = useShowsRoute() && !isFinding;
  const route = usePlanning((state) =>
    showsRoute ? (state.routes[method] ?? latestPlan(state, method)) : undefined,
  );
  const isStale = usePlanning((state) => !state.routes[method]);
  const units = usePreferences((state) => state.units);
  const view = useView(
    useShallow(({ step, drawer, sortie, hoveredLeg, pickedLeg }) => ({
      // While shapes are the subject, the route keeps to the background.
      isAside: step === 'field' || step === 'weeds' || step === 'review' || drawer === 'playback',
      sorties: drawer === 'sorties' ? (sortie ?? ('all' as const)) : undefined,
      hoveredLeg,
      pickedLeg,
    })),
  );
  const rehearsed = useRehearsedLayers();
  const scene = useMemo(
    (): Scene => ({
      ground,
      marks,
      unsprayed: isStale ? undefined : finished(route)?.unsprayed,
      rehearsal: {
        colour: METHOD_LOOK[method].colour,
        track: rehearsed.includes('rehearsal') ? route?.track : undefined,
        dose: rehearsed.includes('dose') ? finished(route)?.dose : undefined,
      },
      route: route && {
        route: { legs: route.legs, patches: ground.hidden.includes('order') ? [] : route.patches },
        widthM,
        units,
        colour: METHOD_LOOK[method].colour,
        hidden: ground.hidden,
        overImagery: ground.overImagery,
        opacity: rehearsed.includes('dose')
          ? 0
          : isStale || rehearsed.length > 0
            ? 0.25
            : view.isAside
              ? 0.45
              : 1,
        sorties: view.sorties,
        marked: [view.hoveredLeg ?? [], view.pickedLeg ?? []].flat(),
      },
    }),
    [ground, marks, route, isStale, method, widthM, units, view, rehearsed],
  );
  return <Picture scene={scene} />;
}

export function FlightScene({ methods }: { methods: Method[] }) {
  const racers = useRacers(methods);
  const widthM = useDocument((state) => state.settings.widthM);
  const timeS = useClock((state) => state.timeS);
  const flights = racers.map(({ method, track: { numbers, starts, drone, spray, timeS: timesS } }) => ({
    track: { numbers, starts, drone, spray, timeS: timesS },
    colour: METHOD_LOOK[method].colour,
    widthM,
    timeS,
  }));
  return <Picture scene={{ flights }} />;
}
