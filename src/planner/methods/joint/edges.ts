import { difference } from '../../../geometry/clip';
import { Loop } from '../../../geometry/loop';
import { closed, polygonArea, type Polygon } from '../../../geometry/polygon';
import { swathParts } from '../../../geometry/swath';
import { liesIn } from '../../site/transit/space';
import { passesOver } from '../touch-up/passes';
import type { Joint, Stroke } from './model';

/** The share of a patch that may be left. */
const SPARE_SHARE = 3e-4;
/** A smaller share of a patch is left to touch-up. */
const CRUMB_SHARE = 2e-4;

/** For each patch. Weeds in a margin, or beside a no-spray zone, can be sprayed only from the sprayspace's edge, whatever else is chosen. */
export function edgeStrokes(joint: Joint): Stroke[][] {
  const { site, sprayspace } = joint;
  const edges = site.sprayspace.flat().map((ring) => new Loop(ring));
  return site.patches.map(({ polygon, areaM2 }) => {
    if (polygon.every((ring) => liesIn(closed(ring), sprayspace))) return [];
    const inMargin = difference([polygon], site.sprayspace);
    return passesOver(inMargin, SPARE_SHARE * areaM2, edges, joint).map((points) => ({
      kind: 'pass',
      points,
    }));
  });
}

/** Each patch, less what its strokes along the edge already spray. */
export function* partsLeftBy(edgeStrokes: Stroke[][], { site, settings }: Joint): Generator<Polygon> {
  for (const [i, { polygon }] of site.patches.entries()) {
    const swath = swathParts(
      edgeStrokes[i].map(({ points }) => points),
      settings.widthM,
      0.005,
    );
    for (const part of swath.length > 0 ? difference([polygon], swath) : [polygon])
      if (polygonArea(part) > CRUMB_SHARE * polygonArea(polygon)) yield part;
  }
}
