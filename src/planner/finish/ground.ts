/** What the swath does on the ground. */
import { litresFor } from '../../flight/figures';
import { sum } from '../../geometry/math';
import { type Point } from '../../geometry/point';
import { regionArea, type Region } from '../../geometry/polygon';
import { scannedAreaLeft } from '../../geometry/scan';
import { swathParts } from '../../geometry/swath';
import type { FlightFigures, Summary } from '../../model/plan';
import { missedByPatch } from '../methods/touch-up/missed';
import type { Context } from '../site/context';

export type GroundFigures = Omit<Summary, keyof FlightFigures | 'takeOffAndLandingS' | 'refills'>;

/** Enough to measure the spray off target within a part in a thousand. */
const SCAN = { crossingsPerEdge: 2, leastLines: 2000 };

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
      offTargetM2: scannedAreaLeft(
        swathParts(likely, settings.widthM),
        site.weeds,
        SCAN.crossingsPerEdge,
        SCAN.leastLines,
      ),
      blanketLitres: litresFor(fieldM2, settings),
    },
  };
}
