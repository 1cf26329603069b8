/** The ground that runs have swept, cut against a field's many shapes a tile at a time. */
import { indexBoxes } from '../geometry/box-index';
import { areaLeft, difference, intersection, union } from '../geometry/clip';
import { within } from '../geometry/convex';
import type { Point } from '../geometry/point';
import { boxOf, regionArea, type Box, type Polygon, type Region } from '../geometry/polygon';
import { SWATH_TOLERANCE_M, swathParts } from '../geometry/swath';
import type { Site } from '../planner/site/context';

const PARTS_PER_TILE = 100;

function finderOf(region: Region): (box: Box) => Region {
  const index = indexBoxes(region.map(([shell]) => boxOf(shell)));
  return (box) => index.search(box).map((i) => region[i]);
}

export interface Swept {
  /** Overlapping pieces of the swath that meet a box. */
  near: (box: Box) => Region;
  /** What the swath leaves of some weeds. */
  leaves: (weeds: Polygon) => Region;
}

export function sweptBy(runs: Point[][], widthM: number): Swept {
  const near = finderOf(swathParts(runs, widthM, SWATH_TOLERANCE_M));
  return { near, leaves: (weeds) => difference([weeds], near(boxOf(weeds[0]))) };
}

export interface Landing {
  sprayedM2: number;
  offTargetM2: number;
  outsideField: Region;
  onObstacles: Region;
  inBuffers: Region;
}

/** Where the spray landed. */
export function landingOf(runs: Point[][], widthM: number, site: Site): Landing {
  const parts = swathParts(runs, widthM);
  const landing: Landing = { sprayedM2: 0, offTargetM2: 0, outsideField: [], onObstacles: [], inBuffers: [] };
  const [swath, weeds, field, obstacles, buffers] = [
    parts,
    site.weeds,
    site.contour,
    site.obstacles,
    site.noSpray,
  ]
    .map(finderOf)
    .map((near) => (tile: Box) => within(near(tile), tile));
  const { minX, minY, maxX, maxY } = boxOf(parts.flat(2));
  const count = Math.ceil(Math.sqrt(parts.length / PARTS_PER_TILE));
  const widthOfTileM = (maxX - minX) / count;
  const heightOfTileM = (maxY - minY) / count;
  for (let i = 0; i < count * count; i++) {
    const x = minX + widthOfTileM * (i % count);
    const y = minY + heightOfTileM * Math.floor(i / count);
    const tile = { minX: x, minY: y, maxX: x + widthOfTileM, maxY: y + heightOfTileM };
    const wet = union(swath(tile));
    if (wet.length === 0) continue;
    landing.sprayedM2 += regionArea(wet);
    landing.offTargetM2 += areaLeft(wet, weeds(tile));
    landing.outsideField.push(...difference(wet, field(tile)));
    landing.onObstacles.push(...intersection(wet, obstacles(tile)));
    landing.inBuffers.push(...intersection(wet, buffers(tile)));
  }
  return landing;
}
