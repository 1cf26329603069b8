/** Jobs for tests, written in metres. */
import { planeAt } from '../geometry/plane';
import { resolveSettings } from '../model/check-settings';
import { createContext } from '../planner/site/create-context';

/** A ring from [x, y] pairs. */
export const ring = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
export const rect = (x, y, w, h) => ring([x, y], [x + w, y], [x + w, y + h], [x, y + h]);

/** Each shape is a ring, or a list of rings: a shell and its holes. */
export function jobOf({ field, obstacles = [], patches = [], entrance = undefined, centre = [8.5, 47.4] }) {
  const plane = planeAt(centre);
  const ringsOf = (shape) => (Array.isArray(shape[0]) ? shape : [shape]);
  const shapeOf = (shape) => ({
    polygons: [ringsOf(shape).map((points) => [...points, points[0]].map(plane.toDegrees))],
  });
  return {
    fields: [shapeOf(field)],
    obstacles: obstacles.map(shapeOf),
    patches: patches.map(shapeOf),
    entrance: plane.toDegrees(entrance ?? ringsOf(field)[0][0]),
  };
}

/** The planner's plane is centred on the field, so centre the field on 0, 0 to keep your coordinates. */
export const contextOf = (shapes, settings = {}) => createContext(jobOf(shapes), resolveSettings(settings));
