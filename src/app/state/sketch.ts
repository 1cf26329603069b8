/** The shape in the making. It is no part of the job until it is finished. */
import { circle, distance } from '@turf/turf';
import { create } from 'zustand';
import type { LonLat } from '../../geometry/plane';

/** How a tool draws. */
export type Form = 'polygon' | 'rectangle' | 'circle' | 'freehand' | 'line' | 'point' | 'brush';

export const useSketch = create<{ points: LonLat[]; pointer?: LonLat }>(() => ({ points: [] }));

export const clearSketch = (): void => useSketch.setState({ points: [], pointer: undefined });
export const takeBackCorner = (): void =>
  useSketch.setState(({ points }) => ({ points: points.slice(0, -1) }));

export const isDragged = (form: Form): boolean => ['rectangle', 'circle', 'freehand', 'brush'].includes(form);
/** Whether it follows the pointer's whole path. */
export const isTraced = (form: Form): boolean => form === 'freehand' || form === 'brush';
export const isArea = (form: Form): boolean => !['line', 'point', 'brush'].includes(form);
export const fewestPoints = (form: Form): number => (isArea(form) ? 3 : form === 'line' ? 2 : 1);

/** The corners that the points stand for: a rectangle or a circle is given by two. */
export function cornersOf(form: Form, points: LonLat[]): LonLat[] {
  if (points.length < 2 || (form !== 'rectangle' && form !== 'circle')) return points;
  const [from, to] = points;
  if (form === 'rectangle') return [from, [to[0], from[1]], to, [from[0], to[1]]];
  return circle(from, distance(from, to), { steps: 32 }).geometry.coordinates[0].slice(1) as LonLat[];
}
