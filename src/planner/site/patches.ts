/** From the user's patches to the weeds that can be sprayed. */
import { allowancesFor, reachM } from '../../flight/allowances';
import { indexBoxes } from '../../geometry/box-index';
import { difference, intersection, offset, union } from '../../geometry/clip';
import { within } from '../../geometry/convex';
import { EdgeGrid } from '../../geometry/edge-grid';
import { groupsOfBoxes } from '../../geometry/groups';
import { minBy, sum } from '../../geometry/math';
import type { Plane } from '../../geometry/plane';
import { type Point } from '../../geometry/point';
import {
  boxOf,
  centroidOf,
  convexHull,
  polygonArea,
  polygonContains,
  regionArea,
  type Polygon,
  type Region,
} from '../../geometry/polygon';
import type { Job } from '../../model/job';
import { ENTRANCE, squareMetres, words, type Part, type ShapeRef } from '../../model/message';
import type { Settings } from '../../model/settings';
import type { Patch, Site } from './context';
import type { Land } from './land';
import { repairedOutlines, shapeRef, solid } from './repair';
import { type Warn } from './warnings';
import { reachBesideZones } from './zones';

/** Less than this is rounding, not weed. */
const SLIVER_M2 = 1e-4;
const SLIVER_M = 0.02;
/** The corners of a prescription's cell, at most. */
const SMALL_RING = 12;

interface Source {
  index: number;
  polygon: Polygon;
}

interface Cut {
  inside: Region;
  outside: Region;
}

/** Cuts weeds by a region, with no boolean for the many that are nowhere near its edge. */
function cutterFor(region: Region): (weeds: Region) => Cut {
  if (region.length === 0) return (outside) => ({ inside: [], outside });
  const edges = new EdgeGrid(region.flat());
  let loose: Region | undefined;
  return (weeds) => {
    const cut: Cut = { inside: [], outside: [] };
    for (const polygon of weeds) {
      if (!edges.meets(polygon)) {
        (edges.contains(polygon[0][0]) ? cut.inside : cut.outside).push(polygon);
        continue;
      }
      const box = boxOf(polygon[0], 1);
      const inside = intersection([polygon], within(region, box));
      for (const part of inside) cut.inside.push(part);
      if (regionArea(inside) >= polygonArea(polygon) - SLIVER_M2) continue;
      loose ??= offset(region, SLIVER_M);
      for (const part of difference([polygon], within(loose, box))) cut.outside.push(part);
    }
    return cut;
  };
}

/** A union in small independent groups, which is far quicker than one sweep over a whole field. */
function merged(polygons: Region): Region {
  return groupsOfBoxes(polygons.map(([shell]) => boxOf(shell))).flatMap((group) =>
    group.length === 1 ? [polygons[group[0]]] : union(group.map((i) => polygons[i])),
  );
}

/** Each is first cut down to the other's box, since one may be a whole prescription and the other a speck. */
const sharedAreaM2 = (a: Polygon, b: Polygon): number =>
  regionArea(intersection(within([a], boxOf(b[0], 1)), within([b], boxOf(a[0], 1))));

/** For each polygon, the sources that it shares ground with. */
function sourceFinder(sources: Source[], reachM: number): (polygon: Polygon) => Source[] {
  const index = indexBoxes(sources.map(({ polygon }) => boxOf(polygon[0], reachM)));
  const measured = sources.map((source) => ({
    ...source,
    box: boxOf(source.polygon[0]),
    areaM2: polygonArea(source.polygon),
    centre: centroidOf(source.polygon),
  }));
  return (polygon) => {
    const box = boxOf(polygon[0]);
    const near = index
      .search(box)
      .sort((a, b) => a - b)
      .map((i) => measured[i]);
    if (near.length < 2) return near;
    const areaM2 = polygonArea(polygon);
    const edges = new EdgeGrid(polygon);
    // Most polygons are one source, unchanged.
    const twins = near.filter(
      (source) =>
        Math.abs(source.areaM2 - areaM2) < 1e-9 &&
        String(Object.values(source.box)) === String(Object.values(box)),
    );
    if (twins.length > 0)
      return [...twins, ...near.filter((source) => !twins.includes(source) && edges.contains(source.centre))];
    const sharing = near.filter((source) => {
      const isSmall = source.polygon.length === 1 && source.polygon[0].length <= SMALL_RING;
      if (isSmall && edges.contains(source.centre) && polygonContains(source.polygon, source.centre))
        return true;
      if (edges.near(source.box).length === 0) return edges.contains(source.polygon[0][0]);
      return sharedAreaM2(source.polygon, polygon) > SLIVER_M2;
    });
    return sharing.length > 0 ? sharing : near.slice(0, 1);
  };
}

