/** What the swath does on the ground. */
import { indexBoxes } from '../../geometry/box-index';
import { areaLeft, difference } from '../../geometry/clip';
import { sum } from '../../geometry/math';
import { boxOf, regionArea, type Region } from '../../geometry/polygon';
import { SWATH_TOLERANCE_M, swathParts } from '../../geometry/swath';
import type { Context } from '../context';
import type { FlightFigures, Summary } from '../plan';
import { sprayRuns, type Route } from '../route';
import { litresFor } from './flight';

/** The reachable weeds that the route leaves, for each of the site's patches. */
export function missedByPatch(route: Route, { site, settings }: Context): Region[] {
  const parts = swathParts(sprayRuns(route), settings.widthM, SWATH_TOLERANCE_M);
  const index = indexBoxes(parts.map(([ring]) => boxOf(ring)));
  return site.patches.map(({ polygon }) =>
    difference(
      [polygon],
      index.search(boxOf(polygon[0])).map((i) => parts[i]),
    ),
  );
}

export function measureGround(
  route: Route,
  context: Context,
): { figures: Omit<Summary, keyof FlightFigures | 'takeOffAndLandingS' | 'refills'>; missed: Region } {
  const { site, settings } = context;
  const missed = missedByPatch(route, context);
  const missedM2 = missed.map(regionArea);
  const weedM2 = sum(site.patches, (patch) => patch.areaM2);
  const totalMissedM2 = sum(missedM2, (areaM2) => areaM2);
  const fieldM2 = regionArea(site.ground);
  return {
    missed: missed.flat(),
    figures: {
      coverage: Math.max(0, 1 - totalMissedM2 / weedM2),
      worstPatchCoverage: Math.max(
        0,
        site.patches.reduce((worst, patch, i) => Math.min(worst, 1 - missedM2[i] / patch.areaM2), 1),
      ),
      fieldM2,
      weedM2,
      missedM2: totalMissedM2,
      unreachableM2: regionArea(site.unreachable),
      offTargetM2: areaLeft(swathParts(sprayRuns(route), settings.widthM), site.weeds),
      blanketLitres: litresFor(fieldM2, settings),
    },
  };
}
