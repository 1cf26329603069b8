/** The files for a flight. They are made as soon as there is a plan, so that what they warn of is read before the download. */
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { ExportFormat } from '../../formats/export';
import type { PlannerApi } from '../../worker/planner';
import { useDocument } from '../state/document';
import { detailsOf } from '../state/exports';
import { download, fileStem } from '../state/files';
import { usePlan } from '../state/planning';
import { usePreferences, type Target } from '../state/preferences';
import { useAnswer, type Question } from '../state/use-answer';

const VIEWS: ExportFormat[] = ['kml', 'gpx', 'csv', 'sheet'];

export const TARGETS: Record<Target, { name: string; formats: ExportFormat[] }> = {
  ardupilot: { name: 'ArduPilot', formats: ['ardupilot', 'waypoints', ...VIEWS] },
  px4: { name: 'PX4 (not flown)', formats: ['px4', ...VIEWS] },
  agras: { name: 'DJI Agras', formats: ['agras', 'agras-sheet'] },
  maps: { name: 'Maps and tables only', formats: VIEWS },
};

export type Delivery = Awaited<ReturnType<PlannerApi['exportZip']>>;

export function useDelivery(target: Target, sprayOutput?: number) {
  const plan = usePlan();
  const units = usePreferences((state) => state.units);
  const details = useDocument(useShallow(({ job }) => detailsOf(job)));
  const question = useMemo(
    (): Question<Delivery> | undefined =>
      plan &&
      ((api) =>
        api.exportZip({ file: plan.file, warnings: plan.warnings, details }, TARGETS[target].formats, {
          units,
          sprayOutput,
        })),
    [plan, details, target, units, sprayOutput],
  );
  return useAnswer(question);
}

export function showSheet({ files }: Delivery): void {
  const { name, bytes } = files.find((file) => file.name.endsWith('.html'))!;
  const page = new Blob([new Uint8Array(bytes)], { type: 'text/html' });
  if (!open(URL.createObjectURL(page))) download(`${fileStem()}-${name}`, page);
}