const middleOfLargest = (parts: Region): Point => centroidOf(minBy(parts, (part) => -polygonArea(part)));

function widened(weeds: Region, byM: number): Region {
  return byM > 0 ? merged(weeds.flatMap((polygon) => offset([polygon], byM))) : weeds;
}

export function layOutPatches(
  job: Job,
  settings: Settings,
  plane: Plane,
  { ground, airspace, ...zones }: Land & Pick<Site, 'airspace' | 'noSpray' | 'sprayspace'>,
  warn: Warn,
): Pick<Site, 'patches' | 'weeds' | 'unreachable' | 'spared'> {
  const title = (index: number): ShapeRef => shapeRef('patch', job.patches[index], index);
  const sources = job.patches.flatMap((shape, index) =>
    shape.excluded
      ? []
      : repairedOutlines(shape, title(index), plane, warn)
          .flatMap(solid)
          .map((polygon) => ({ index, polygon })),
  );
  const growM = settings.growM + allowancesFor(settings).unknownM;
  const sourcesOf = sourceFinder(sources, growM);
  const cutByGround = cutterFor(ground);
  const cutByReach = cutterFor(offset([airspace], reachM(settings), 0.002));
  const cutByZones =
    zones.noSpray.length > 0
      ? cutterFor(reachBesideZones(zones, settings))
      : (inside: Region): Cut => ({ inside, outside: [] });
  const spared: Region = [];
  const unreachable: Region = [];
  const leaveOut = (parts: Region, code: string, reason: string | Part[], index: number): void => {
    const areaM2 = regionArea(parts);
    if (areaM2 < SLIVER_M2) return;
    warn(
      code,
      words`${squareMetres(areaM2)} of ${title(index)} ${reason}, and will not be sprayed.`,
      middleOfLargest(parts),
    );
    for (const part of parts) unreachable.push(part);
  };

  const drawn = merged(sources.map((source) => source.polygon));
  const weeds = drawn.flatMap((polygon) => {
    const from = sourcesOf(polygon);
    if (from.length === 0) return [];
    if (
      from.length > 1 &&
      sum(from, (source) => polygonArea(source.polygon)) > polygonArea(polygon) * 1.001
    ) {
      warn('merged', `${from.length} overlapping patches were merged into one.`, centroidOf(polygon));
    }
    const { inside, outside } = cutByGround([polygon]);
    leaveOut(outside, 'off-ground', 'lies outside the field or on an obstacle', from[0].index);
    const reason = words`is out of reach, inside a margin or cut off from the ${ENTRANCE}`;
    const reached = cutByReach(inside);
    leaveOut(reached.outside, 'out-of-reach', reason, from[0].index);
    for (const part of cutByZones(reached.inside).outside) spared.push(part);
    return inside;
  });

  // One ditch may touch dozens of patches, so they share a warning.
  if (regionArea(spared) >= SLIVER_M2)
    warn(
      'spared',
      words`${squareMetres(regionArea(spared))} of weeds lie in or beside a no-spray zone or its buffer, and will not be sprayed.`,
      middleOfLargest(spared),
    );

  const sprayable = (region: Region): Region =>
    cutByZones(cutByReach(cutByGround(region).inside).inside).inside;
  const grown = widened(weeds, growM);
  let targets = sprayable(grown);
  if (settings.hull) {
    const plainM2 = regionArea(targets);
    targets = sprayable(merged(grown.map(([shell]) => [convexHull(shell)])));
    warn(
      'hull',
      words`Convex hulls add ${squareMetres(Math.max(0, regionArea(targets) - plainM2))} of crop to what is sprayed.`,
    );
  }

  const patches = targets
    .filter((polygon) => polygonArea(polygon) >= SLIVER_M2)
    .map((polygon) => ({ polygon, sources: [...new Set(sourcesOf(polygon).map((source) => source.index))] }))
    .map(({ polygon, sources }, i): Patch => {
      const name = sources.map((index) => job.patches[index].name).find(Boolean);
      return { id: i + 1, ...(name && { name }), sources, polygon, areaM2: polygonArea(polygon) };
    });
  return { patches, weeds, unreachable, spared };
}
