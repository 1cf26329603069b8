/** What the swath does on the ground. */
import { litresFor } from '../../flight/figures';
import { indexBoxes } from '../../geometry/box-index';
import { areaLeft } from '../../geometry/clip';
import { within } from '../../geometry/convex';
import { sum } from '../../geometry/math';
import { type Point } from '../../geometry/point';
import { boxOf, regionArea, type Box, type Region } from '../../geometry/polygon';
import { swathParts } from '../../geometry/swath';
import type { FlightFigures, Summary } from '../../model/plan';
import { missedByPatch } from '../methods/touch-up/missed';
import type { Context } from '../site/context';

export type GroundFigures = Omit<Summary, keyof FlightFigures | 'takeOffAndLandingS' | 'refills'>;

const PARTS_PER_TILE = 200;

/** Tile by tile, since one sweep over a whole field's swath grows much faster than the field. */
function offTargetM2(swath: Region, weeds: Region): number {
  const { minX, minY, maxX, maxY } = boxOf(swath.flat(2));
  const count = Math.ceil(Math.sqrt(swath.length / PARTS_PER_TILE));
  const [swathIn, weedsIn] = [swath, weeds].map((region) => {
    const index = indexBoxes(region.map(([shell]) => boxOf(shell)));
    return (tile: Box): Region =>
      within(
        index.search(tile).map((i) => region[i]),
        tile,
      );
  });
  const widthM = (maxX - minX) / count;
  const heightM = (maxY - minY) / count;
  return sum([...Array(count * count).keys()], (i) => {
    const x = minX + widthM * (i % count);
    const y = minY + heightM * Math.floor(i / count);
    const tile = { minX: x, minY: y, maxX: x + widthM, maxY: y + heightM };
    return areaLeft(swathIn(tile), weedsIn(tile));
  });
}

/** Coverage counts the runs that are sure, and the spray off target those that are likely. */
export function measureGround(
  sure: Point[][],
  context: Pick<Context, 'site' | 'settings'>,
  likely = sure,
): { figures: GroundFigures; missed: Region } {
  const { site, settings } = context;
  const missed = missedByPatch(sure, context);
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
      sparedM2: regionArea(site.spared),
      offTargetM2: offTargetM2(swathParts(likely, settings.widthM), site.weeds),
      blanketLitres: litresFor(fieldM2, settings),
    },
  };
}
