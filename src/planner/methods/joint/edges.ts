import { difference } from '../../../geometry/clip';
import { Loop } from '../../../geometry/loop';
import { closed } from '../../../geometry/polygon';
import { liesInAirspace } from '../../site/transit/router';
import { passesOver } from '../touch-up/passes';
import type { Joint, Stroke } from './model';

/** The share of a patch that may be left. */
const SPARE_SHARE = 3e-4;

/** For each patch. Weeds in a margin can be sprayed only from the airspace's edge, whatever else is chosen. */
export function edgeStrokes(joint: Joint): Stroke[][] {
  const { site, router } = joint;
  const edges = site.airspace.map((ring) => new Loop(ring));
  return site.patches.map(({ polygon, areaM2 }) => {
    if (polygon.every((ring) => liesInAirspace(closed(ring), router))) return [];
    const inMargin = difference([polygon], [site.airspace]);
    return passesOver(inMargin, SPARE_SHARE * areaM2, edges, joint).map((points) => ({
      kind: 'pass',
      points,
    }));
  });
}
