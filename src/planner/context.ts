/** What every method and stage works with. */
import type { Plane } from '../geometry/plane';
import type { Point } from '../geometry/point';
import type { Polygon, Region } from '../geometry/polygon';
import type { Warning } from './job';
import type { Route } from './route';
import type { Settings } from './settings';

export interface Patch {
  /** Its index among the site's patches, plus 1. */
  id: number;
  name?: string;
  sources: number[];
  /** Reachable weeds, which may reach half a swath beyond the airspace. */
  polygon: Polygon;
  areaM2: number;
}

/** A job made ready to plan, in metres. */
export interface Site {
  plane: Plane;
  /** The field's outline, without holes. */
  contour: Region;
  /** Obstacles, and holes in the field. */
  obstacles: Region;
  /** The contour less the obstacles. */
  ground: Region;
  airspace: Polygon;
  entrance: Point;
  /** The point of the airspace nearest the entrance. */
  gate: Point;
  patches: Patch[];
  /** All weeds on the ground, reachable or not: spray elsewhere is off target. */
  weeds: Region;
  unreachable: Region;
  warnings: Warning[];
}

/** Questions about the airspace. Points up to 2 mm outside it, as rounding leaves them, count as inside. */
export interface Router {
  contains(point: Point): boolean;
  /** The point itself if it is in the airspace. */
  nearestInside(point: Point): Point;
  /** Whether the straight line stays in the airspace; `from` must lie in it. */
  isClear(from: Point, to: Point): boolean;
  /** The parts of any segment that lie in the airspace, in order. */
  clip(from: Point, to: Point): [Point, Point][];
  /** The shortest safe path between two points of the airspace, with both ends. */
  path(from: Point, to: Point): Point[];
  /** The length of that path. */
  distance(from: Point, to: Point): number;
}

export interface Context {
  site: Site;
  settings: Settings;
  router: Router;
  /** Adds a warning to the plan; the same words at the same place are kept once. */
  warn(code: string, message: string, at?: Point): void;
}

/** A search yields one of these every few tens of milliseconds, from its first route on. */
export interface SearchStep {
  /** 0 to 1. */
  progress: number;
  /** Rises whenever the best route changes. */
  version: number;
  /** Builds the best route so far. Calling it, or not, never changes the search. */
  route(): Route;
}
