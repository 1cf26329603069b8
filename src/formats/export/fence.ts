/** A geofence that an autopilot can hold. */
import { aroundLines, offsetSharp, union } from '../../geometry/clip';
import { EdgeGrid } from '../../geometry/edge-grid';
import { sum } from '../../geometry/math';
import type { Point } from '../../geometry/point';
import { distance } from '../../geometry/point';
import { boxOf, closed, polygonContains, type Region, type Ring } from '../../geometry/polygon';
import { simplified } from '../../geometry/polyline';
import type { Site } from '../../planner/site/context';

/** How far a fence may be simplified, finest first. It is moved outwards as far, so that it never cuts the shape. */
const TOLERANCES_M = [0, 0.1, 0.25, 0.45, 1, 2, 4];

const outlines = (region: Region, toleranceM: number, byM: number): Ring[] =>
  offsetSharp(region, byM).map(([shell]) => simplified(closed(shell), toleranceM).slice(1));

export interface Fence {
  inclusion: Ring;
  exclusions: Ring[];
  /** The least distance from the path. */
  roomM: number;
}

function roomBetween(rings: Ring[], path: Point[]): number {
  const edges = new EdgeGrid(rings);
  let leastM = Infinity;
  for (const point of path)
    if (leastM === Infinity || edges.near(boxOf([point], leastM)).length > 0)
      leastM = Math.min(leastM, distance(point, edges.nearest(point)));
  return leastM;
}

/** Undefined if no fence within the limit holds home and the whole path, clear of every obstacle. */
export function fenceFor(site: Site, path: Point[], mostPoints: number): Fence | undefined {
  const crosses = (ring: Ring): boolean => {
    const edges = new EdgeGrid([ring]);
    return path.slice(1).some((to, i) => edges.hit(path[i], to));
  };
  const home = offsetSharp(aroundLines([[site.entrance, site.gate]], 0.5, 0.3), 2);
  const field = union([...site.contour.filter((part) => polygonContains(part, site.gate)), ...home]);
  const inField = new EdgeGrid(field.flat());
  const obstacles = site.obstacles.filter(([shell]) =>
    shell.some((to, i) => inField.contains(to) || inField.hit(shell.at(i - 1)!, to)),
  );
  const exclusions = obstacles.map((obstacle) =>
    TOLERANCES_M.map((toleranceM) => outlines([obstacle], toleranceM, toleranceM)[0]).filter(
      (ring) => ring?.length > 2 && !polygonContains([ring], path[0]) && !crosses(ring),
    ),
  );
  if (exclusions.some((options) => options.length === 0)) return undefined;
  for (const [level, toleranceM] of TOLERANCES_M.entries()) {
    const [inclusion] = outlines(field, toleranceM, toleranceM);
    const rings = exclusions.map((options) => options[Math.min(level, options.length - 1)]);
    // A spare point for each polygon, since what ArduPilot spends on one is unconfirmed.
    if (
      sum([inclusion, ...rings], (ring) => ring.length + 1) <= mostPoints &&
      polygonContains([inclusion], path[0]) &&
      !crosses(inclusion)
    )
      return { inclusion, exclusions: rings, roomM: roomBetween([inclusion, ...rings], path) };
  }
  return undefined;
}
