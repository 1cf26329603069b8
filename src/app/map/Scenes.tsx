/** What the job, the plans and the view put on a map. */
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Method } from '../../model/settings';
import { METHOD_LOOK, type Layer } from '../../picture/looks';
import type { Scene } from '../../picture/scene';
import { packShapes } from '../../picture/shapes';
import { useDocument } from '../state/document';
import { usePlanning } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { useClock, useView } from '../state/view';
import { Picture } from './Picture';

const HIDDEN_IN_PLAYBACK: Layer[] = ['swath', 'link', 'patch', 'lengths'];

/** `isLinked` says whether the last method's legs are the ones in the table. */
export function JobScene({ methods, isLinked }: { methods: Method[]; isLinked: boolean }) {
  const lists = useDocument(
    useShallow(({ job: { fields, obstacles, patches } }) => ({ fields, obstacles, patches })),
  );
  const shapes = useMemo(() => packShapes(lists), [lists]);
  const widthM = useDocument((state) => state.settings.widthM);
  const routes = usePlanning(useShallow((state) => methods.map((method) => state.routes[method])));
  const { units, baseMap } = usePreferences();
  const view = useView(
    useShallow(({ hidden, drawer, sortie, tracedPatch, backdrop, hoveredLeg, pickedLeg }) => ({
      hidden,
      tracedPatch,
      backdrop,
      isPlaying: drawer === 'playback',
      sorties: drawer === 'sorties' ? (isLinked && sortie) || ('all' as const) : undefined,
      ...(isLinked && { hoveredLeg, pickedLeg }),
    })),
  );
  const scene = useMemo(
    (): Scene => ({
      ground: { shapes, hidden: view.hidden, overImagery: baseMap !== 'none' || !!view.backdrop },
      routes: routes.flatMap((route, i) =>
        route
          ? {
              route,
              widthM,
              units,
              colour: METHOD_LOOK[methods[i]].colour,
              hidden: view.isPlaying ? [...view.hidden, ...HIDDEN_IN_PLAYBACK] : view.hidden,
              underlay: i < routes.length - 1,
              sorties: view.sorties,
              tracedPatch: view.tracedPatch,
              marked: [view.hoveredLeg ?? [], view.pickedLeg ?? []].flat(),
            }
          : [],
      ),
    }),
    [shapes, routes, methods, widthM, units, baseMap, view],
  );
  return <Picture scene={scene} />;
}

export function FlightScene({ methods }: { methods: Method[] }) {
  const routes = usePlanning((state) => state.routes);
  const widthM = useDocument((state) => state.settings.widthM);
  const timeS = useClock((state) => state.timeS);
  const flights = methods.flatMap((method) =>
    routes[method] ? { legs: routes[method].legs, colour: METHOD_LOOK[method].colour, widthM, timeS } : [],
  );
  return <Picture scene={{ flights }} />;
}
