/** What every method and stage works with. */
import type { Plane } from '../../geometry/plane';
import type { Point } from '../../geometry/point';
import type { Polygon, Region } from '../../geometry/polygon';
import type { Warning, Words } from '../../model/message';
import type { Settings } from '../../model/settings';
import { type Router } from './transit/router';
import { type Space } from './transit/space';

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
  /** With a real autopilot, further in by what its track strays. */
  airspace: Polygon;
  /** The no-spray zones with their buffers. */
  noSpray: Region;
  /** Where the spray may be on: the airspace, less where the swath could touch `noSpray`. */
  sprayspace: Region;
  entrance: Point;
  /** The point of the airspace nearest the entrance. */
  gate: Point;
  patches: Patch[];
  /** All weeds on the ground, reachable or not: spray elsewhere is off target. */
  weeds: Region;
  unreachable: Region;
  /** Weeds that are left for the sake of a no-spray zone. */
  spared: Region;
  warnings: Warning[];
}

export interface Context {
  site: Site;
  settings: Settings;
  router: Router;
  sprayspace: Space;
  /** How much narrower `settings.widthM` is than the true swath. */
  overlapM: number;
  /** Adds a warning to the plan; the same words at the same place are kept once. */
  warn: (code: string, words: Words, at?: Point) => void;
}
