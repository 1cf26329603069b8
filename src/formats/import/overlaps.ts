/** Some programs lay a zero zone over a larger zone without cutting a hole for it. */
import { indexBoxes } from '../../geometry/box-index';
import { difference, intersection } from '../../geometry/clip';
import { planeAt } from '../../geometry/plane';
import { boxOf, closed, signedArea, type Region } from '../../geometry/polygon';
import type { GeoPolygon } from '../../model/job';
import type { Words } from '../../model/message';
import { isCrack, solidOf } from './cells';
import type { Feature } from './layer';

/** Rounding must not decide between two outlines of one size. */
const SAME_SIZE = 1.0001;
/** Boxes shrink by this, so that the neighbours in a grid are never clipped. */
const TOUCH_M = 0.01;

/** Where they overlap the smaller decides, since a large zero zone is the background of the weeds on it. All in degrees. */
export function withoutZeroZones(
  features: Feature[],
  zeros: Feature[],
  layer: string,
  notes: Words[],
): Feature[] {
  const outlines = zeros.flatMap(({ polygons }) => polygons);
  if (outlines.length === 0) return features;
  const plane = planeAt(outlines[0][0][0]);
  function measured(polygon: GeoPolygon) {
    const rings = polygon.map((ring) => ring.map(plane.toMetres));
    let region: Region | undefined;
    return {
      box: boxOf(rings[0], -TOUCH_M),
      sizeM2: Math.abs(signedArea(rings[0])),
      ground: (): Region => (region ??= solidOf(rings)),
    };
  }
  const zones = outlines.map(measured);
  const index = indexBoxes(zones.map(({ box }) => box));
  let cutCount = 0;
  function cut(polygon: GeoPolygon): GeoPolygon[] {
    const { box, sizeM2, ground } = measured(polygon);
    const smaller = index
      .search(box)
      .filter((i) => zones[i].sizeM2 <= SAME_SIZE * sizeM2)
      .flatMap((i) => zones[i].ground());
    // A zone that only touches its neighbours keeps its own corners.
    if (smaller.length === 0 || intersection(ground(), smaller).every(([shell]) => isCrack(shell)))
      return [polygon];
    cutCount++;
    return difference(ground(), smaller)
      .filter(([shell]) => !isCrack(shell))
      .map((rings) => rings.map((ring) => closed(ring).map(plane.toDegrees)));
  }
  const left = features.map((feature) => ({ ...feature, polygons: feature.polygons.flatMap(cut) }));
  if (cutCount > 0)
    notes.push(`Zones that are not to be sprayed were cut out of ${cutCount} outlines of ${layer}.`);
  return left;
}
