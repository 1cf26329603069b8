/** No-spray zones, their buffers and the margins, as the map paints them. */
import { useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Job, Zone } from '../../model/job';
import type { Settings } from '../../model/settings';
import { packLines } from '../../picture/lines';
import { COLOURS } from '../../picture/looks';
import type { Mark } from '../../picture/marks';
import type { Margins, MarginsApi } from '../../worker/margins';
import { useDocument } from '../state/document';
import { jobJson } from '../state/job-json';
import { useView } from '../state/view';
import { connected, type Connection } from '../state/workers';

let idle: Connection<MarginsApi> | undefined;

/** Returns what calls it off. As with the planner, a busy worker is ended and an idle one kept. */
function askMargins(job: Job, settings: Settings, take: (margins?: Margins) => void): () => void {
  let busy: typeof idle =
    idle ??
    connected(new Worker(new URL('../../worker/margins.ts', import.meta.url), { type: 'module' }), 'map');
  idle = undefined;
  void busy
    .ask((api) => api.margins(jobJson(job), settings))
    // Where there are none to draw, the planner says why.
    .catch(() => undefined)
    .then((margins) => {
      if (!busy) return;
      if (margins) idle = busy;
      else busy.end();
      busy = undefined;
      take(margins);
    });
  return () => {
    busy?.end();
    busy = undefined;
  };
}

function useMargins(): Margins | undefined {
  const land = useDocument(
    useShallow(({ job: { fields, obstacles, noSpray, entrance } }) => ({
      fields,
      obstacles,
      noSpray,
      entrance,
    })),
  );
  const id = useDocument((state) => state.id);
  const settings = useDocument((state) => state.settings);
  const [last, setLast] = useState<{ id: string; margins?: Margins }>();
  const hasField = land.fields.length > 0;
  useEffect(() => {
    if (hasField)
      return askMargins({ ...land, patches: [] }, settings, (margins) => setLast({ id, margins }));
  }, [id, land, settings, hasField]);
  return hasField && last?.id === id ? last.margins : undefined;
}

function zoneMarks(zones: Zone[]): Mark[] {
  const stroke = COLOURS.noSpray;
  return [
    {
      lines: packLines(zones.flatMap(({ polygons }) => polygons.flat())),
      stroke,
      widthPx: 2,
      isClosed: true,
    },
    { lines: packLines(zones.flatMap(({ lines }) => lines)), stroke, widthPx: 2.5 },
    { lines: packLines(zones.map(({ points }) => points)), fill: stroke, dotPx: 4.5 },
  ];
}

export function useZoneMarks(): Mark[] {
  const zones = useDocument(({ job }) => job.noSpray);
  const hidden = useView((state) => state.hidden);
  const found = useMargins();
  return useMemo(() => {
    const margins = found ? [{ lines: found.margins, fill: `${COLOURS.margin}66` }] : [];
    const buffer = {
      fill: `${COLOURS.buffer}88`,
      stroke: COLOURS.noSpray,
      widthPx: 1,
      dash: [4, 3],
      isClosed: true,
    };
    const noSpray = [...(found ? [{ lines: found.buffers, ...buffer }] : []), ...zoneMarks(zones ?? [])];
    return [...(hidden.includes('margin') ? [] : margins), ...(hidden.includes('noSpray') ? [] : noSpray)];
  }, [zones, hidden, found]);
}
