/** Edits to the job's no-spray zones. */
import { planeAt, type LonLat } from '../../geometry/plane';
import { distanceToSegment } from '../../geometry/point';
import { closed, polygonContains } from '../../geometry/polygon';
import type { Zone } from '../../model/job';
import { editJob, useDocument } from '../state/document';
import type { Form } from '../state/sketch';
import { setView, useView } from '../state/view';

/** Only so that the first zone shows a buffer. Its card opens at once, for the label's own figure. */
const FIRST_BUFFER_M = 5;

const zonesNow = (): Zone[] => useDocument.getState().job.noSpray ?? [];

export const zoneName = (index: number, name?: string): string => name ?? `Zone ${index + 1}`;
export const positionsIn = ({ polygons, lines, points }: Zone): LonLat[] => [
  ...polygons.flat(2),
  ...lines.flat(),
  ...points,
];

export const selectZone = (zone: number): void => setView({ zone, selected: [], pickedLeg: undefined });

/** It starts with the buffers of the zone before it. */
export function addZone(points: LonLat[], form: Form): void {
  const { bufferM = FIRST_BUFFER_M, downwindM = 0 } = zonesNow().at(-1) ?? {};
  const zone: Zone = { polygons: [], lines: [], points: [], bufferM, downwindM };
  if (form === 'point') zone.points = points;
  else if (form === 'line') zone.lines = [points];
  else zone.polygons = [[[...points, points[0]]]];
  editJob({ noSpray: [...zonesNow(), zone] });
  selectZone(zonesNow().length - 1);
}

export const changeZone = (index: number, change: Partial<Zone>): void =>
  editJob({ noSpray: zonesNow().with(index, { ...zonesNow()[index], ...change }) });

export const deleteZone = (index: number): void => editJob({ noSpray: zonesNow().toSpliced(index, 1) });

/** The topmost zone at a position, or so near it. */
export function zoneAt(position: LonLat, withinM: number): number | undefined {
  const { toMetres } = planeAt(position);
  const here = { x: 0, y: 0 };
  const index = zonesNow().findLastIndex(({ polygons, lines, points }) => {
    const areas = polygons.map((rings) => rings.map((ring) => ring.map(toMetres)));
    const edges = [
      ...areas.flat().map(closed),
      ...[...lines, ...points.map((at) => [at])].map((line) => line.map(toMetres)),
    ];
    return (
      areas.some((area) => polygonContains(area, here)) ||
      edges.some((line) => line.some((to, i) => distanceToSegment(here, line[i - 1] ?? to, to) <= withinM))
    );
  });
  return index < 0 ? undefined : index;
}

// A selected zone is a place in a list, and gives way to any other selection.
const letGo = (): void => void (useView.getState().zone !== undefined && setView({ zone: undefined }));
useDocument.subscribe((now, before) => {
  if (now.id !== before.id || now.job.noSpray?.length !== before.job.noSpray?.length) letGo();
});
useView.subscribe((now, before) => {
  if (now.step !== before.step || now.selected.length > 0 || (now.tool && now.tool !== before.tool)) letGo();
});
